import { closure, weaklyCached, groupBy } from '../base/collections.js';
import type { Build } from './build.js';
import type { Reading, Readings } from './topics.js';
import type { Effective, Unit, UnitId } from './units.js';

/** They keep an answer quick where thousands of builds or heirs share a file. */
const MOST_BUILDS = 100;
const MOST_UNITS = 300;

const unitsOf = weaklyCached((build: Build): readonly Unit[] => build.units());

export const effectiveOf = weaklyCached((unit: Unit): Effective => unit.effective());

export function unitsIn(builds: readonly Build[]): { units: Unit[]; isPartial: boolean } {
  const units = new Set(builds.slice(0, MOST_BUILDS).flatMap(unitsOf));
  return { units: [...units], isPartial: builds.length > MOST_BUILDS };
}

export function idKey({ name, path }: UnitId): string {
  return `${path}\0${name}`;
}

/** One setting of a unit, and of all that inherit from it or that it adapts. */
export function readingsOf(builds: readonly Build[], holder: UnitId, key: string): Readings {
  const { units, isPartial } = unitsIn(builds);
  const own = units.filter((unit) => idKey(unit) === idKey(holder));
  const heirs = heirsOf(holder, units);
  const read = (some: readonly Unit[]): Reading[] =>
    some.slice(0, MOST_UNITS).flatMap((unit) => readingsOfUnit(unit, key));
  return {
    readings: read(own),
    heirs: read(heirs),
    isPartial: isPartial || Math.max(own.length, heirs.length) > MOST_UNITS,
  };
}

function heirsOf(holder: UnitId, units: readonly Unit[]): Unit[] {
  const handovers = units.flatMap((heir) =>
    heir.links.filter(({ kind }) => kind !== 'imports').map(({ to }) => ({ heir, from: to })),
  );
  const byGiver = groupBy(handovers, ({ from }) => idKey(from));
  const next = (id: UnitId): Unit[] => byGiver.get(idKey(id))?.map(({ heir }) => heir) ?? [];
  const heirs = closure(next(holder), next);
  return units.filter((unit) => heirs.has(unit) && idKey(unit) !== idKey(holder));
}

function readingsOfUnit(unit: Unit, key: string): Reading[] {
  const { settings, losses } = effectiveOf(unit);
  return [unit.context, ...(unit.alsoIn ?? [])].map((context) => ({
    holder: unit,
    context,
    values: settings.get(key),
    losses: () => losses.filter((loss) => loss.key === key),
  }));
}
