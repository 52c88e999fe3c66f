// Builds dist/, or the folder given as the argument.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { commonJsChunks } from './chunks.js';
import { writeDeclarations } from './declarations.js';
import { esbuildPlugin } from './generated-modules.js';
import { indexedLoops } from './indexed-loops.js';
import { licenceNotices } from './licences.js';
import { bundlePage } from './page.js';

const outdir = process.argv[2] ?? 'dist';

// All is CommonJS: Node's loader of ES modules alone would take a tenth of a small run.

/** Spelt out, so that an ES module can import the names. */
const INDEX = `const library = require('./chunks/index.cjs');
${['explain', 'lint', 'openAnalysis', 'UsageError'].map((name) => `exports.${name} = library.${name};\n`).join('')}`;

const { engines } = JSON.parse(readFileSync('package.json', 'utf8'));
const [major, minor] = engines.node.match(/\d+/g);

// An old Node must be able to parse this.
const cli = (hash) => `#!/usr/bin/env node
var version = process.versions.node.split('.').map(Number);
if (version[0] > ${major} || (version[0] === ${major} && version[1] >= ${minor})) {
  require('./launch.cjs').launch('${hash}');
} else {
  console.error(
    'buildlint: Node ${major}.${minor} or later is needed, and this is ' + process.versions.node +
      (process.env.PRE_COMMIT ? '; the hook id buildlint-node brings its own' : '')
  );
  process.exitCode = 2;
}
`;

// The language server is a bundle of its own, which the plain command does not even read.
const serverApart = {
  name: 'server-apart',
  setup(build) {
    build.onResolve({ filter: /\/lsp\/main\.js$/ }, () => ({ path: '../lsp.cjs', external: true }));
  },
};

const COMMON = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // Its build for Node reads the environment, and cannot be trimmed to what is used.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  legalComments: 'none',
  metafile: true,
  plugins: [esbuildPlugin, indexedLoops()],
};

async function bundle(file, options) {
  const { metafile } = await build({ ...COMMON, outfile: join(outdir, file), ...options });
  return Object.keys(metafile.inputs);
}

/** The library and the command line share these, and a run reads only those that it needs. */
async function bundleChunks() {
  const result = await build({
    ...COMMON,
    entryPoints: ['src/index.ts', 'src/cli/run.ts'],
    entryNames: '[name]',
    outdir: 'chunks',
    format: 'esm',
    splitting: true,
    write: false,
    plugins: [...COMMON.plugins, serverApart],
  });
  mkdirSync(join(outdir, 'chunks'), { recursive: true });
  for (const [name, text] of commonJsChunks(result)) {
    write(join('chunks', name), text);
    hash.update(text);
  }
  return Object.keys(result.metafile.inputs);
}

const hash = createHash('sha256');
const write = (file, content, mode) => writeFileSync(join(outdir, file), content, { mode });

rmSync(outdir, { recursive: true, force: true });
const inputs = await Promise.all([
  bundlePage().then((page) => page.inputs),
  bundleChunks(),
  bundle('lsp.cjs', { entryPoints: ['src/lsp/main.ts'], format: 'cjs' }),
  bundle('launch.cjs', { entryPoints: ['src/cli/launch.ts'], format: 'cjs' }),
  bundle('action.js', {
    entryPoints: ['src/action/main.ts'],
    format: 'cjs',
  }),
]);

write('cli.js', cli(hash.digest('hex').slice(0, 32)), 0o755);
write('index.js', INDEX);
write('licenses.txt', licenceNotices(inputs.flat()));
write('package.json', '{ "type": "commonjs" }\n');
writeDeclarations(outdir);
