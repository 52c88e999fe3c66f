import type { Fact, Verdict } from '../../../ir/facts.js';
import { type Span, spanBetween } from '../../../ir/source.js';
import type { Name, Parent, Reference } from '../../../ir/tree.js';
import { GPRBUILD_REFUSES } from '../engines.js';
import { dotted, folded } from '../syntax/read.js';
import { attributesOf } from '../tables/attributes.js';
import { titled } from '../tables/words.js';
import { BECAUSE } from '../wording.js';
import type { Evaluation } from './evaluation.js';
import type { Project, Scope, StringType, Variable } from './project.js';
import { ancestry, projectNamed, unknownPrefix } from './visibility.js';

// Each lookup gives nothing for what is wrong or cannot be known, and records the former.

/** What a prefix names: a project, or a package that it may or may not have. */
export interface Owner {
  readonly project: Project;
  readonly packageName?: Name;
}

export function findOwner(
  evaluation: Evaluation,
  prefix: readonly Name[],
  mayBeOwnPackage: boolean,
): Owner | undefined {
  const { project } = evaluation;
  const name = prefixName(prefix);
  const named = projectNamed(project, name.text);
  if (named) return { project: named };
  const packageName = prefix.at(-1);
  if (prefix.length === 1 && mayBeOwnPackage) return { project, packageName };
  const outer = prefix.length > 1 && projectNamed(project, dotted(prefix.slice(0, -1)));
  if (
    outer &&
    !project.links.some(
      (link) => !project.loaded.has(link) && link.clause.projectName === folded(name),
    )
  ) {
    return { project: outer, packageName };
  }
  recordUnknownProject(evaluation, prefix[0] ?? name, name);
  return undefined;
}

function prefixName(prefix: readonly Name[]): Name {
  const [first] = prefix;
  if (!first) throw new Error('a prefix has no name');
  return { text: dotted(prefix), span: spanBetween(first.span, (prefix.at(-1) ?? first).span) };
}

function recordUnknownProject(evaluation: Evaluation, ...spellings: [Name, ...Name[]]): void {
  const fault = unknownPrefix(evaluation.project, spellings);
  if (fault) evaluation.recordDeclarationFault(fault);
}

/** `unsetVerdict` says who refuses if neither the project nor any base has the package. */
export function findPackage(
  evaluation: Evaluation,
  project: Project,
  name: Name,
  unsetVerdict: Verdict = {},
): Scope | undefined {
  const scope = project.package(folded(name));
  if (scope && scope.owner !== project) {
    evaluation.recordFeature('inherited-package', `${scope.owner.name}.${name.text}`, name.span);
  }
  if (scope || project.hasUnknownBase) return scope;
  const isOwn = project === evaluation.project;
  evaluation.recordDeclarationFault({
    kind: 'unknown-reference',
    at: name.span,
    what: 'package',
    name: name.text,
    because: isOwn ? BECAUSE.packageNotYetDeclared : BECAUSE.noSuchPackage(project.name),
    candidates: attributesOf(folded(name)) ? [] : [...project.packages.keys()].map(titled),
    ...unsetVerdict,
  });
  return undefined;
}

export function findPackageParent(
  evaluation: Evaluation,
  scope: Scope,
  parent: Parent,
): Scope | undefined {
  const { text, span } = parent.name;
  const dot = text.lastIndexOf('.');
  const name = {
    text: text.slice(dot + 1),
    span: span.source.span(span.end - (text.length - dot - 1), span.end),
  };
  const project = projectNamed(evaluation.project, text.slice(0, dot));
  if (!project) {
    recordUnknownProject(evaluation, { text: text.slice(0, dot), span });
    return undefined;
  }
  if (folded(name) !== scope.name) {
    evaluation.record({
      kind: 'invalid-value',
      at: span,
      value: text,
      what: `package ${scope.node.name?.text ?? ''}`,
      expected: `${project.name}.${scope.node.name?.text ?? ''}`,
      because: BECAUSE.otherPackageName,
      ...GPRBUILD_REFUSES,
    });
    return project.package(folded(name));
  }
  // To GPR2, the packages of the toolchain exist in every project.
  const isOptional = parent.relation === 'renames' || attributesOf(scope.name) !== undefined;
  return findPackage(evaluation, project, name, isOptional ? GPRBUILD_REFUSES : {});
}

