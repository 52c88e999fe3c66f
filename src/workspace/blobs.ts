import { posix } from 'node:path';
import { cached, groupBy } from '../ir/collections.js';
import { LIMITS } from '../ir/limits.js';
import type { Git } from './git.js';
import type { ReadFailure } from './storage.js';

export interface Blob {
  readonly path: string;
  readonly id: string;
}

type Content = Buffer | ReadFailure;

/**
 * Gives the content of any of these blobs. Asking for one fetches all with its file ending, since
 * starting git for each is slow and fetching every changed file would be wasteful.
 */
export function blobReader(git: Git, blobs: readonly Blob[]): (blob: Blob) => Content {
  const byEnding = groupBy(blobs, ({ path }) => posix.extname(path));
  const batchOf = cached((ending: string) => {
    const ids = (byEnding.get(ending) ?? []).map(({ id }) => id);
    return readBatch(git, ids);
  });
  return ({ path, id }) => batchOf(posix.extname(path)).get(id) ?? 'no-access';
}

function readBatch(git: Git, ids: readonly string[]): Map<string, Content> {
  const contents = new Map<string, Content>();
  const wanted: { readonly id: string; readonly size: number }[] = [];
  const sizes = git.run(['cat-file', '--batch-check'], { input: asInput(ids) }).toString();
  for (const [, id = '', size] of sizes.matchAll(/^(\w+) blob (\d+)$/gm)) {
    if (Number(size) > LIMITS.fileSize.most) contents.set(id, 'too-large');
    else wanted.push({ id, size: Number(size) });
  }

  const output = git.run(['cat-file', '--batch'], { input: asInput(wanted.map(({ id }) => id)) });
  let offset = 0;
  for (const { id, size } of wanted) {
    const start = output.indexOf('\n', offset) + 1;
    contents.set(id, output.subarray(start, start + size));
    offset = start + size + 1;
  }
  return contents;
}

function asInput(ids: readonly string[]): string {
  return ids.map((id) => `${id}\n`).join('');
}
