import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';
import { CodeCache } from './code-cache.js';
import type * as CommandLine from './run.js';

interface Bundle {
  loadCommandLine(): Promise<typeof CommandLine>;
}

type Wrapper = (module: { exports?: Bundle }, require: NodeJS.Require) => void;

/** Runs the command line from the bundle, with the code that earlier runs compiled. */
export async function launch(path: string, hash: string, require: NodeJS.Require): Promise<void> {
  const cache = new CodeCache(hash);
  const cached = cache.read();
  const source = `(function (module, require) {${readFileSync(path, 'utf8')}\n})`;
  const script = new Script(source, { filename: path, cachedData: cached?.data });
  const module: { exports?: Bundle } = {};
  (script.runInThisContext() as Wrapper)(module, require);
  if (!module.exports) throw new Error(`${path} is damaged; install buildlint again`);

  const { run, partsUsed } = await module.exports.loadCommandLine();
  process.exitCode = await run(process.argv.slice(2));

  const known = (!script.cachedDataRejected && cached?.parts) || [];
  const parts = [...new Set([...known, ...partsUsed])];
  if (parts.length > known.length) cache.write(parts, () => script.createCachedData());
}
