import { cached, mapPresent } from '../../base/collections.js';
import type { Source } from '../../base/source.js';
import type { Confinement } from '../../formats/format.js';
import type { Fact } from '../../model/facts.js';
import type { Overlay } from '../../workspace/overlay.js';
import { MARKER } from '../filters/ignores.js';
import type { Location } from '../finding.js';
import { Judge, type Rulebook } from '../judge.js';
import { Reader } from '../reader.js';
import { contextOf } from '../resolve.js';
import { toFinding } from '../result.js';
import { type Target, withOverlay } from '../target.js';
import type { RunRecord } from './record.js';

/** Each is judged twice. */
const MOST_EDITED = 20;

/** Whether the target has the record's result, given that it differs from it only in these files. */
export async function changesNothing(
  target: Target,
  formerTexts: Overlay,
  record: RunRecord,
  format: Rulebook & { readonly confinement: Confinement },
): Promise<boolean> {
  if (formerTexts.size === 0) return true;
  if (formerTexts.size > MOST_EDITED) return false;
  const former = withOverlay(target, formerTexts);
  const placed = new Map(record.placed);
  const edited = new Map<string, string[]>();
  for (const path of formerTexts.keys()) {
    const indexes = placed.get(path);
    const [was, is] = [former.workspace.read(path), target.workspace.read(path)];
    if (!indexes || typeof was === 'string' || typeof is === 'string') return false;
    if (!leavesFindingsInPlace(was, is, record)) return false;
    edited.set(
      path,
      mapPresent(indexes, (index) => record.surroundings[index]),
    );
  }

  const verdictOn = async (revision: Target): Promise<string | undefined> => {
    const reader = new Reader(revision.workspace);
    const context = contextOf(revision, record.discovered, reader);
    const views = await format.confinement.viewsOf(context, edited, [...placed.keys()]);
    if (!views) return undefined;
    const judged = cached((facts: readonly Fact[]) =>
      new Judge(format).addFacts(facts).diagnostics.map((found) => toFinding(revision, found)),
    );
    return JSON.stringify([
      [...edited.keys()].map((path) => judged(reader.files.get(path)?.facts ?? [])),
      views.map(({ outline, facts }) => [outline, facts.map(judged)]),
    ]);
  };
  try {
    const verdict = await verdictOn(target);
    return verdict !== undefined && verdict === (await verdictOn(former));
  } catch {
    // The whole run meets the same limit or fault, and reports it.
    return false;
  }
}

/** The reach of an ignore comment depends on the layout. */
function leavesFindingsInPlace(was: Source, is: Source, { result, asides }: RunRecord): boolean {
  if (was.text.includes(MARKER) || is.text.includes(MARKER)) return false;
  const places: Location[] = [
    ...result.findings.flatMap((one) => [one, ...one.related, ...(one.fix?.edits ?? [])]),
    ...asides.flatMap(({ formers = [] }) => formers),
  ];
  const lastLine = places
    .filter(({ file }) => file === is.path)
    .reduce((last, { endLine = 0 }) => Math.max(last, endLine), 0);
  const headOf = (source: Source): string =>
    source.text.slice(0, source.offsetOf({ line: lastLine + 1, column: 1 }));
  return headOf(was) === headOf(is);
}
