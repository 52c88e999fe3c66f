import type { Analysis } from '../analysis.js';
import type { Revision } from '../../workspace/revision.js';
import type { Renames } from './compare.js';
import { Moves } from './moves.js';
import { renamesBetween } from './renames.js';

export interface Change {
  readonly before: Analysis;
  readonly after: Analysis;
  /** The paths that differ. */
  readonly touched: ReadonlySet<string>;
  readonly moves: Moves;
  readonly renames: Renames;
}

export function changeBetween(before: Analysis, after: Analysis, revision: Revision): Change {
  const [was, is] = [before.target.workspace, after.target.workspace];
  const moves = new Moves(was, is, revision);
  const renames = renamesBetween(before, after, moves);
  return { before, after, touched: new Set(revision.overlay.keys()), moves, renames };
}
