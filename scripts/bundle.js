// Builds dist/, or the folder given as the argument.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { writeDeclarations } from './declarations.js';
import { esbuildPlugin } from './generated-modules.js';
import { licenceNotices } from './licences.js';

const outdir = process.argv[2] ?? 'dist';

const common = {
  outdir,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  legalComments: 'none',
  metafile: true,
  plugins: [esbuildPlugin],
};

// Some of the Action's packages are CommonJS, and require Node's own modules.
const DEFINE_REQUIRE = `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`;

rmSync(outdir, { recursive: true, force: true });
const results = await Promise.all([
  build({
    ...common,
    entryPoints: { cli: 'src/cli/main.ts', index: 'src/index.ts' },
    splitting: true,
    chunkNames: 'chunks/[name]-[hash]',
    alias: { yaml: './node_modules/yaml/browser/index.js' },
  }),
  build({
    ...common,
    entryPoints: { action: 'src/action/main.ts' },
    banner: { js: DEFINE_REQUIRE },
  }),
]);

const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync(join(outdir, 'licenses.txt'), licenceNotices(inputs));
// So that Node takes the bundles for modules also where dist/ is copied on its own.
writeFileSync(join(outdir, 'package.json'), '{ "type": "module" }\n');
writeDeclarations(outdir);
