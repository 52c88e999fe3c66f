import { mapPresent } from '../../../base/collections.js';
import { type ProjectFile, stemOf } from '../model/project-file.js';
import { mentionsIn } from '../syntax/mentions.js';
import type { Session } from './session.js';

export interface Roots {
  /** Between them, their trees hold every file. The broken files are among them. */
  readonly paths: readonly string[];
  /** Whether the tool may be started on the file: nothing extends it. */
  readonly isStart: (file: ProjectFile) => boolean;
}

/** A project that another reaches is judged as a part of that one's tree, and needs no build. */
export function findRoots(
  session: Session,
  paths: readonly string[],
  projectPath: readonly string[],
): Roots {
  const files = new Set(mapPresent(paths, session.file));
  const wanted = new Set(files);
  const broken = paths.filter((path) => !session.file(path));
  const unread = [...broken];
  const targets = new Map<ProjectFile, ProjectFile[]>();
  for (const file of files) {
    const links = session.linksOf(file, { projectPath, rootFolder: file.folder });
    targets.set(
      file,
      mapPresent(links, ({ target }) => target),
    );
    for (const { target, found } of links) {
      if (target) files.add(target);
      else if (found !== undefined) unread.push(found);
    }
  }

  // The second pass drops a start that a later one reaches.
  const roots = walkStarts(walkStarts(wanted, targets).reverse(), targets).reverse();
  const named = stemsNamedIn(session, new Set(unread));
  const { usage } = session;
  for (const file of named.size > 0 ? files : [])
    if (named.has(stemOf(file.path))) usage.addNamedByBrokenFile(file);
  return {
    paths: [...roots.map(({ path }) => path), ...broken],
    isStart: (file) => wanted.has(file) && !usage.isExtended(file),
  };
}

/** Those of the files that no earlier one leads to. */
function walkStarts(
  files: Iterable<ProjectFile>,
  targets: ReadonlyMap<ProjectFile, readonly ProjectFile[]>,
): ProjectFile[] {
  const reached = new Set<ProjectFile>();
  return [...files].filter((start) => {
    if (reached.has(start)) return false;
    const pending = [start];
    for (let file = pending.pop(); file; file = pending.pop()) {
      if (reached.has(file)) continue;
      reached.add(file);
      targets.get(file)?.forEach((target) => pending.push(target));
    }
    return true;
  });
}

function stemsNamedIn({ context }: Session, broken: Iterable<string>): Set<string> {
  return new Set(
    [...broken].flatMap((path) => mentionsIn(context.peek(path)?.text ?? '').paths.map(stemOf)),
  );
}
