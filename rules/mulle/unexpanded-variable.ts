import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { holdsBuildSettings } from '../../src/formats/mulle/index.js';
import { referencesIn } from '../../src/syntax/walk.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'mulle/unexpanded-variable',
  summary: 'A build setting refers to a variable of the project, and is never expanded.',
  level: 'warning',
  checks: {
    *'mulle/setting'({ file: { folder }, lines, variables }): Iterable<Report> {
      if (!folder || !holdsBuildSettings(folder.name)) return;
      for (const { span } of lines.flatMap(referencesIn)) {
        const [, name = ''] = /^\$\{(\w+)(?::-|\})/.exec(textOf(span)) ?? [];
        const variable = variables.get(name);
        if (!variable) continue;
        yield {
          at: span,
          message: `mulle-bootstrap does not expand build settings, so this does not get the value of the project's variable ${quote(name)}`,
          remedy: 'write the value itself here',
          related: [{ at: variable, message: 'this variable is not used for it' }],
          key: name,
        };
      }
    },
  },
} satisfies Rule;
