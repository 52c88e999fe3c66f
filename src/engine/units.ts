import type { Unit } from '../ir/model.js';
import type { Resolution } from './resolve.js';

export interface FoundUnit {
  readonly format: string;
  /** Where the first build that resolves the unit in this way starts. */
  readonly entry: string;
  readonly unit: Unit;
}

export function unitsOf({ formats }: Resolution): FoundUnit[] {
  const found = new Map<Unit, FoundUnit>();
  for (const { name: format, builds } of formats) {
    for (const { entry, build } of builds) {
      for (const unit of build.units()) {
        if (!found.has(unit)) found.set(unit, { format, entry, unit });
      }
    }
  }
  return [...found.values()];
}
