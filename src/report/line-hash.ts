import type { Source } from '../base/source.js';
import { encode } from '../workspace/encoding.js';

const WINDOW = 100;
const END_OF_FILE = '\uffff';

/**
 * For each line, the `primaryLocationLineHash` that GitHub's own upload action computes. Code
 * scanning tracks an alert by it, and the action warns about any other value.
 */
export function lineHashes(source: Source | undefined): string[] {
  const text = source ? Buffer.from(encode(source)).toString() : '';
  const units = text.replace(/[ \t]/g, '').replace(/\r\n?/g, '\n') + END_OF_FILE;
  const occurrences = new Map<string, number>();
  const hashes: string[] = [];
  let start = 0;
  do {
    const hash = hashOf(units.slice(start, start + WINDOW).padEnd(WINDOW, '\0'));
    const occurrence = (occurrences.get(hash) ?? 0) + 1;
    occurrences.set(hash, occurrence);
    hashes.push(`${hash}:${occurrence}`);
    start = units.indexOf('\n', start) + 1;
  } while (start > 0);
  return hashes;
}

function hashOf(window: string): string {
  let hash = 0n;
  for (let index = 0; index < window.length; index++) {
    hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(index)));
  }
  return hash.toString(16);
}
