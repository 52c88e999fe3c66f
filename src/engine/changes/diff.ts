import { getOrAdd, groupBy } from '../../base/collections.js';
import type { Unit, Value } from '../../model/units.js';
import { placeKey } from '../../base/source.js';
import { compareText } from '../../base/paths.js';
import { brokenPaths } from '../broken.js';
import { locate, type Location } from '../finding.js';
import { hunksBetween } from './hunks.js';
import type { Analysis } from '../analysis.js';
import type { FoundUnit } from '../units/units.js';

export interface SettingsDiff {
  /** Widest reach first. */
  readonly changes: readonly SettingChange[];
  readonly addedUnits: readonly DiffUnit[];
  readonly removedUnits: readonly DiffUnit[];
  /** Build files that are broken in one of the revisions. Their builds are not compared. */
  readonly notCompared: readonly string[];
}

/** One change to one setting, with every unit that it reaches. */
export interface SettingChange {
  readonly format: string;
  readonly key: string;
  readonly removed: readonly string[];
  readonly added: readonly string[];
  /** Where the added values are written; or else where the removed ones were. */
  readonly origin: Location & { readonly revision: 'before' | 'after' };
  readonly units: readonly DiffUnit[];
}

export interface DiffUnit {
  readonly unit: string;
  readonly kind: string;
  readonly file: string;
  /** Given if the change holds in only some of the unit's builds, systems or scenarios. */
  readonly contexts?: readonly string[];
}

/** One unit in all its contexts, the default first. */
type Resolutions = readonly [FoundUnit, ...FoundUnit[]];

interface SettingHunk {
  readonly key: string;
  readonly removed: readonly Value[];
  readonly added: readonly Value[];
}

export function diffSettings(
  before: Analysis,
  after: Analysis,
  formerPaths: ReadonlyMap<string, string>,
): SettingsDiff {
  const notCompared = [
    ...new Set([before, after].flatMap(({ resolution }) => brokenPaths(resolution))),
  ].sort(compareText);
  const { pairs, added, removed } = pairUnits(
    resolutionsOf(before),
    resolutionsOf(after),
    formerPaths,
  );
  const changes = new Map<string, SettingChange & { units: DiffUnit[] }>();
  for (const [old, current] of pairs.filter((pair) => pair.every(isWhole))) {
    const [{ format, unit }] = current;
    for (const [id, { hunk, contexts }] of hunksOf(old, current)) {
      const create = (): SettingChange & { units: DiffUnit[] } => describe(format, hunk);
      getOrAdd(changes, `${format}\0${id}`, create).units.push(summarise(unit, contexts));
    }
  }
  // A unit that one revision lacks may only be hidden there by a broken file.
  const listed = (all: Resolutions[]): DiffUnit[] =>
    all
      .filter(([{ unit, entry }]) => ![unit.path, entry].some((path) => notCompared.includes(path)))
      .map(([{ unit }]) => summarise(unit));
  return {
    changes: [...changes.values()].sort(
      (a, b) => b.units.length - a.units.length || compareText(a.key, b.key),
    ),
    addedUnits: listed(added),
    removedUnits: listed(removed),
    notCompared,
  };
}

function isWhole(resolutions: Resolutions): boolean {
  return resolutions.every(({ broken }) => broken.length === 0);
}

function resolutionsOf(analysis: Analysis): Resolutions[] {
  const groups = [...groupBy(analysis.units(), nameAndPath)];
  return groups.sort(([a], [b]) => compareText(a, b)).map(([, resolutions]) => resolutions);
}

function nameAndPath({ format, unit }: FoundUnit): string {
  return `${format}\0${unit.name}\0${unit.path}`;
}

/** By name and file; what is left then by name alone, for units whose file was renamed. */
function pairUnits(
  before: readonly Resolutions[],
  after: readonly Resolutions[],
  formerPaths: ReadonlyMap<string, string>,
): { pairs: [Resolutions, Resolutions][]; added: Resolutions[]; removed: Resolutions[] } {
  const [removed, added] = [new Set(before), new Set(after)];
  const pairs: [Resolutions, Resolutions][] = [];
  const nameOnly = ({ format, unit }: FoundUnit): string =>
    `${format}\0${formerPaths.get(unit.name) ?? unit.name}`;
  for (const keyOf of [nameAndPath, nameOnly]) {
    const candidates = groupBy(removed, ([first]) => keyOf(first));
    for (const current of added) {
      const old = candidates.get(keyOf(current[0]))?.shift();
      if (!old) continue;
      pairs.push([old, current]);
      removed.delete(old);
      added.delete(current);
    }
  }
  return { pairs, added: [...added], removed: [...removed] };
}

/** A context that one revision does not list is one in which the unit is as by default there. */
function hunksOf(
  before: Resolutions,
  after: Resolutions,
): Map<string, { readonly hunk: SettingHunk; readonly contexts?: string[] }> {
  const contextOf = ({ unit }: FoundUnit): string => unit.context ?? '';
  const [old, current] = [groupBy(before, contextOf), groupBy(after, contextOf)];
  const contexts = [...new Set([...current.keys(), ...old.keys()])];
  const sightings = contexts.flatMap((context) => {
    const [{ unit: was }] = old.get(context) ?? before;
    const [{ unit: is }] = current.get(context) ?? after;
    return settingHunks(was, is).map((hunk) => ({ hunk, context }));
  });
  return new Map(
    [...groupBy(sightings, ({ hunk }) => hunkId(hunk))].map(([id, group]) => {
      const seenIn = [...new Set(group.map(({ context }) => context || 'the default'))];
      const isEverywhere = seenIn.length === contexts.length;
      return [id, { hunk: group[0].hunk, contexts: isEverywhere ? undefined : seenIn }];
    }),
  );
}

function settingHunks(before: Unit, after: Unit): SettingHunk[] {
  const [old, current] = [before.effective().settings, after.effective().settings];
  return [...new Set([...old.keys(), ...current.keys()])].flatMap((key) =>
    hunksBetween(old.get(key) ?? [], current.get(key) ?? [], (a, b) => a.text === b.text).map(
      (hunk) => ({ key, ...hunk }),
    ),
  );
}

function hunkId({ key, removed, added }: SettingHunk): string {
  const origin = added[0] ?? removed[0];
  return JSON.stringify([key, textsOf(removed), textsOf(added), origin && placeKey(origin.at)]);
}

function describe(format: string, hunk: SettingHunk): SettingChange & { units: DiffUnit[] } {
  const { key, removed, added } = hunk;
  const { at } = added[0] ?? removed[0] ?? { at: { path: '' } };
  const origin = { ...locate(at), revision: added.length > 0 ? 'after' : 'before' } as const;
  return { format, key, removed: textsOf(removed), added: textsOf(added), origin, units: [] };
}

function textsOf(values: readonly Value[]): string[] {
  return values.map(({ text, unknown }) => (unknown ? `${text} (not known)` : text));
}

function summarise({ name, kind, path }: Unit, contexts?: readonly string[]): DiffUnit {
  return { unit: name, kind, file: path, ...(contexts && { contexts }) };
}
