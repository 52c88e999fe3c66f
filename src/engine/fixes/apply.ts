import { groupBy } from '../../base/collections.js';
import type { Source } from '../../base/source.js';
import { encode } from '../../workspace/encoding.js';
import { leavesRoot } from '../../base/paths.js';
import { replaceUnchanged } from '../../host/write.js';
import { compareFindings } from '../changes/compare.js';
import { applyEdits, independent } from './edits.js';
import { type Finding, type FindingFix, identityOf, INTERNAL_ERROR } from '../finding.js';
import { analyse } from '../analysis.js';
import { type Target, withOverlay } from '../target.js';
import { messageOf } from '../usage-error.js';

export type Fixable = Finding & { readonly fix: FindingFix };

export interface FixOutcome {
  readonly applied: readonly Fixable[];
  /** Fixes that would have brought a new error, or not removed their finding. */
  readonly refused: readonly Fixable[];
  readonly unwritten: readonly { readonly file: string; readonly reason: string }[];
}

/** The files with some fixes made, in memory only. */
interface Draft {
  readonly target: Target;
  /** By real path. */
  readonly contents: ReadonlyMap<string, Uint8Array>;
  /** Of every build, since a fixed file may take part in more than the run selects. */
  readonly findings: readonly Finding[];
}

const MOST_PASSES = 50;

/** Fixes what `reported` finds, pass after pass until nothing is left, and then writes the files. */
export async function applyFixes(
  target: Target,
  reported: (target: Target) => Promise<readonly Finding[]>,
  includeUnsafe: boolean,
): Promise<FixOutcome> {
  const applied: Fixable[] = [];
  let refused: Fixable[] = [];
  let draft = await draftOf({ target, contents: new Map() }, new Map());
  for (let pass = 0; pass < MOST_PASSES; pass++) {
    const known = new Set(refused.map(placeAndRule));
    const candidates = (await reported(draft.target))
      .filter((finding) => isFixable(finding, includeUnsafe))
      .filter((finding) => !known.has(placeAndRule(finding)));
    if (candidates.length === 0) break;
    const step = await firstSoundPart(draft, compatible(draft, candidates), refused);
    if (!step) continue;
    applied.push(...step.fixes);
    draft = step.draft;
    // What was refused may be sound now, and its place may have moved.
    refused = [];
  }
  const unwritten = write(target, draft);
  const isWritten = (found: Finding): boolean =>
    !unwritten.some(({ file }) => file === target.workspace.realPath(found.file));
  return { applied: applied.filter(isWritten), refused, unwritten };
}

function isFixable(finding: Finding, includeUnsafe: boolean): finding is Fixable {
  return finding.fix !== undefined && (finding.fix.safe || includeUnsafe);
}

function placeAndRule(finding: Finding): string {
  return `${identityOf(finding)}\0${finding.line ?? 0}:${finding.column ?? 0}`;
}

async function draftOf(
  base: Omit<Draft, 'findings'>,
  changed: ReadonlyMap<string, Uint8Array>,
): Promise<Draft> {
  const overlay = new Map([...changed].map(([path, bytes]) => [path, { content: () => bytes }]));
  const target = withOverlay(base.target, overlay);
  const { findings } = (await analyse({ ...target, focus: undefined })).result();
  const selected = target.focus ? (await analyse(target)).result().findings : [];
  const seen = new Set(findings.map(placeAndRule));
  const others = selected.filter((finding) => !seen.has(placeAndRule(finding)));
  return {
    target,
    contents: new Map([...base.contents, ...changed]),
    findings: [...findings, ...others],
  };
}

function byFile({ target }: Draft, fixes: readonly Fixable[]): [Source, Fixable[]][] {
  const { workspace } = target;
  return [...groupBy(fixes, ({ file }) => workspace.realPath(file))].flatMap(([path, group]) => {
    const source = leavesRoot(path) ? 'outside' : workspace.read(path);
    return typeof source === 'string' ? [] : [[source, group]];
  });
}

function compatible(draft: Draft, fixes: readonly Fixable[]): Fixable[] {
  return byFile(draft, fixes).flatMap(([source, group]) => independent(source, group));
}

/** Tries the fixes together, and failing that each half, so that one bad fix holds up no other. */
async function firstSoundPart(
  draft: Draft,
  fixes: readonly Fixable[],
  refused: Fixable[],
): Promise<{ readonly draft: Draft; readonly fixes: readonly Fixable[] } | undefined> {
  const next = await withFixes(draft, fixes);
  if (next && isImprovement(draft, next, fixes)) return { draft: next, fixes };
  if (fixes.length <= 1) {
    refused.push(...fixes);
    return undefined;
  }
  const middle = Math.ceil(fixes.length / 2);
  return (
    (await firstSoundPart(draft, fixes.slice(0, middle), refused)) ??
    (await firstSoundPart(draft, fixes.slice(middle), refused))
  );
}

async function withFixes(draft: Draft, fixes: readonly Fixable[]): Promise<Draft | undefined> {
  const changed = new Map<string, Uint8Array>();
  for (const [source, group] of byFile(draft, fixes)) {
    const edits = group.map(({ fix }) => fix);
    const bytes = applyEdits(source, edits);
    if (!bytes) return undefined;
    changed.set(source.path, bytes);
  }
  return draftOf(draft, changed);
}

function isImprovement(before: Draft, after: Draft, fixes: readonly Fixable[]): boolean {
  const { added, fixed } = compareFindings(
    { workspace: before.target.workspace, findings: before.findings },
    { workspace: after.target.workspace, findings: after.findings },
  );
  const isWorse = ({ level, rule }: Finding): boolean =>
    level === 'error' || rule === INTERNAL_ERROR || rule === 'limit-exceeded';
  const mended = new Set(fixed.map(({ rule, file }) => `${rule}\0${file}`));
  return (
    fixes.length > 0 &&
    !added.some(isWorse) &&
    fixes.every(({ rule, file }) => mended.has(`${rule}\0${file}`))
  );
}

function write({ workspace }: Target, { contents }: Draft): FixOutcome['unwritten'] {
  return [...contents].flatMap(([file, bytes]) => {
    try {
      const original = workspace.read(file);
      if (typeof original === 'string') return [{ file, reason: 'it cannot be read' }];
      replaceUnchanged(workspace.absolute(file), encode(original), bytes);
      return [];
    } catch (thrown) {
      return [{ file, reason: messageOf(thrown) }];
    }
  });
}
