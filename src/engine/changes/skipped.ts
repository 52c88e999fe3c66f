import { quote } from '../../base/text.js';
import { PathSet } from '../../base/path-set.js';
import { folderOf, nameOf } from '../../base/paths.js';
import { isBuildName } from '../formats.js';
import type { Examined } from '../examine.js';
import type { Change } from './states.js';
import type { Analysis } from '../analysis.js';

/** The changed files that have the name or place of a build file, and that a run passed over. */
export function skippedFiles(
  { target, resolution }: Analysis,
  touched: Iterable<string>,
): string[] {
  if (target.main !== undefined) return [];
  const { workspace } = target;
  const seen = resolution.formats.flatMap(({ files }) => files.map(({ path }) => path));
  const [seenFiles, seenFolders] = [new Set(seen), new Set(seen.map(folderOf))];
  // A folder of settings may also hold documents and scripts, which are rightly passed over.
  const isSetting = (path: string): boolean =>
    isBuildName(nameOf(folderOf(path))) &&
    (!seenFolders.has(folderOf(path)) || workspace.read(path) === 'too-large');
  const focus = target.focus && new PathSet(target.focus);
  return [...touched].filter(
    (path) =>
      !seenFiles.has(path) &&
      (isBuildName(nameOf(path)) || isSetting(path)) &&
      (focus?.contains(path) ?? true) &&
      workspace.kind(path) === 'file',
  );
}

/** A run is silent about a look-alike, but this one was a build file until the change. */
export function noLongerRecognised({ before, after, touched, moves }: Change): Examined[] {
  const read = new Set(before.examination().files);
  return skippedFiles(after, touched)
    .filter((path) => read.has(moves.formerPath(path)))
    .map((path) => {
      const [state, remedy] =
        after.target.workspace.read(path) === 'too-large'
          ? ['is now too large to read', 'split it']
          : ["now looks like a template or another program's file", 'correct its name or its text'];
      return {
        rule: 'unreadable-file',
        level: 'error',
        message: `${quote(path)} ${state}, so it is not checked; before this change it was checked`,
        remedy: `${remedy}, or exclude it in .buildlint.yml`,
        at: { path },
        related: [],
        isUnchecked: true,
        provisos: [],
        tool: '',
        ignoredBy: [],
      };
    });
}
