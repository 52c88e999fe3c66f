import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { Expression } from '../../src/syntax/tree.js';
import { allExpressions } from '../../src/syntax/walk.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/mixed-and-or',
  summary:
    '&& and || meet without parentheses, and Bakefile binds them the other way round from C.',
  level: 'warning',
  checks: {
    *file({ tree }) {
      if (!tree.source.text.includes('||')) return;
      for (const conjunction of allExpressions(tree.statements)) {
        if (conjunction.kind !== 'call' || conjunction.name.text !== '&&') continue;
        const bare = conjunction.arguments.filter(isBareDisjunction).map(({ span }) => span);
        const [first] = bare;
        if (!first) continue;
        yield {
          at: conjunction.span,
          message: `Bakefile evaluates ${quote(textOf(first))} before the "&&" beside it, unlike C and its own manual`,
          remedy: 'add parentheses to say which is meant',
          fix: {
            description: 'add the parentheses that Bakefile assumes',
            safe: true,
            edits: bare.flatMap(({ source, start, end }) => [
              { at: source.span(start, start), text: '(' },
              { at: source.span(end, end), text: ')' },
            ]),
          },
        };
      }
    },
  },
} satisfies Rule;

/** The span of an expression includes its parentheses. */
function isBareDisjunction(operand: Expression): boolean {
  return (
    operand.kind === 'call' &&
    operand.name.text === '||' &&
    operand.arguments[0]?.span.start === operand.span.start
  );
}
