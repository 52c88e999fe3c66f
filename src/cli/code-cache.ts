import { CacheFile } from '../host/cache-file.js';

// Compiling the bundle takes longer than checking a small project, so V8's compiled code is kept
// between runs. Node does that itself only from version 22 on.

export interface CachedCode {
  /** V8 compiles a function when it first runs, so the code covers only the parts that were used. */
  readonly parts: readonly string[];
  readonly chunks: ReadonlyMap<string, Buffer>;
}

/** The first line of the file. The code of the chunks follows, in this order. */
interface Header {
  readonly parts: readonly string[];
  readonly sizes: readonly (readonly [chunk: string, bytes: number])[];
}

export class CodeCache {
  readonly #file: CacheFile | undefined;

  constructor(bundleHash: string) {
    if (process.env.NODE_DISABLE_COMPILE_CACHE) return;
    this.#file = new CacheFile(`${bundleHash}-${process.version}-${process.arch}`);
  }

  read(): CachedCode | undefined {
    return this.#file?.read((content) => {
      let start = content.indexOf('\n') + 1;
      const { parts, sizes } = JSON.parse(content.toString('utf8', 0, start)) as Header;
      const chunks = sizes.map(
        ([name, size]) => [name, content.subarray(start, (start += size))] as const,
      );
      return { parts, chunks: new Map(chunks) };
    });
  }

  write(create: () => CachedCode): void {
    this.#file?.write(() => {
      const { parts, chunks } = create();
      const header: Header = {
        parts,
        sizes: [...chunks].map(([name, { length }]) => [name, length]),
      };
      return [Buffer.from(`${JSON.stringify(header)}\n`), ...chunks.values()];
    });
  }
}
