import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache.js';
import type * as CommandLine from './run.js';
import { Tuning } from './tuning.js';

interface Module {
  exports?: unknown;
}

type Wrapper = (module: Module, require: (name: string) => unknown) => void;

/** Runs the command line from the bundle's chunks, with the code that earlier runs compiled. */
export async function launch(hash: string): Promise<void> {
  const cache = new CodeCache(hash);
  const cached = cache.read();
  const loaded = new Map<string, { readonly script: Script; readonly module: Module }>();

  const load = (name: string): unknown => {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- Node's own modules, and the language server
    if (!name.startsWith('./')) return require(name.replace(/^\.\./, '.'));
    const known = loaded.get(name);
    if (known) return known.module.exports;
    const filename = join(__dirname, 'chunks', name);
    const source = `(function (module, require) {${readFileSync(filename, 'utf8')}\n})`;
    const cachedData = cached?.chunks.get(name);
    const script = tuning.withDefaults(() => new Script(source, { filename, cachedData }));
    const module: Module = {};
    loaded.set(name, { script, module });
    (script.runInThisContext() as Wrapper)(module, load);
    return module.exports;
  };

  const tuning = new Tuning(load);
  const { run, partsUsed, whenRunIsLong } = load('./cli-run.cjs') as typeof CommandLine;
  whenRunIsLong(() => {
    tuning.start();
  });
  process.exitCode = await run(process.argv.slice(2), hash);

  const isUsable = ![...loaded.values()].some(({ script }) => script.cachedDataRejected);
  const known = isUsable ? cached : undefined;
  const parts = [...new Set([...(known?.parts ?? []), ...partsUsed])];
  const isComplete = [...loaded.keys()].every((name) => known?.chunks.has(name));
  if (partsUsed.size === 0 || (isComplete && parts.length === known?.parts.length)) return;
  cache.write(() => {
    const fresh = [...loaded].map(
      ([name, { script }]) => [name, tuning.withDefaults(() => script.createCachedData())] as const,
    );
    return { parts, chunks: new Map([...(known?.chunks ?? []), ...fresh]) };
  });
}
