import type { Span } from '../../../../base/source.js';
import type { CycleVerdict } from '../../../../model/edges.js';
import type { Name, Reference } from '../../../../syntax/tree.js';
import type { Variable } from '../../model/declarations.js';
import type { Project, Scope } from '../../model/project.js';
import { ancestry } from '../../model/visibility.js';
import { dotted, folded } from '../../syntax/read.js';
import type { Evaluation } from './evaluation.js';
import { findOwner, findPackage } from './prefixes.js';

/** Absent if it cannot be known, or is wrong, which is recorded. */
export function findVariable(
  evaluation: Evaluation,
  { path, span }: Reference,
): Variable | undefined {
  const name = path.at(-1);
  const isBare = path.length === 1;
  const scopes = isBare
    ? visibleScopes(evaluation)
    : prefixedScopes(evaluation, path.slice(0, -1), span);
  if (!name) return undefined;
  const key = folded(name);
  if (!scopes) {
    evaluation.referToVariable(key, name, 'obscured');
    return undefined;
  }

  const mayBeSkipped = isBare && !evaluation.scope.variables.has(key);
  const skipped = mayBeSkipped ? evaluation.skippedVariables?.get(key) : undefined;
  const variable =
    (evaluation.reach === 'taken' ? undefined : skipped) ??
    inFirstOf(scopes, key) ??
    inParentPackage(evaluation, scopes[0]?.parent, name);
  if (variable || scopes.some(mayHoldMore)) {
    evaluation.referToVariable(key, name, variable?.definition ?? 'obscured');
    // gprbuild takes the kind from the skipped declaration, and GPR2 from the outer one.
    return skipped && variable?.value.kind !== skipped.value.kind ? undefined : variable;
  }

  const { declaring } = evaluation;
  if (isBare && !skipped && declaring?.form === ':=' && folded(declaring.name) === key) {
    const reason = { code: 'gpr/no-earlier-value', variable: name.text } as const;
    evaluation.recordSelfReading(name, evaluation.inThisArm<CycleVerdict>({ reason }));
    return undefined;
  }
  evaluation.recordMissing('variable', name, {
    reason: isBare
      ? skipped && 'gpr/declared-in-skipped-arm'
      : { code: 'gpr/not-declared-by', owner: dotted(path.slice(0, -1)) },
    candidates: scopes.flatMap(({ variables }) =>
      evaluation.candidates(variables.values(), name.span),
    ),
  });
  return undefined;
}

function inFirstOf(scopes: readonly Scope[], key: string): Variable | undefined {
  for (const { variables } of scopes) {
    const variable = variables.get(key);
    if (variable) return variable;
  }
  return undefined;
}

function visibleScopes({ scope, project }: Evaluation): readonly Scope[] {
  const { scopes } = ancestry(project);
  return scope === project.top ? scopes : [scope, ...scopes];
}

function prefixedScopes(
  evaluation: Evaluation,
  prefix: readonly Name[],
  at: Span,
): readonly Scope[] | undefined {
  const owner = findOwner(evaluation, prefix, isPackageOf);
  if (!owner) return undefined;
  const { project, packageName } = owner;
  if (project === evaluation.project && packageName !== prefix[0]) {
    evaluation.recordFeature('own-prefix', dotted(prefix), at);
  }
  if (!packageName) return ancestry(project).scopes;
  const scope = findPackage(evaluation, project, packageName);
  return scope && [scope];
}

function isPackageOf(key: string, project: Project): boolean {
  return project.package(key) !== undefined;
}

/** Only in GPR2 does a package take over the variables of the one that it renames or extends. */
function inParentPackage(
  evaluation: Evaluation,
  parent: Scope | undefined,
  name: Name,
): Variable | undefined {
  if (!parent) return undefined;
  const variable = parent.variables.get(folded(name));
  if (!variable) return inParentPackage(evaluation, parent.parent, name);
  const fullName = `${parent.owner.name}.${parent.title}.${name.text}`;
  evaluation.recordFeature('inherited-package-variable', fullName, name.span);
  return variable;
}

function mayHoldMore({ name, isOpen, owner }: Scope): boolean {
  return name ? isOpen : !ancestry(owner).isComplete;
}
