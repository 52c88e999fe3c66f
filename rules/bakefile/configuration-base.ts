import { didYouMean, nearest, quote } from '../../src/base/text.js';
import { BUILTIN_CONFIGURATIONS, statementsOfForm } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/configuration-base',
  summary: 'A custom configuration has no base, or Debug or Release has one.',
  level: 'error',
  checks: {
    *file({ tree }) {
      for (const node of statementsOfForm(tree.statements, 'configuration')) {
        if (node.kind !== 'unit' || !node.name) continue;
        const { text: name, span: at } = node.name;
        const [base] = node.parents;
        const isBuiltin = BUILTIN_CONFIGURATIONS.includes(name);
        if (isBuiltin && base) {
          yield {
            at: base.span,
            message: `the built-in configuration ${quote(name)} cannot have the base ${quote(base.name.text)}, so Bakefile stops`,
            remedy: 'remove the base, or give the configuration a name of its own',
          };
        } else if (!isBuiltin && !base) {
          const suggestion = didYouMean(nearest(name, BUILTIN_CONFIGURATIONS));
          yield {
            at,
            message: `configuration ${quote(name)} has no base, so Bakefile stops${suggestion}`,
            remedy: 'add ": Debug" or ": Release" after its name',
          };
        }
      }
    },
  },
} satisfies Rule;
