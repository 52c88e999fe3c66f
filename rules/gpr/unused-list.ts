import { groupBy } from '../../src/base/collections.js';
import { listOf, quote } from '../../src/base/text.js';
import {
  declaredType,
  dotted,
  folded,
  literalOf,
  type ProjectFile,
} from '../../src/formats/gpr/index.js';
import type { Expression, Reference } from '../../src/syntax/tree.js';
import { allExpressions, allStatements } from '../../src/syntax/walk.js';
import type { Report, Rule } from '../rule.js';
import type { ProjectFact } from './checks.js';

export default {
  id: 'gpr/unused-list',
  summary: 'A list of names or switches is built in a variable that nothing reads.',
  level: 'warning',
  checks: {
    'gpr/project': (fact) => (assignsList(fact.project.file) ? findUnused(fact) : undefined),
  },
} satisfies Rule;

function assignsList({ tree }: ProjectFile): boolean {
  return /:=\s*\(/.test(tree.source.text);
}

function* findUnused({ project, usage }: ProjectFact): Generator<Report> {
  const { file } = project;
  // Such a project may publish its variables for importers that are not in the workspace.
  const isPublic =
    project.kind === 'abstract' || project.sourceless || project.mayBeExternallyBuilt;
  if (isPublic || file.isTemplate || usage.isNamedByBrokenFile(file)) return;
  const assignments = allStatements(file.node.body)
    .filter((statement) => statement.kind === 'assignment')
    .filter((statement) => statement.form === ':=' && !declaredType(statement));
  const reads = groupBy(allExpressions(file.node.body).filter(isVariable), ({ path }) =>
    folded(path.at(-1)),
  );

  for (const [key, declarations] of groupBy(assignments, ({ name }) => folded(name))) {
    const terms = declarations.flatMap(({ value }) =>
      value?.kind === 'join' ? value.parts : (value ?? []),
    );
    const own = terms.filter((term) => isVariable(term) && dotted(term.path).toLowerCase() === key);
    const items = terms
      .filter((term) => !own.includes(term))
      .flatMap((term) => (term.kind === 'list' ? term.items : term));
    const isLiteralList =
      terms[0]?.kind === 'list' && items.length > 0 && items.every(({ kind }) => kind === 'text');
    if (
      !isLiteralList ||
      (reads.get(key)?.length ?? 0) > own.length ||
      usage.isReadOutside(file, key)
    )
      continue;
    const [{ name }] = declarations;
    const texts = items.map((item) => quote(literalOf(item)?.value ?? ''));
    yield {
      message: `nothing reads variable ${name.text}, so the build does without ${listOf([...new Set(texts)])}`,
      at: name.span,
      remedy: 'use it in the attribute that it is meant for, or remove it',
    };
  }
}

function isVariable(expression: Expression): expression is Reference {
  return expression.kind === 'reference' && !expression.attribute;
}
