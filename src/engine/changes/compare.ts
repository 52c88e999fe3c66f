import { groupBy } from '../../base/collections.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type Finding, INTERNAL_ERROR, SEVERITY } from '../finding.js';

export interface Snapshot {
  readonly workspace: Workspace;
  readonly findings: readonly Finding[];
}

export interface Comparison {
  readonly added: readonly Finding[];
  readonly kept: readonly Finding[];
  /** At their places in the earlier revision. */
  readonly fixed: readonly Finding[];
}

/** What a change renamed. */
export interface Renames {
  formerPath(path: string): string;
  /** The text without the names and folders that only one of the revisions has. */
  anonymous(text: string): string;
  /** The same for a line and for what the change made of it. The path is the earlier one. */
  lineId(path: string, line: number, side: Side): string;
  /** The unit or import that holds the finding, if both revisions have it. */
  ownerOf(finding: Finding, side: Side): string | undefined;
}

export type Side = 'before' | 'after';

const NO_RENAMES: Renames = {
  formerPath: (path) => path,
  anonymous: (text) => text,
  lineId: (_path, line) => `${line}`,
  ownerOf: () => undefined,
};

type Pairing = (traits: Traits, renames: Renames) => readonly string[] | undefined;

interface Traits extends Pick<Finding, 'rule' | 'subject' | 'message'> {
  readonly finding: Finding;
  readonly side: Side;
  /** Its name in the earlier revision. */
  readonly file: string;
  readonly lineText: string;
  /** Those of all its places, likewise. */
  readonly files: readonly string[];
}

/** Two findings are one if a key is equal. The surest goes first, so that of two alike the right one is new. */
const PAIRINGS: readonly Pairing[] = [
  ({ rule, file, subject, message, lineText }) => [rule, file, subject, message, lineText],
  ({ rule, file, subject, message }) => [rule, file, subject, message],
  ({ rule, file, subject }) => [rule, file, subject],
  ({ rule, file, message }) => [rule, file, message],
  // In a project that was renamed, or moved to another depth.
  ({ rule, file, subject, side, finding: { line = 0 } }, renames) => [
    rule,
    file,
    renames.anonymous(subject),
    renames.lineId(file, line, side),
  ],
  // A cycle or a clash is shown at one of its places, and another name may make that another.
  ({ rule, files, message, finding }, renames) =>
    finding.related.length > 0
      ? [rule, ...files, ...[...new Set(renames.anonymous(message).split(/[\s,:"]+/))].sort()]
      : undefined,
];

/** Moved lines and renamed files make nothing new; a finding that became more severe is. */
export function compareFindings(
  before: Snapshot,
  after: Snapshot,
  renames: Renames = NO_RENAMES,
): Comparison {
  const old = new Set(traitsOf(before, 'before', (path) => path));
  const current = new Set(traitsOf(after, 'after', (path) => renames.formerPath(path)));
  for (const pairing of PAIRINGS) {
    if (old.size === 0 || current.size === 0) break;
    const keyOf = (traits: Traits): string | undefined => pairing(traits, renames)?.join('\0');
    const candidates = groupBy(old, keyOf);
    candidates.delete(undefined);
    for (const traits of current) {
      const match = takeCounterpart(candidates.get(keyOf(traits)) ?? [], traits.finding, renames);
      if (match && old.delete(match)) current.delete(traits);
    }
  }
  const added = new Set([...current].map(({ finding }) => finding));
  return {
    added: [...added],
    kept: after.findings.filter((finding) => !added.has(finding)),
    fixed: [...old].map(({ finding }) => finding),
  };
}

function traitsOf(
  { workspace, findings }: Snapshot,
  side: Side,
  formerPath: (path: string) => string,
): Traits[] {
  return findings.map((finding) => {
    const { rule, file, line, subject, message, related } = finding;
    const source = line === undefined ? 'missing' : workspace.read(file);
    const lineText = typeof source === 'string' ? '' : source.lineText(line ?? 1).trim();
    const files = [...new Set([finding, ...related].map((place) => formerPath(place.file)))].sort();
    return { finding, side, rule, file: formerPath(file), files, subject, message, lineText };
  });
}

/** One that is at least as severe, and is not the same mistake in something else. */
function takeCounterpart(
  candidates: Traits[],
  found: Finding,
  renames: Renames,
): Traits | undefined {
  if (found.rule === INTERNAL_ERROR || candidates.length === 0) return undefined;
  // A finding with several places may be shown at another of them.
  const owner = found.related.length > 0 ? undefined : renames.ownerOf(found, 'after');
  const index = candidates.findIndex(
    ({ finding }) =>
      SEVERITY[finding.level] >= SEVERITY[found.level] &&
      (owner === undefined || owner === (renames.ownerOf(finding, 'before') ?? owner)),
  );
  return index < 0 ? undefined : candidates.splice(index, 1)[0];
}
