import {
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import { attempt } from './attempt.js';

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/**
 * In the user's own cache folder, since whoever can write there can run code. Never fails. To show
 * damage, the file holds its content twice: comparing costs a tenth of loading Node's checksums.
 */
export class CacheFile {
  readonly #folder = cacheFolder();

  constructor(private readonly name: string) {}

  /** Absent if it is missing or damaged. */
  read<Content>(decode: (bytes: Buffer) => Content): Content | undefined {
    const folder = this.#folder;
    if (folder === undefined) return undefined;
    return attempt(() => {
      const stored = readFileSync(join(folder, this.name));
      const content = stored.subarray(0, stored.length >> 1);
      return content.equals(stored.subarray(content.length)) ? decode(content) : undefined;
    });
  }

  /** A folder that cannot be written costs only time. */
  write(encode: () => readonly Uint8Array[]): void {
    const folder = this.#folder;
    if (folder === undefined) return;
    const path = join(folder, this.name);
    const temporary = `${path}.${process.pid}`;
    attempt(() => {
      mkdirSync(folder, { recursive: true, mode: 0o700 });
      removeOld(folder);
      const content = encode();
      writeFileSync(temporary, Buffer.concat([...content, ...content]), {
        flag: 'wx',
        mode: 0o600,
      });
      renameSync(temporary, path);
    });
  }
}

function cacheFolder(): string | undefined {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  // A user in a container may have no home.
  const base = attempt(() => XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'));
  return base !== undefined && isAbsolute(base) ? join(base, 'buildlint') : undefined;
}

function removeOld(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(path).mtimeMs > KEPT_MS) rmSync(path);
  }
}
