import { groupBy, lazy } from '../../base/collections.js';
import type { Link, Unit } from '../../model/units.js';
import type { Revision } from '../../workspace/revision.js';
import { type Examination, examine } from '../lint.js';
import { type Resolution, resolveTarget } from '../resolve.js';
import type { Target } from '../target.js';
import { unitsOf } from '../units/units.js';
import type { Renames } from './compare.js';
import { Moves } from './moves.js';
import { renamesBetween } from './renames.js';

/** One revision, resolved and examined. */
export interface State {
  readonly target: Target;
  readonly resolution: Resolution;
  readonly examination: Examination;
  readonly units: () => readonly Unit[];
  /** The imports and parents that a file names. */
  readonly linksIn: (path: string) => readonly Link[];
}

export interface Change {
  readonly before: State;
  readonly after: State;
  /** The paths that differ. */
  readonly touched: ReadonlySet<string>;
  readonly moves: Moves;
  readonly renames: Renames;
}

export async function stateOf(target: Target): Promise<State> {
  return examinedState(target, await resolveTarget(target));
}

export function examinedState(target: Target, resolution: Resolution): State {
  const units = lazy(() => unitsOf(resolution).map(({ unit }) => unit));
  const links = lazy(() =>
    groupBy(
      units().flatMap((unit) => unit.links),
      ({ at }) => at.path,
    ),
  );
  const examination = examine(target, resolution);
  return { target, resolution, examination, units, linksIn: (path) => links().get(path) ?? [] };
}

export function changeBetween(before: State, after: State, revision: Revision): Change {
  const [was, is] = [before.target.workspace, after.target.workspace];
  const moves = new Moves(was, is, revision);
  const renames = renamesBetween({ ...before, workspace: was }, { ...after, workspace: is }, moves);
  return { before, after, touched: new Set(revision.overlay.keys()), moves, renames };
}
