import type { FactOf } from '../../src/ir/facts.js';
import { quote } from '../../src/ir/wording.js';
import { consequence } from '../phrases.js';
import type { Report, Rule } from '../rule.js';

const ONLY_FOR_STUDIO = 'put it inside an "if" on $(toolset) that holds only for Visual Studio';

export default {
  id: 'bakefile/unsupported-by-toolset',
  summary: 'A toolset cannot express a target, a value or a condition.',
  level: 'error',
  checks: {
    'bakefile/unsupported': (fact, { tool }) => {
      const { message, remedy } = explain(fact);
      return { message: message + consequence(fact, tool), remedy };
    },
  },
} satisfies Rule;

function explain({ construct, writesMakefiles }: FactOf<'bakefile/unsupported'>): Report {
  switch (construct.what) {
    case 'external':
      return { message: 'a makefile cannot build an external target', remedy: ONLY_FOR_STUDIO };
    case 'arm64':
      return {
        message: 'the Visual Studio toolsets have no platform for "arm64"',
        remedy: 'add it to "archs" only under a condition on $(toolset)',
      };
    case 'arch':
      return {
        message: `${construct.name} holds $(arch), which a makefile does not have`,
        remedy: ONLY_FOR_STUDIO,
      };
    default: {
      const { what, name, open } = construct;
      const output = writesMakefiles ? 'a makefile' : 'a Visual Studio project';
      const isSetting = open.source === 'setting';
      const manual = isSetting ? ', whatever the manual says of settings' : '';
      const isStudioOnly = writesMakefiles && !isSetting && name !== 'deps';
      return {
        message: `${what} ${quote(name)} depends on ${quote(open.text)}, which ${output} cannot express${manual}`,
        remedy: isStudioOnly
          ? `${ONLY_FOR_STUDIO}; $(toolset) must be tested first`
          : 'decide it by $(toolset) or a plain variable; only flags in makefiles may depend on a setting',
      };
    }
  }
}
