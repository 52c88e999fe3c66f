import { spanBetween } from '../../../../base/source.js';
import type { Verdict } from '../../../../model/verdict.js';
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
  readonly packageName?: Name;
}

/** `A.B` is a child project if there is one, and otherwise package B of project A. */
export function findOwner(
  evaluation: Evaluation,
  prefix: readonly Name[],
  mayBeOwnPackage: boolean,
): Owner | undefined {
  const { project } = evaluation;
  const outer = prefix.slice(0, -1);
  const isOwnPackage = prefix.length === 1 && mayBeOwnPackage;
  const namesPackage =
    (isOwnPackage || projectNamed(project, dotted(outer))) &&
    !projectNamed(project, dotted(prefix)) &&
    !isUnloadedImport(project, prefix);
  if (namesPackage && isOwnPackage) return { project, packageName: prefix[0] };
  const named = findProject(evaluation, namesPackage ? outer : prefix);
  return named && { project: named, packageName: namesPackage ? prefix.at(-1) : undefined };
}

export function findProject(evaluation: Evaluation, prefix: readonly Name[]): Project | undefined {
  const [first] = prefix;
  if (!first) return undefined;
  const last = prefix.at(-1) ?? first;
  const whole =
    last === first ? first : { text: dotted(prefix), span: spanBetween(first.span, last.span) };
  const project = projectNamed(evaluation.project, whole.text);
  if (project) evaluation.refer('project', whole, project.file.name.span);
  else evaluation.refer('project', first, whyNotVisible(evaluation.project, [first, whole]));
  return project;
}

function isUnloadedImport({ links, loaded }: Project, prefix: readonly Name[]): boolean {
  if (loaded.size === links.length) return false;
  const name = dotted(prefix).toLowerCase();
  return links.some(
    (link) =>
      !loaded.has(link) &&
      link.clause.relation !== 'limited with' &&
      link.clause.projectName === name,
  );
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
    links.some((link) => {
      const { clause, found } = link;
      if (loaded.has(link)) return loaded.get(link)?.hasUnknownBase;
      if (found !== undefined || link.fact.outcome !== 'unknown') return true;
      const [one, other] = [plain(clause.projectName), plain(name)];
      return one.includes(other) || other.includes(one);
    })
  );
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
  if (scope || project.hasUnknownBase) {
    evaluation.refer('package', name, scope?.node.name?.span ?? 'obscured');
    return scope;
  }
  evaluation.refer('package', name, {
    reason:
      project === evaluation.project
        ? 'gpr/package-not-yet-declared'
        : { code: 'gpr/not-declared-by', owner: `project ${project.name}` },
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
      reason: { code: 'gpr/other-package', meant: `${project.name}.${scope.title}` },
      ...GPRBUILD_REFUSES,
    });
    return project.package(folded(name));
  }
  // To GPR2, the packages of the toolchain exist in every project.
  const isOptional = parent.relation === 'renames' || attributesOf(scope.name) !== undefined;
  return findPackage(evaluation, project, name, isOptional ? GPRBUILD_REFUSES : {});
}
