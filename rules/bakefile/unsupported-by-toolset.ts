import { quote } from '../../src/base/text.js';
import type { FactOf } from '../../src/model/facts.js';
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
  const output = writesMakefiles ? 'a makefile' : 'a Visual Studio project';
  switch (construct.what) {
    case 'external':
      return { message: 'a makefile cannot build an external target', remedy: ONLY_FOR_STUDIO };
    case 'arm64':
      return {
        message: 'the Visual Studio toolsets have no platform for "arm64"',
        remedy: 'add it to "archs" only under a condition on $(toolset)',
      };
    case 'top-builddir':
      return {
        message: 'the Visual Studio toolsets do not know @top_builddir',
        remedy: 'use @builddir or @top_srcdir, or put it under a condition on $(toolset)',
      };
    case 'setting-srcdir':
      return {
        message: 'a makefile cannot have @srcdir in a setting',
        remedy: 'start the path with @top_srcdir, or take it from a variable of the module',
      };
    case 'second-output':
      return {
        message: 'a makefile cannot give an action more than one output',
        remedy: 'keep one, or use "compile-commands" on the input file, which may have several',
      };
    case 'one-output-only':
      return {
        message: 'the commands of a file with several outputs cannot use $@',
        remedy: 'write %(out0), %(out1) and so on',
      };
    case 'toolsets':
      return {
        message: `toolsets depends on ${quote(construct.open.text)}, which has no value when they are chosen`,
        remedy: 'list them without a condition',
      };
    case 'unset':
      return {
        message: `${construct.name} has no value in ${construct.instance}, not even its default`,
        remedy: `give ${construct.name} a plain value before the conditional one`,
      };
    case 'action':
      return {
        message: `a Visual Studio project cannot depend on action ${quote(construct.name)}`,
        remedy:
          'keep the dependency for makefiles by an "if" on $(toolset), and use "pre-build-commands" here',
      };
    case 'foreign-action':
      return {
        message: `a makefile cannot depend on action ${quote(construct.name)} of another module, which has no outputs`,
        remedy: 'give the action "outputs", or move it into this module',
      };
    case 'toolset':
      return {
        message: `$(toolset) is not filled in inside a list such as ${construct.name}`,
        remedy: 'write the item out for each toolset, under a condition on $(toolset)',
      };
    case 'replacement':
      return {
        message: `= replaces ${construct.name} depending on ${quote(construct.open.text)}, but a makefile can only add items by it`,
        remedy: 'write += instead',
      };
    case 'text':
      return {
        message: `${construct.name} holds ${quote(construct.open.text)}, which has no value while ${output} is written`,
        remedy:
          writesMakefiles && construct.open.source === 'arch'
            ? ONLY_FOR_STUDIO
            : 'write the value out',
      };
    default: {
      const { what, name, open } = construct;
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
