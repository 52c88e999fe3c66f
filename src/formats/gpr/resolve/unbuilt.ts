import { lazy } from '../../../base/collections.js';
import { isWithin } from '../../../base/paths.js';
import type { Build } from '../../../model/build.js';
import type { Fact } from '../../../model/facts.js';
import { isBareName } from '../load/links.js';
import type { Link, ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import type { Usage } from '../model/usage.js';
import { PLACEHOLDER } from '../tables/words.js';

// Project files that nobody builds as they lie in the repository.

/** It is still there for a comparison, and for the ignore comment that names it. */
function silenced(fact: Fact): Fact {
  return { ...fact, sought: { ...fact.sought, isSilent: true } };
}

/** In a project for the installed tree, any word in capitals may be one that `make install` replaces. */
export function excusePlaceholders(project: Project): void {
  const { facts, sources } = project;
  if (facts.length === 0) return;
  const isForInstalling =
    project.choice('externally_built') === 'true' &&
    sources.facts.some((fact) => fact.kind === 'reference' && fact.target === 'missing');
  facts.forEach((fact, index) => {
    if (fact.kind !== 'invalid-value') return;
    const isPlaceholder =
      PLACEHOLDER.test(fact.value) || (isForInstalling && /^[^a-z]+$|[%$]/.test(fact.value));
    if (isPlaceholder) facts[index] = silenced(fact);
  });
}

/**
 * Turns the faults of the project file that came with a vendored library into one note. Whether the
 * root is one is known only once all builds are resolved.
 */
export function mindingLeftover(build: Build, { file, links }: Project, usage: Usage): Build {
  const first = links.find((link) => isWrong(link) && !isBareName(link.clause))?.fact;
  if (!first || links.some(({ clause, found }) => found !== undefined && !isBareName(clause)))
    return build;
  const judged = lazy((): Pick<Build, 'facts' | 'variants'> => {
    const excuse = asLeftover(file, first, usage);
    if (!excuse) return build;
    const { facts, variants } = build;
    return {
      facts: facts.map(excuse),
      variants: variants && {
        ...variants,
        list: variants.list.map((variant) => ({ ...variant, facts: variant.facts.map(excuse) })),
      },
    };
  });
  return {
    ...build,
    get facts() {
      return judged().facts;
    },
    get variants() {
      return judged().variants;
    },
  };
}

/** None of its imports by path leads anywhere, and `first` is the fault of the first. */
function asLeftover(
  file: ProjectFile,
  first: Link['fact'],
  usage: Usage,
): ((fact: Fact) => Fact) | undefined {
  if (usage.isImported(file) || usage.isExtended(file)) return undefined;
  const user = [...usage.projects].find(
    (other) =>
      !isWithin(other.file.folder, file.folder) &&
      !other.links.some(isWrong) &&
      other.sources.folders.some((folder) => isWithin(folder, file.folder)),
  );
  if (!user) return undefined;
  const reason = { code: 'gpr/leftover', user: user.name } as const;
  return (fact) => {
    if (fact === first) return { ...first, outcome: 'unknown', reason };
    return fact.at.path === file.path ? silenced(fact) : fact;
  };
}

function isWrong({ found, fact }: Link): boolean {
  return found === undefined && fact.outcome !== 'unknown';
}
