import type { Wording } from '../../../rules/wording.js';
import type { Unit } from '../../model/units.js';
import { brokenInputs } from '../broken.js';
import type { Resolution } from '../resolve.js';

export interface FoundUnit {
  readonly format: string;
  readonly wording: Wording;
  /** Where the first build that resolves the unit in this way starts. */
  readonly entry: string;
  readonly unit: Unit;
  /** The files of that build which could not be read. */
  readonly broken: readonly string[];
}

export function unitsOf({ formats }: Resolution): FoundUnit[] {
  const found = new Map<Unit, FoundUnit>();
  for (const format of formats) {
    for (const [{ entry, build }, broken] of brokenInputs(format)) {
      for (const unit of build.units()) {
        if (!found.has(unit))
          found.set(unit, { format: format.name, wording: format.wording, entry, unit, broken });
      }
    }
  }
  return [...found.values()];
}
