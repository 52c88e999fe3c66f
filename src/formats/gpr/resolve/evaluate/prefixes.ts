import { spanBetween } from '../../../../base/source.js';
import type { Name, Parent } from '../../../../syntax/tree.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import type { Project, Scope } from '../../model/project.js';
import { mayNameUnknownProject, projectNamed } from '../../model/visibility.js';
import { dotted, folded } from '../../syntax/read.js';
import { attributesOf } from '../../tables/attributes.js';
import { titled } from '../../tables/words.js';
import type { Evaluation, Miss } from './evaluation.js';

// Each lookup records its result, and gives nothing for what is wrong or cannot be known.

/** What a prefix names: a project, or a package that it may or may not have. */
interface Owner {
  readonly project: Project;
  readonly packageName: Name | undefined;
}

/** `A.B` is a child project if there is one, and otherwise package B of project A. */
export function findOwner(
  evaluation: Evaluation,
  prefix: readonly Name[],
  mayBeOwnPackage: (key: string, project: Project) => boolean,
): Owner | undefined {
  const { project } = evaluation;
  const key = dotted(prefix).toLowerCase();
  const named = projectNamed(project, key);
  if (!named && !evaluation.unloadedImports?.has(key)) {
    const packageName = prefix.at(-1);
    if (prefix.length === 1 && mayBeOwnPackage(key, project)) return { project, packageName };
    const outer = prefix.slice(0, -1);
    const owner = projectNamed(project, dotted(outer));
    if (owner) {
      recordProject(evaluation, outer, owner);
      return { project: owner, packageName };
    }
  }
  recordProject(evaluation, prefix, named);
  return named && { project: named, packageName: undefined };
}

export function findProject(evaluation: Evaluation, prefix: readonly Name[]): Project | undefined {
  const named = projectNamed(evaluation.project, dotted(prefix));
  recordProject(evaluation, prefix, named);
  return named;
}

function recordProject(evaluation: Evaluation, prefix: readonly Name[], named?: Project): void {
  const first = prefix[0];
  if (!first) return;
  const last = prefix.at(-1) ?? first;
  const whole =
    last === first ? first : { text: dotted(prefix), span: spanBetween(first.span, last.span) };
  if (named) {
    evaluation.refer('project', whole, named.file.name.span);
    return;
  }
  const miss = whyNotVisible(evaluation.project, [first, whole]);
  if (miss === 'obscured') evaluation.refer('project', first, miss);
  else evaluation.recordMissing('project', first, miss);
}

/** `spellings` are the readings of a dotted prefix as a project's name. */
function whyNotVisible(project: Project, spellings: readonly Name[]): Miss | 'obscured' {
  const limited = project.links.find(
    ({ clause, target }) =>
      clause.relation === 'limited with' &&
      spellings.some((name) => folded(name) === (target?.key ?? clause.projectName)),
  );
  if (limited) return { reason: { code: 'gpr/limited', clause: limited.clause.at } };
  if (mayNameUnknownProject(project)) {
    const name = folded(spellings[0]);
    if (isPlausible(project, name)) return 'obscured';
    return {
      outcome: 'accepted',
      reason: 'gpr/probably-not-imported',
      kin: `${project.file.path} ${name}`,
    };
  }
  const candidates = [...project.visible.values()].map(({ name }) => name);
  return { reason: 'gpr/not-imported', candidates };
}

/** Whether a project that could not be read is likely to have the name, or a base of that name. */
function isPlausible({ links, loaded, hasUnknownBase }: Project, name: string): boolean {
  const plain = (text: string): string => text.replace(/[_.]/g, '');
  return (
    hasUnknownBase ||
    links.some((link, index) => {
      const { clause, found } = link;
      if (loaded[index]) return loaded[index].hasUnknownBase;
      if (found !== undefined || link.fact.outcome !== 'unknown') return true;
      const [one, other] = [plain(clause.projectName), plain(name)];
      return one.includes(other) || other.includes(one);
    })
  );
}

/** `isOptional` says whether GPR2 does without it, if neither the project nor any base has it. */
export function findPackage(
  evaluation: Evaluation,
  project: Project,
  name: Name,
  isOptional?: (key: string) => boolean,
): Scope | undefined {
  const key = folded(name);
  const scope = project.package(key);
  if (scope && scope.owner !== project) {
    evaluation.recordFeature('inherited-package', `${scope.owner.name}.${name.text}`, name.span);
  }
  if (scope || project.hasUnknownBase) {
    evaluation.refer('package', name, scope?.node.name?.span ?? 'obscured');
    return scope;
  }
  evaluation.recordMissing('package', name, {
    reason:
      project === evaluation.project
        ? 'gpr/package-not-yet-declared'
        : { code: 'gpr/not-declared-by', owner: `project ${project.name}` },
    candidates: attributesOf(key) ? [] : [...project.packages.keys()].map(titled),
    ...(isOptional?.(key) && GPRBUILD_REFUSES),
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
      reason: { code: 'gpr/other-package', meant: `${project.name}.${scope.title}` },
      ...GPRBUILD_REFUSES,
    });
    return project.package(folded(name));
  }
  // To GPR2, the packages of the toolchain exist in every project.
  const isOptional = parent.relation === 'renames' || scope.attributes !== undefined;
  return findPackage(evaluation, project, name, () => isOptional);
}
