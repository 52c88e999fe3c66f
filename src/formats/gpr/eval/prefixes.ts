import type { Verdict } from '../../../model/verdict.js';
import { spanBetween } from '../../../base/source.js';
import type { Name, Parent } from '../../../syntax/tree.js';
import { GPRBUILD_REFUSES } from '../engines.js';
import { dotted, folded } from '../syntax/read.js';
import { attributesOf } from '../tables/attributes.js';
import { titled } from '../tables/words.js';
import { BECAUSE } from '../wording.js';
import type { Evaluation } from './evaluation.js';
import type { Project } from './project.js';
import type { Scope } from './scope.js';
import { projectNamed, unknownPrefix } from './visibility.js';

// Each lookup gives nothing for what is wrong or cannot be known, and records the former.

/** What a prefix names: a project, or a package that it may or may not have. */
interface Owner {
  readonly project: Project;
  readonly packageName?: Name;
}

/** `A.B` is a child project if there is one, and otherwise package B of project A. */
export function findOwner(
  evaluation: Evaluation,
  prefix: readonly Name[],
  mayBeOwnPackage: boolean,
): Owner | undefined {
  const { project } = evaluation;
  const named = projectNamed(project, dotted(prefix));
  if (named) return { project: named };
  const packageName = prefix.at(-1);
  const isOwnPackage = prefix.length === 1 && mayBeOwnPackage;
  const outer = isOwnPackage ? project : projectNamed(project, dotted(prefix.slice(0, -1)));
  if (outer && !isUnloadedImport(project, prefix)) return { project: outer, packageName };
  recordUnknownProject(evaluation, prefix);
  return undefined;
}

export function findProject(evaluation: Evaluation, prefix: readonly Name[]): Project | undefined {
  const project = projectNamed(evaluation.project, dotted(prefix));
  if (!project) recordUnknownProject(evaluation, prefix);
  return project;
}

function isUnloadedImport({ links, loaded }: Project, prefix: readonly Name[]): boolean {
  const name = dotted(prefix).toLowerCase();
  return links.some(
    (link) =>
      !loaded.has(link) &&
      link.clause.relation !== 'limited with' &&
      link.clause.projectName === name,
  );
}

function recordUnknownProject(evaluation: Evaluation, prefix: readonly Name[]): void {
  const [first] = prefix;
  if (!first) return;
  const whole = {
    text: dotted(prefix),
    span: spanBetween(first.span, (prefix.at(-1) ?? first).span),
  };
  const fault = unknownPrefix(evaluation.project, [first, whole]);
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
    because: isOwn
      ? BECAUSE.packageNotYetDeclared
      : BECAUSE.notDeclaredBy(`project ${project.name}`),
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
  const project = findProject(evaluation, [{ text: text.slice(0, dot), span }]);
  if (!project) return undefined;
  if (folded(name) !== scope.name) {
    evaluation.record({
      kind: 'invalid-value',
      at: span,
      value: text,
      what: `package ${scope.title}`,
      expected: `${project.name}.${scope.title}`,
      because: BECAUSE.otherPackageName,
      ...GPRBUILD_REFUSES,
    });
    return project.package(folded(name));
  }
  // To GPR2, the packages of the toolchain exist in every project.
  const isOptional = parent.relation === 'renames' || attributesOf(scope.name) !== undefined;
  return findPackage(evaluation, project, name, isOptional ? GPRBUILD_REFUSES : {});
}
