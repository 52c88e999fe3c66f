import type { Fact } from '../../../../model/facts.js';
import type { Project } from '../../load/project.js';
import { isEverUsed } from '../../model/bootstrap.js';
import { intended } from '../../model/pieces.js';
import { isEmbedded } from '../../model/repository.js';
import type { Roster } from '../../model/roster.js';
import { UNKNOWN } from '../../tables/characters.js';
import { isKnownKey, repositoryOfFolder } from '../../tables/names.js';
import type { Resolution } from '../resolution.js';

const REQUIRED_LISTS = [
  ['required', 'built'],
  ['embedded_required', 'embedded'],
] as const;

/** Each file that is ever read defines its key. */
export function settingDefinitions(project: Project): Fact[] {
  return project.files.filter(isEverUsed).map((at) => {
    const what = at.folder || isKnownKey(at.key) ? 'setting' : 'variable';
    return { kind: 'definition', at, what, name: at.key };
  });
}

/** The line that fetches a repository defines its name, and every line that names it leads to it. */
export function repositorySymbols({ project, fetched, lists, dependencies }: Resolution): Fact[] {
  const what = 'repository';
  const imports = lists.all.flatMap(({ named }) => named).filter((line) => !isEmbedded(line));
  return [
    ...fetched.map(({ name, url }): Fact => ({ kind: 'definition', at: url.at, what, name })),
    ...imports.map(({ name, url }): Fact => {
      const found = dependencies.byName.get(name);
      const target = found?.isPresent ? { path: project.folderOf(found.repository) } : 'obscured';
      return { kind: 'reference', role: 'import', at: url.at, what, name, target };
    }),
  ];
}

export function buildFolderReferences(project: Project, roster: Roster): Fact[] {
  const usable = project.files.filter(isEverUsed);
  return [...new Set(usable.flatMap(({ folder }) => folder ?? []))].flatMap((at) => {
    const name = repositoryOfFolder(at.name);
    if (name === undefined) return [];
    return lookUp({ kind: 'mulle/unlisted-folder', at, name, roster }, roster.built);
  });
}

export function requiredReferences({ merged, expander }: Resolution, roster: Roster): Fact[] {
  return REQUIRED_LISTS.flatMap(([key, among]) => {
    const file = merged.top.get(key);
    return ((file && expander.linesOf(file)) ?? [])
      .map(({ at, pieces }) => ({ at, name: intended(pieces) }))
      .filter(({ name }) => name.trim() !== '' && !name.includes(UNKNOWN) && !name.includes('#'))
      .map((line) =>
        lookUp({ kind: 'mulle/unlisted-required', ...line, among, roster }, roster[among]),
      );
  });
}

/** The tool never looks these names up, so one that leads nowhere has a rule of its own. */
function lookUp(
  unlisted: Extract<Fact, { kind: `mulle/unlisted-${string}` }>,
  repositories: Roster['built'],
): Fact {
  const { at, name, roster } = unlisted;
  const found = repositories.get(name);
  if (!found && roster.isCertain) return unlisted;
  const target = found?.url.at ?? 'obscured';
  return { kind: 'reference', role: 'name', at, what: 'repository', name, target };
}
