import { groupBy } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import type { Project } from '../../load/project.js';
import type { SettingFile } from '../../model/bootstrap.js';
import { hiddenBy } from '../../model/causes.js';
import type { Position } from '../../model/facts.js';
import type { Roster } from '../../model/roster.js';
import { holdsBuildSettings, isScript } from '../../tables/names.js';
import type { Resolution } from '../resolution.js';

/** What the names and places of the project's files show, whichever system is judged. */
export function layoutFacts(
  project: Project,
  resolutions: readonly Resolution[],
  roster: Roster,
): Fact[] {
  const isReferenced = ({ folder, key }: SettingFile): boolean => {
    const name = folder ? `${folder.name}/${key}` : key;
    return resolutions.some(({ expander }) => expander.referenced.has(name));
  };
  const mayHideReferences = resolutions.some(({ expanded }) =>
    expanded.some((file) => !project.linesOf(file)),
  );

  const facts: Fact[] = [];
  for (const [path, files] of groupBy(project.files, unreadFolderOf)) {
    if (path !== undefined) {
      if (!files.some(isReferenced))
        facts.push({ kind: 'mulle/unread-folder', at: { path }, files, roster });
      continue;
    }
    for (const file of files) {
      const isUsed = isReferenced(file) || (mayHideReferences && !file.folder);
      facts.push({
        kind: 'mulle/file',
        at: file,
        file,
        position: positionOf(file),
        isReferenced: isUsed,
      });
    }
  }
  return [...facts, ...overridden(project, resolutions)];
}

/** The outermost folder around the file that the tool does not look into. */
function unreadFolderOf({ folder, key }: SettingFile): string | undefined {
  if (!folder || folder.name === 'bin' || folder.name === 'config') return undefined;
  if (!holdsBuildSettings(folder.name)) return folder.path;
  const [subfolder, rest] = key.split('/', 2);
  return rest === undefined || subfolder === 'bin'
    ? undefined
    : `${folder.path}/${subfolder ?? ''}`;
}

function positionOf({ folder, key }: SettingFile): Position {
  if (!folder) return 'top';
  if (folder.name === 'config') return 'config';
  return folder.name === 'bin' || key.startsWith('bin/') ? 'bin' : 'build';
}

/** The shared settings that no repository gets on any system, because of `overrides`. */
function overridden(project: Project, resolutions: readonly Resolution[]): Fact[] {
  const rivals = new Map<SettingFile, SettingFile>();
  const spared = new Set<SettingFile>();
  for (const { merged, chains } of resolutions) {
    const overrides = merged.folders.get('overrides')?.files;
    // A repository that the project stops at, or before, gets no overrides.
    const stop = chains.findIndex((chain) => chain.stop);
    const stopped = stop < 0 ? [] : chains.slice(stop);
    for (const { winners } of stopped) for (const file of winners.values()) spared.add(file);
    for (const { name, files } of merged.folders.values()) {
      if (name === 'overrides' || name === 'bin') continue;
      for (const file of files.values()) {
        const rival = overrides?.get(file.key);
        if (rival?.owner === project.shared) rivals.set(file, rival);
        else spared.add(file);
      }
    }
  }
  return [...rivals]
    .filter(([file]) => file.owner === project.shared && !spared.has(file))
    .filter(([{ key }]) => key !== 'final' && !isScript(key))
    .map(([file, by]) => ({
      kind: 'loss',
      at: file,
      key: file.key,
      values: [],
      ...hiddenBy(by, 'overrides'),
    }));
}
