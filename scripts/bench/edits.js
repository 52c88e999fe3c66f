// Edits one file again and again in an open analysis, and prints the heap in MB after each edit.
// usage: node --expose-gc edits.js FOLDER FILE COUNT
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openAnalysis } from '../../dist/index.js';

const [cwd, file, count] = process.argv.slice(2);
const analysis = await openAnalysis({ cwd });
const text = readFileSync(join(cwd, file), 'utf8');
for (let edit = 1; edit <= Number(count); edit++) {
  analysis.update(file, text + '\n'.repeat(edit));
  await analysis.lint();
  globalThis.gc();
  console.log(Math.round(process.memoryUsage().heapUsed / 2 ** 20));
}
