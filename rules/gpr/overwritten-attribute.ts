import { groupBy, mapPresent } from '../../src/base/collections.js';
import { countLeading } from '../../src/base/sequences.js';
import { textOf } from '../../src/base/source.js';
import {
  canonicalName,
  dotted,
  folded,
  keyDeclaredBy,
  literalOf,
  type ProjectFile,
} from '../../src/formats/gpr/index.js';
import type { Assignment, Reference, Statement } from '../../src/syntax/tree.js';
import { allExpressions } from '../../src/syntax/walk.js';
import type { Report, Rule } from '../rule.js';
import { type FileFact, showAttribute } from './checks.js';

export default {
  id: 'gpr/overwritten-attribute',
  summary: 'An attribute is set again before anything has read it, so the first value is lost.',
  level: 'warning',
  checks: { 'gpr/file': findOverwritten },
} satisfies Rule;

interface Repetition {
  readonly scope: string;
  readonly first: Assignment;
  readonly second: Assignment;
}

function findOverwritten({ file }: FileFact): Report[] | undefined {
  const repetitions = repetitionsIn('', file.node.body);
  if (repetitions.length === 0) return undefined;
  const reads = ownReads(file);
  return mapPresent(repetitions, ({ scope, first, second }) => {
    const all = reads.get(canonicalName(scope, second.name.text)) ?? [];
    const next = all[countLeading(all, ({ span }) => span.start <= first.span.end)];
    const isRead = next !== undefined && next.span.end < second.span.end;
    return isRead || writtenValue(first) === writtenValue(second)
      ? undefined
      : report(first, second);
  });
}

/** Only declarations that are carried out one after the other count, so each block is taken alone. */
function repetitionsIn(
  scope: string,
  block: readonly Statement[],
  found: Repetition[] = [],
): Repetition[] {
  if (block.length > 1) {
    const latest = new Map<string, Assignment>();
    for (const second of block.filter(declaresAttribute)) {
      const key = keyDeclaredBy(scope, second);
      const first = latest.get(key);
      if (first) found.push({ scope, first, second });
      latest.set(key, second);
    }
  }
  for (const statement of block) {
    if (statement.kind === 'unit') repetitionsIn(folded(statement.name), statement.body, found);
    if (statement.kind !== 'conditional') continue;
    for (const { body } of statement.branches) repetitionsIn(scope, body, found);
  }
  return found;
}

function declaresAttribute(statement: Statement): statement is Assignment {
  return (
    statement.kind === 'assignment' && statement.form === 'for' && statement.index?.kind !== 'call'
  );
}

/** By attribute, the references that may be to this project's own, in the order written. */
function ownReads({ node, key }: ProjectFile): Map<string, Reference[]> {
  const packages = node.body.flatMap((statement) =>
    statement.kind === 'unit' ? folded(statement.name) : [],
  );
  const prefixes = new Set(
    ['project', key]
      .flatMap((own) => [own, ...packages.map((name) => `${own}.${name}`)])
      .concat(packages),
  );
  const references = allExpressions(node.body)
    .filter((expression) => expression.kind === 'reference')
    .filter(({ attribute, path }) => attribute && prefixes.has(dotted(path).toLowerCase()))
    .sort((a, b) => a.span.start - b.span.start);
  return groupBy(references, ({ attribute, path }) =>
    canonicalName(folded(path.at(-1)), folded(attribute)),
  );
}

function writtenValue({ value, span }: Assignment): string {
  return textOf(value?.span ?? span);
}

function report(first: Assignment, second: Assignment): Report {
  const attribute = showAttribute({ statement: second, index: literalOf(second.index)?.value });
  return {
    message: `${attribute} is set again, which discards its earlier value`,
    at: second.span,
    remedy: 'remove one of the two, or read the attribute in the second to add to it',
    related: [{ at: first.span, message: 'this value is never used' }],
  };
}
