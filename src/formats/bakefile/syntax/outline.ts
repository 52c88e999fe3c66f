import { weaklyCached } from '../../../base/collections.js';
import { nest, type Nesting } from '../../../syntax/braces.js';
import type { Cst } from '../../../syntax/cst.js';
import { isFileList, type Piece, piecesOf, startsLikeStatement } from './pieces.js';
import { mayOpen, rereadingsOf } from './rereadings.js';

export interface Outline extends Nesting<Piece> {
  readonly pieces: readonly Piece[];
}

const ONLY_AT_TOP = new Set(['Template', 'Include', 'Configuration', 'Srcdir', 'Requires']);
const AT_TOP_OR_CONDITIONAL = new Set(['Target', 'Setting']);
const WITHOUT_FILES = new Set(['Configuration', 'Setting']);

/** Each costs a pass over the file. */
const MOST_REREADINGS = 8;

/** Nests the flat match of the recovering grammar. */
export const outlineOf = weaklyCached((root: Cst): Outline => bestOutline(piecesOf(root)));

/** A broken piece is reported anyway, so it takes the blame for a brace wherever it can. */
function bestOutline(written: readonly Piece[]): Outline {
  const outline = (pieces: readonly Piece[]): Outline => ({
    pieces,
    ...nest(pieces, { holds, mayOpen }),
  });
  let best = outline(written);
  const rereadings = written.flatMap((piece) => rereadingsOf(piece, written));
  for (const changed of rereadings.slice(0, MOST_REREADINGS)) {
    if (best.slips.length === 0) break;
    const other = outline(
      best.pieces.map((piece) => changed.find(({ index }) => index === piece.index) ?? piece),
    );
    if (other.slips.length < best.slips.length) best = other;
  }
  return best;
}

function holds(parent: Piece | undefined, child: Piece): boolean {
  if (!parent) return !isFileList(child);
  if (isFileList(parent)) return child.isBroken && !startsLikeStatement(child);
  if (isFileList(child)) return !WITHOUT_FILES.has(parent.node.rule);
  if (ONLY_AT_TOP.has(child.node.rule)) return false;
  return !AT_TOP_OR_CONDITIONAL.has(child.node.rule) || parent.node.text.startsWith('if');
}
