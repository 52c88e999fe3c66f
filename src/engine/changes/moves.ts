import { cached, groupBy } from '../../base/collections.js';
import { folderOf, nameOf, ROOT } from '../../base/paths.js';
import type { Revision } from '../../workspace/revision.js';
import type { Workspace } from '../../workspace/workspace.js';
import { isBuildName } from '../formats.js';
import { differingWords, withoutWords } from './anonymous.js';

/** The share of their statements that two build files must have in common to be one file. */
const LEAST_LIKENESS = 0.5;

/** Beyond so many pairs of a lost and a new build file, only those of one name are compared. */
const MOST_PAIRS = 10_000;

const BLANK_OR_COMMENT = /^(?:$|--|#|\/\/|\/?\*)/;

/**
 * Which files and folders a change moved. git's word is not enough: it knows of no move that is not
 * staged, misses a small file whose project was renamed, and pairs any two under a long licence.
 */
export class Moves {
  /** The files that only the earlier revision has. */
  readonly gone: readonly string[];
  /** The earlier path of each moved file. */
  readonly formerPaths = new Map<string, string>();
  readonly #formerFolders = new Map<string, string>();
  readonly #current = new Map<string, string>();

  constructor(
    private readonly before: Workspace,
    private readonly after: Workspace,
    { overlay, formerPaths }: Revision,
  ) {
    const touched = [...overlay.keys()];
    this.gone = touched.filter((path) => isOnlyIn(before, after, path));
    const arrived = touched.filter((path) => isOnlyIn(after, before, path));
    for (const [path, former] of formerPaths) {
      const isCertain = !isBuildPath(path) || ownName(path) === ownName(former);
      if (isCertain || this.#likeness(former, path) >= LEAST_LIKENESS) this.#add(former, path);
    }
    this.#pairByContent(this.gone.filter(isBuildPath), arrived.filter(isBuildPath));
    this.#pairByName(this.gone, arrived);
  }

  formerPath(path: string): string {
    return this.formerPaths.get(path) ?? this.#formerFolders.get(path) ?? path;
  }

  currentPath(former: string): string {
    return this.#current.get(former) ?? former;
  }

  #pairByContent(gone: readonly string[], arrived: readonly string[]): void {
    const open = arrived.filter((path) => !this.formerPaths.has(path));
    const lost = gone.filter((path) => !this.#current.has(path));
    const keyOf = lost.length * open.length > MOST_PAIRS ? ownName : endingOf;
    const candidates = groupBy(lost, keyOf);
    const pairs = open.flatMap((path) =>
      (candidates.get(keyOf(path)) ?? []).map((former) => ({
        former,
        path,
        likeness: this.#likeness(former, path),
        distance: differingWords(former, path).length,
      })),
    );
    const likeliestFirst = pairs
      .filter(({ likeness }) => likeness >= LEAST_LIKENESS)
      .sort((a, b) => b.likeness - a.likeness || a.distance - b.distance);
    for (const { former, path } of likeliestFirst) this.#add(former, path);
  }

  /** For sources, and for build files that can no longer be read. */
  #pairByName(gone: readonly string[], arrived: readonly string[]): void {
    const lost = groupBy(gone, ownName);
    for (const [name, [path, rival]] of groupBy(arrived, ownName)) {
      const [former, other] = lost.get(name) ?? [];
      if (former === undefined || (rival ?? other) !== undefined) continue;
      if (!isBuildPath(path) || typeof this.after.read(path) === 'string') this.#add(former, path);
    }
  }

  #add(former: string, path: string): void {
    if (this.formerPaths.has(path) || this.#current.has(former)) return;
    this.formerPaths.set(path, former);
    this.#current.set(former, path);
    let [was, is] = [folderOf(former), folderOf(path)];
    while (was !== is && was !== ROOT && is !== ROOT) {
      if (isOnlyIn(this.before, this.after, was)) this.#current.set(was, is);
      if (isOnlyIn(this.after, this.before, is)) this.#formerFolders.set(is, was);
      if (nameOf(was) !== nameOf(is)) break;
      [was, is] = [folderOf(was), folderOf(is)];
    }
  }

  #likeness(former: string, path: string): number {
    const words = new Set(differingWords(former, path));
    const anonymous = (line: string): string => withoutWords(line, words).replace(/\s+/g, '');
    const old = this.#oldLines(former).map(anonymous);
    const current = this.#newLines(path).map(anonymous);
    const unpaired = groupBy(old, (line) => line);
    const shared = current.filter((line) => unpaired.get(line)?.pop() !== undefined);
    const size = Math.max(old.join('').length, current.join('').length);
    return size > 0 ? shared.join('').length / size : Number(nameOf(former) === nameOf(path));
  }

  readonly #oldLines = cached((path: string) => statementLines(this.before, path));
  readonly #newLines = cached((path: string) => statementLines(this.after, path));
}

function isOnlyIn(workspace: Workspace, other: Workspace, path: string): boolean {
  return workspace.kind(path) !== 'missing' && other.kind(path) === 'missing';
}

function isBuildPath(path: string): boolean {
  return path.split('/').some(isBuildName);
}

/** Where all files of a kind have one name, it is the folder that tells them apart. */
function ownName(path: string): string {
  const name = nameOf(path);
  const isFixed = isBuildName(name) && !isBuildName(`other-${name}`);
  return isFixed ? `${nameOf(folderOf(path))}/${name}` : name;
}

function endingOf(path: string): string {
  return /\.[^./]*$/.exec(path)?.[0] ?? '';
}

function statementLines(workspace: Workspace, path: string): string[] {
  const source = workspace.read(path);
  const lines = typeof source === 'string' ? [] : source.text.split('\n');
  return lines.map((line) => line.trim()).filter((line) => !BLANK_OR_COMMENT.test(line));
}
