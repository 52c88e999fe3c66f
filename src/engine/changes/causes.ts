import { Source } from '../../base/source.js';
import { encode } from '../../workspace/encoding.js';
import type { OverlayFile } from '../../workspace/overlay.js';
import type { Revision } from '../../workspace/revision.js';
import type { Workspace } from '../../workspace/workspace.js';
import { compareFindings } from './compare.js';
import type { Finding, Location } from '../finding.js';
import { type Hunk, lineHunks, linesOf } from './hunks.js';
import { analyse } from '../analysis.js';
import { earlierTarget, type Target } from '../target.js';

interface ChangedLines {
  readonly file: string;
  readonly line: number;
  readonly endLine: number;
  /** The file without this one change. */
  undone(): OverlayFile;
}

/** Each is one more run of the resolvers, so there is a bound on their number and their time. */
const MOST_EXPERIMENTS = 200;
const MOST_MS = 30_000;

/**
 * For new findings in files that were not touched, the changed lines that cause them. Each change
 * is taken back in turn, to see which findings go with it.
 */
export async function findCauses(
  target: Target,
  revision: Revision,
  inputFiles: readonly string[],
  added: readonly Finding[],
): Promise<Map<Finding, Location>> {
  const causes = new Map<Finding, Location>();
  const open = new Set(added.filter(({ file }) => !revision.overlay.has(file)));
  if (open.size === 0) return causes;
  const before = target.workspace.withOverlay(revision.overlay);
  const changes = inputFiles
    .filter((file) => revision.overlay.has(file))
    .flatMap((file) => changesIn(file, before, revision.formerPaths.get(file), target.workspace));
  const isNamed = (change: ChangedLines): boolean =>
    [...open].some(({ related }) => related.some(({ file }) => file === change.file));
  const likeliestFirst = [...changes.filter(isNamed), ...changes.filter((one) => !isNamed(one))];

  const deadline = performance.now() + MOST_MS;
  for (const change of likeliestFirst.slice(0, MOST_EXPERIMENTS)) {
    if (open.size === 0 || performance.now() > deadline) break;
    for (const finding of await goneWithout(change, target, [...open])) {
      causes.set(finding, relatedIn(change, finding) ?? locationOf(change));
      open.delete(finding);
    }
  }
  // What no single change accounts for is put on a changed line that the finding itself names.
  for (const finding of open) {
    const named = changes.map((change) => relatedIn(change, finding)).find(Boolean);
    if (named) causes.set(finding, named);
  }
  return causes;
}

function changesIn(
  file: string,
  before: Workspace,
  formerPath: string | undefined,
  after: Workspace,
): ChangedLines[] {
  const [old, current] = [before.read(formerPath ?? file), after.read(file)];
  if (typeof current === 'string') return [];
  if (typeof old === 'string') {
    return [
      { file, line: 1, endLine: current.lineCount, undone: () => ({ content: () => 'missing' }) },
    ];
  }
  const lastLine = Math.max(1, linesOf(current.text).length);
  return lineHunks(old.text, current.text).map((hunk) => {
    const line = Math.min(hunk.newStart + 1, lastLine);
    const endLine = Math.max(line, hunk.newStart + hunk.added.length);
    return { file, line, endLine, undone: () => ({ content: () => without(hunk, current) }) };
  });
}

function without({ newStart, added, removed }: Hunk<string>, source: Source): Uint8Array {
  const lines = linesOf(source.text).toSpliced(newStart, added.length, removed.join(''));
  return encode(new Source(source.path, lines.join(''), source.encoding, source.hasBom));
}

async function goneWithout(
  change: ChangedLines,
  target: Target,
  findings: readonly Finding[],
): Promise<readonly Finding[]> {
  const undone = await earlierTarget(target, new Map([[change.file, change.undone()]]));
  const { workspace } = undone;
  const remaining = (await analyse(undone)).result().findings;
  // Half of a change may not parse, and then findings vanish for no good reason.
  if (remaining.some(({ rule, file }) => rule === 'syntax-error' && file === change.file))
    return [];
  return compareFindings({ workspace, findings: remaining }, { workspace, findings }).added;
}

function relatedIn(change: ChangedLines, { related }: Finding): Location | undefined {
  const named = related.find(
    ({ file, line = 1 }) => file === change.file && change.line <= line && line <= change.endLine,
  );
  return named && locationOf({ ...change, line: named.line ?? 1 });
}

function locationOf({ file, line }: ChangedLines): Location {
  return { file, line };
}
