import { groupBy } from '../../ir/collections.js';
import type { Workspace } from '../../workspace/workspace.js';
import { type Finding, SEVERITY } from '../finding.js';
import { INTERNAL_ERROR } from '../lint.js';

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

interface Traits extends Pick<Finding, 'rule' | 'subject' | 'message'> {
  readonly finding: Finding;
  /** Its name in the earlier revision. */
  readonly file: string;
  readonly lineText: string;
  /** Whether the other revision has no such file. */
  readonly isOrphan: boolean;
}

/** Two findings are one if a key is equal. The surest goes first, so that of two alike the right one is new. */
const PAIRINGS: readonly ((traits: Traits) => readonly string[] | undefined)[] = [
  ({ rule, file, subject, message, lineText }) => [rule, file, subject, message, lineText],
  ({ rule, file, subject, message }) => [rule, file, subject, message],
  ({ rule, file, subject }) => [rule, file, subject],
  ({ rule, file, message }) => [rule, file, message],
  // A rename that git did not notice.
  ({ rule, subject, isOrphan }) => (isOrphan ? [rule, subject] : undefined),
];

/** Moved lines and renamed files make nothing new; a finding that became more severe is. */
export function compareFindings(
  before: Snapshot,
  after: Snapshot,
  formerPaths: ReadonlyMap<string, string> = new Map(),
): Comparison {
  const old = new Set(before.findings.map((finding) => traitsOf(finding, before, after)));
  const current = new Set(
    after.findings.map((finding) => ({
      ...traitsOf(finding, after, before),
      file: formerPaths.get(finding.file) ?? finding.file,
    })),
  );
  for (const pairing of PAIRINGS) {
    const keyOf = (traits: Traits): string | undefined => pairing(traits)?.join('\0');
    const candidates = groupBy(old, keyOf);
    candidates.delete(undefined);
    for (const traits of current) {
      const match = takeAtLeastAsSevere(candidates.get(keyOf(traits)) ?? [], traits.finding);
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

function traitsOf(finding: Finding, own: Snapshot, other: Snapshot): Traits {
  const { rule, file, line, subject, message } = finding;
  const source = line === undefined ? 'missing' : own.workspace.read(file);
  const lineText = typeof source === 'string' ? '' : source.lineText(line ?? 1).trim();
  const isOrphan = other.workspace.kind(file) === 'missing';
  return { finding, rule, file, subject, message, lineText, isOrphan };
}

function takeAtLeastAsSevere(candidates: Traits[], { rule, level }: Finding): Traits | undefined {
  if (rule === INTERNAL_ERROR) return undefined;
  const index = candidates.findIndex(({ finding }) => SEVERITY[finding.level] >= SEVERITY[level]);
  return index < 0 ? undefined : candidates.splice(index, 1)[0];
}
