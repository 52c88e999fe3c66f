import type { Fact } from '../../../model/facts.js';
import type { Span } from '../../../base/source.js';
import type { Name, Reference } from '../../../syntax/tree.js';
import { dotted, folded } from '../syntax/read.js';
import { BECAUSE } from '../wording.js';
import type { Evaluation } from './evaluation.js';
import { findOwner, findPackage } from './prefixes.js';
import type { Scope, Variable } from './scope.js';
import { ancestry } from './visibility.js';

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
  if (!name || !scopes) return undefined;

  const key = folded(name);
  const isLocal = evaluation.scope.variables.has(key);
  const skipped = isBare && !isLocal ? evaluation.skippedVariables.get(key) : undefined;
  if (skipped && evaluation.reach !== 'taken') return skipped;
  const variable =
    scopes.find(({ variables }) => variables.has(key))?.variables.get(key) ??
    inParentPackage(evaluation, scopes[0]?.parent, name);
  // gprbuild takes the kind from the skipped declaration, and GPR2 from the outer one.
  if (variable && skipped && variable.value.kind !== skipped.value.kind) return undefined;
  if (variable || scopes.some(mayHoldMore)) return variable;

  const { declaring } = evaluation;
  const isItself = isBare && !skipped && declaring?.form === ':=' && folded(declaring.name) === key;
  evaluation.recordDeclarationFault(
    isItself
      ? selfReference(name)
      : undefinedVariable(
          evaluation,
          name,
          scopes,
          isBare
            ? skipped && BECAUSE.declaredInSkippedArm
            : BECAUSE.notDeclaredBy(dotted(path.slice(0, -1))),
        ),
  );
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
  const isOwnPackage = evaluation.project.package(folded(prefix[0])) !== undefined;
  const owner = findOwner(evaluation, prefix, isOwnPackage);
  if (!owner) return undefined;
  const { project, packageName } = owner;
  if (project === evaluation.project && packageName !== prefix[0]) {
    evaluation.recordFeature('own-prefix', dotted(prefix), at);
  }
  if (!packageName) return ancestry(project).scopes;
  const scope = findPackage(evaluation, project, packageName);
  return scope && [scope];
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

function selfReference({ text, span }: Name): Fact {
  return {
    kind: 'variable-cycle',
    at: span,
    members: [{ name: text, at: span }],
    because: BECAUSE.noEarlierValue,
    remedy: `declare ${text} with a first value before this line`,
  };
}

function undefinedVariable(
  evaluation: Evaluation,
  { text, span }: Name,
  scopes: readonly Scope[],
  because: string | undefined,
): Fact {
  return {
    kind: 'undefined-variable',
    at: span,
    name: text,
    because,
    candidates: scopes.flatMap(({ variables }) => evaluation.candidates(variables.values(), span)),
  };
}
