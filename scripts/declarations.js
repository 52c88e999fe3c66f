import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const ts = createRequire(import.meta.url)('typescript');

/** Writes the types of the library, and of the modules that those mention. */
export function writeDeclarations(outdir) {
  writeFileSync(join(outdir, 'index.d.ts'), "export * from './types/src/index.js';\n");
  const modules = new Set(['src/index']);
  for (const module of modules) {
    const { outputText } = ts.transpileDeclaration(readFileSync(`${module}.ts`, 'utf8'), {});
    const output = join(outdir, 'types', `${module}.d.ts`);
    mkdirSync(dirname(output), { recursive: true });
    writeFileSync(output, outputText);
    for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
      if (!fileName.startsWith('.')) throw new Error(`the types of ${module} need ${fileName}`);
      modules.add(join(dirname(module), fileName.replace(/\.js$/, '')));
    }
  }
}