export function findVariable(
  evaluation: Evaluation,
  { path, span }: Reference,
): Variable | undefined {
  const name = path.at(-1);
  if (!name) return undefined;
  const scopes =
    path.length === 1
      ? visibleScopes(evaluation)
      : prefixedScopes(evaluation, path.slice(0, -1), span);
  if (!scopes) return undefined;

  const key = folded(name);
  const skipped =
    path.length === 1 && evaluation.reach !== 'taken' && evaluation.skippedVariables.get(key);
  const variable =
    scopes.find(({ variables }) => variables.has(key))?.variables.get(key) ?? skipped;
  if (variable) return variable;
  for (let scope = scopes[0]?.parent; scope; scope = scope.parent) {
    if (!scope.variables.has(key)) continue;
    evaluation.recordFeature(
      'inherited-package-variable',
      `${scope.owner.name}.${scope.node.name?.text ?? ''}.${name.text}`,
      span,
    );
    return scope.variables.get(key);
  }
  if (!scopes.some(mayHoldMore)) {
    evaluation.recordDeclarationFault(
      undefinedVariable(evaluation, name, path.length === 1, scopes),
    );
  }
  return undefined;
}

function mayHoldMore({ name, isOpen, owner }: Scope): boolean {
  return name ? isOpen : !ancestry(owner).isComplete;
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

function undefinedVariable(
  evaluation: Evaluation,
  { text, span }: Name,
  isBare: boolean,
  scopes: readonly Scope[],
): Fact {
  const { declaring, skippedVariables, reach } = evaluation;
  const key = text.toLowerCase();
  const isSkipped = isBare && reach === 'taken' && skippedVariables.has(key);
  if (isBare && !isSkipped && declaring?.form === ':=' && folded(declaring.name) === key) {
    return {
      kind: 'variable-cycle',
      at: span,
      members: [{ name: text, at: span }],
      because: BECAUSE.noEarlierValue,
      remedy: `declare ${text} with a first value before this line`,
    };
  }
  return {
    kind: 'undefined-variable',
    at: span,
    name: text,
    because: isSkipped ? BECAUSE.declaredInSkippedArm : undefined,
    candidates: scopes.flatMap(({ variables }) => evaluation.candidates(variables.values(), span)),
  };
}

export function findType(
  evaluation: Evaluation,
  { path, span }: Reference,
): StringType | undefined {
  const prefix = path.slice(0, -1);
  const name = path.at(-1);
  const project =
    prefix.length > 0 ? projectNamed(evaluation.project, dotted(prefix)) : evaluation.project;
  if (!project) recordUnknownProject(evaluation, prefixName(prefix));
  if (!project || !name) return undefined;

  const { scopes, isComplete } = ancestry(project);
  const holder = scopes.find(({ owner }) => owner.types.has(folded(name)))?.owner;
  if (holder) {
    if (prefix.length > 1) evaluation.recordFeature('dotted-type', dotted(path), span);
    else if (prefix.length > 0 && project === evaluation.project)
      evaluation.recordFeature('own-prefix', dotted(prefix), span);
    else if (
      project.chain.indexOf(holder) > 0 &&
      !project.file.key.startsWith(`${holder.file.key}.`)
    ) {
      evaluation.recordFeature('inherited-type', `${holder.name}.${name.text}`, span);
    }
  } else if (isComplete) {
    evaluation.recordDeclarationFault({
      kind: 'unknown-reference',
      at: name.span,
      what: 'type',
      name: name.text,
      candidates: evaluation.candidates(project.types.values(), span),
    });
  }
  return holder?.types.get(folded(name));
}
