import { groupBy, lazy } from '../base/collections.js';
import type { Link } from '../model/units.js';
import { type Examination, examine } from './examine.js';
import type { LintResult } from './finding.js';
import { type Resolution, resolveTarget } from './resolve.js';
import { resultOf } from './result.js';
import { Symbols } from './symbols.js';
import type { Target } from './target.js';
import { type FoundUnit, unitsOf } from './units/units.js';

export type Linter = (target: Target) => Promise<LintResult>;

export async function analyse(target: Target): Promise<Analysis> {
  return new Analysis(target, await resolveTarget(target));
}

/** One revision, resolved. Every command reads it, and pays only for what it asks. */
export class Analysis {
  constructor(
    readonly target: Target,
    readonly resolution: Resolution,
  ) {}

  readonly examination = lazy((): Examination => examine(this.target, this.resolution));

  /** Before any baseline. */
  readonly result = lazy((): LintResult => resultOf(this.target, this.examination()));

  readonly units = lazy((): readonly FoundUnit[] => unitsOf(this.resolution));

  readonly symbols = lazy((): Symbols => new Symbols(this.resolution));

  /** The imports and parents that a file names. */
  linksIn(path: string): readonly Link[] {
    return this.#links().get(path) ?? [];
  }

  readonly #links = lazy(() =>
    groupBy(
      this.units().flatMap(({ unit }) => unit.links),
      ({ at }) => at.path,
    ),
  );
}
