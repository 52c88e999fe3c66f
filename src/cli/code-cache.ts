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
import { gunzipSync, gzipSync } from 'node:zlib';

// Compiling the bundle takes longer than checking a small project, so V8's compiled code is kept
// between runs. Node does that itself only from version 22 on.

export interface CachedCode {
  /** V8 compiles a function when it first runs, so the code covers only the parts that were used. */
  readonly parts: readonly string[];
  readonly data: Buffer;
}

// V8 does not check the code that it is given, and crashes on a damaged block. The file is therefore
// wrapped as gzip, for the checksum alone.
const UNCOMPRESSED = { level: 0 };

const KEPT_MS = 30 * 24 * 60 * 60 * 1000;

/** In the user's own cache folder, since whoever can write there can run code. Never fails. */
export class CodeCache {
  readonly #folder = cacheFolder();
  readonly #name: string;

  constructor(bundleHash: string) {
    this.#name = `${bundleHash}-${process.version}-${process.arch}`;
  }

  read(): CachedCode | undefined {
    if (this.#folder === undefined) return undefined;
    try {
      const stored = readFileSync(join(this.#folder, this.#name));
      const content = gunzipSync(stored, { chunkSize: stored.length });
      const headerEnd = content.indexOf('\n');
      const parts = content.toString('utf8', 0, headerEnd).split(' ');
      return { parts, data: content.subarray(headerEnd + 1) };
    } catch {
      return undefined;
    }
  }

  write(parts: readonly string[], createData: () => Buffer): void {
    if (this.#folder === undefined) return;
    const path = join(this.#folder, this.#name);
    const temporary = `${path}.${process.pid}`;
    try {
      mkdirSync(this.#folder, { recursive: true, mode: 0o700 });
      removeOld(this.#folder);
      const content = Buffer.concat([Buffer.from(`${parts.join(' ')}\n`), createData()]);
      writeFileSync(temporary, gzipSync(content, UNCOMPRESSED), { flag: 'wx', flush: true });
      renameSync(temporary, path);
    } catch {
      // A folder that cannot be written costs only time.
    }
  }
}

function cacheFolder(): string | undefined {
  const { NODE_DISABLE_COMPILE_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (NODE_DISABLE_COMPILE_CACHE) return undefined;
  try {
    const base = XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache');
    return isAbsolute(base) ? join(base, 'buildlint') : undefined;
  } catch {
    // A user in a container may have no home.
    return undefined;
  }
}

function removeOld(folder: string): void {
  for (const path of readdirSync(folder).map((name) => join(folder, name))) {
    if (Date.now() - statSync(path).mtimeMs > KEPT_MS) rmSync(path);
  }
}
