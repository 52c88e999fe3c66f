import type { Verdict } from '../../../model/verdict.js';
import type { GprOptions } from '../../options.js';

/** The engine that the configuration picks; absent if both count. */
export type Engine = GprOptions['engine'];

export const REFUSED: Verdict = { outcome: 'refused' };
export const GPRBUILD_REFUSES: Verdict = { refusedOnlyBy: 'gprbuild' };
export const GPR2_REFUSES: Verdict = { refusedOnlyBy: 'GPR2' };

/** Where one engine is picked, its refusals are plain refusals and the other's are nothing. */
export function underEngine<Judged extends Verdict>(
  all: Iterable<Judged>,
  engine: Engine,
): Judged[] {
  if (!engine) return [...all];
  return [...all].flatMap((judged) => {
    if (!judged.refusedOnlyBy) return [judged];
    const isOwn = judged.refusedOnlyBy.toLowerCase() === engine;
    return isOwn ? [{ ...judged, ...REFUSED, refusedOnlyBy: undefined }] : [];
  });
}
