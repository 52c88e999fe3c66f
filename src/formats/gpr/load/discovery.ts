import { closure, getOrAdd } from '../../../base/collections.js';
import { childPath, folderOf, nameOf, pathFrom, upwardFrom } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import { stemOf } from '../model/project-file.js';
import { WINDOWS } from '../model/spelling.js';
import { mentionsIn, withoutComments, withoutStrings } from '../syntax/mentions.js';
import { findProjectFile, spellingsOf } from './links.js';
import { templateOf } from './templates.js';

/** The project files whose builds are wanted. */
export function projectFiles(
  context: FormatContext,
  searchFolders: readonly string[],
): readonly string[] {
  const { workspace, discovered, focus, main } = context;
  if (main !== undefined) return [main];
  const canNarrow = focus?.every((path) => narrowsBuilds(workspace, path));
  const related = focus && canNarrow ? stemsConnectedTo(focus, context, searchFolders) : undefined;
  return discovered.filter(
    (path) => (related?.has(stemOf(path)) ?? true) && !lookAlike(workspace, path),
  );
}

/** Whether only the files that are connected to it bear on its builds. */
export function narrowsBuilds(workspace: Workspace, path: string): boolean {
  return (
    path.endsWith('.gpr') && workspace.kind(path) !== 'folder' && !namesMissingPath(workspace, path)
  );
}

/** Such a file may be the leftover of a library, which only a project that does not name it shows. */
function namesMissingPath(workspace: Workspace, path: string): boolean {
  const source = workspace.read(path);
  const relative = mentionsIn(typeof source === 'string' ? '' : source.text).paths.filter(
    (written) => written.includes('/') && !stemOf(written).endsWith('_config'),
  );
  return (
    relative.length > 0 &&
    relative.every(
      (written) => !findProjectFile(workspace, folderOf(path), { written, spelling: WINDOWS }),
    )
  );
}

const OTHER_DATA: readonly (readonly [start: RegExp, what: string])[] = [
  [/^ATF\s/, 'a result file of GenePix'],
  [/^II\*/, "a camera's raw image"],
  [/^<\?xml/, "another program's XML"],
];

export function lookAlike(workspace: Workspace, path: string): string | undefined {
  const mayBeCached = path.includes('alire');
  if (mayBeCached && [...upwardFrom(path)].some((folder) => isAlireCache(workspace, folder))) {
    return 'in a folder "alire", where Alire keeps what it fetches and generates';
  }
  const source = workspace.read(path);
  if (typeof source === 'string') return undefined;
  if (!source.text && workspace.kind(path.replace(/gpr$/, 'rep')) === 'folder') {
    return 'the empty file that marks a project of Ghidra';
  }
  const { text } = source;
  const data = OTHER_DATA.find(([start]) => start.test(text))?.[1];
  return data ?? (isTemplate(text) ? 'a template with placeholders' : undefined);
}

/** A copy of Alire's own sources has that name too. */
export function isAlireCache(workspace: Workspace, folder: string): boolean {
  return nameOf(folder) === 'alire' && workspace.kind(childPath(folder, 'alire.gpr')) !== 'file';
}

/** Strings may hold `$ORIGIN` or `@file` in earnest. */
function isTemplate(text: string): boolean {
  if (!/[@${%]/.test(text)) return false;
  const code = withoutComments(text);
  return (
    /@_\w{1,80}_@|\{\{/.test(code) ||
    /\$[\w({]|@\w{1,80}@|\{%|%\(\w{1,80}\)s/.test(withoutStrings(code))
  );
}

/**
 * The stems of all files that can share a build with the focus, or bear on how one is judged: those
 * that mention each other, in either direction. Absent if that may be any file.
 */
function stemsConnectedTo(
  focus: readonly string[],
  { workspace, discovered }: FormatContext,
  searchFolders: readonly string[],
): Set<string> | undefined {
  const neighbours = new Map<string, string[]>();
  const neighboursOf = (stem: string): string[] => getOrAdd(neighbours, stem, () => []);
  const files = new Set(discovered);
  const present = new Set(focus.map(stemOf));
  for (const path of files) {
    const source = workspace.read(path);
    const { paths, isOpenEnded } = mentionsIn(typeof source === 'string' ? '' : source.text);
    if (isOpenEnded) return undefined;
    const [folder, stem] = [folderOf(path), stemOf(path)];
    present.add(stem);
    const own = neighboursOf(stem);
    for (const written of paths) {
      // A build may lead through files that discovery leaves out.
      const folders = files.has(pathFrom(folder, written)) ? [] : [folder, ...searchFolders];
      const found = folders.flatMap((from) => filesMeant(workspace, from, written));
      for (const one of found) files.add(one);
      const other = stemOf(written);
      own.push(other);
      neighboursOf(other).push(stem);
    }
  }
  // Two projects are not connected by importing one library that is installed elsewhere.
  return closure(focus.map(stemOf), (stem) =>
    neighboursOf(stem).filter((next) => present.has(next)),
  );
}

/** Windows finds all that other systems do, and to take in too much does no harm here. */
function filesMeant(workspace: Workspace, folder: string, written: string): string[] {
  const paths = spellingsOf(workspace, folder, { written, spelling: WINDOWS });
  const found =
    paths.find((path) => workspace.kind(path) === 'file') ?? templateOf(workspace, paths);
  return found === undefined ? [] : [found];
}
