import { getOrAdd } from '../../../base/collections.js';
import type { Effective, Step, Value } from '../../../model/units.js';
import { textOf } from '../../../base/source.js';
import type { Statement } from '../../../syntax/tree.js';
import { itemsWritten, referencesIn } from '../syntax/access.js';
import { conditionText } from './steps.js';

/** Shows statements that have a value only where they are applied. */
export function asWritten(statements: readonly Statement[]): Effective {
  const settings = new Map<string, Value[]>();
  const add = (statement: Statement, steps: readonly Step[]): void => {
    if (statement.kind === 'conditional' && statement.subject) {
      const { subject: expression, body } = statement;
      const step = {
        how: 'under the condition',
        name: conditionText({ expression }),
        at: expression.span,
      };
      for (const inner of body) add(inner, [...steps, step]);
    } else if (statement.kind === 'assignment' && statement.value) {
      const values = getOrAdd(settings, statement.name.text, () => []);
      for (const item of itemsWritten(statement.value)) {
        const text = item.kind === 'text' ? item.value : textOf(item.span);
        values.push({ text, at: item.span, steps, unknown: referencesIn(item).length > 0 });
      }
    }
  };
  for (const statement of statements) add(statement, []);
  return { settings, dropped: [] };
}
