// Lints mutated test cases with the bundle, and lists each kind of fault with an input that shows it.
// usage: node scripts/fuzz.js [FORMAT...] [--count N] [--seed N]
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { explain, lint, UsageError } from '../dist/index.js';
import { faultsIn } from './fuzz/invariants.js';
import { mutate, seededRandom } from './fuzz/mutate.js';
import { FORMATS, samplesOf } from './fuzz/samples.js';

const EXPLAIN_EVERY = 10;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { count: { type: 'string', default: '100000' }, seed: { type: 'string', default: '1' } },
});
const scratch = mkdtempSync(join(tmpdir(), 'buildlint-fuzz-'));

/** A wrong name makes `explain` list the units, so it takes one try to learn a right one. */
async function explainSomeUnit(cwd) {
  const refusal = await explain({ cwd, unit: '\0' }).catch((thrown) => thrown);
  if (!(refusal instanceof UsageError)) throw refusal;
  const unit = /there are "([^"\\…]+)"/.exec(refusal.message)?.[1];
  if (unit) await explain({ cwd, unit });
}

async function tryInput(cwd, index) {
  try {
    const result = await lint({ cwd });
    if (index % EXPLAIN_EVERY === 0) await explainSomeUnit(cwd);
    const parses = !result.findings.some(({ rule }) => rule === 'syntax-error');
    return { faults: faultsIn(result, cwd), parses };
  } catch (thrown) {
    return { faults: [`threw ${thrown}`], parses: false };
  }
}

async function fuzz(format) {
  const random = seededRandom(Number(values.seed));
  const samples = samplesOf(format);
  const work = join(scratch, 'work', format);
  for (const { name, root } of samples) cpSync(root, join(work, name), { recursive: true });

  const kinds = new Set();
  let [parsed, slowestMs] = [0, 0];
  for (let index = 0; index < Number(values.count); index++) {
    const [sample, donor] = [random.pick(samples), random.pick(samples)];
    const [cwd, path] = [join(work, sample.name), random.pick(sample.mutable)];
    const original = sample.files.get(path);
    const mutated = mutate(original, donor.files.get(random.pick(donor.mutable)), random);
    writeFileSync(join(cwd, path), mutated, 'latin1');

    const started = performance.now();
    const { faults, parses } = await tryInput(cwd, index);
    slowestMs = Math.max(slowestMs, performance.now() - started);
    if (parses) parsed++;
    for (const fault of faults.filter((kind) => !kinds.has(kind) && kinds.add(kind))) {
      const kept = join(scratch, `${format}-${index}`, sample.name);
      cpSync(cwd, kept, { recursive: true });
      console.log(`${fault}\n  in ${join(kept, path)}`);
    }
    writeFileSync(join(cwd, path), original, 'latin1');
  }
  const figures = `${parsed} parsed, slowest ${Math.round(slowestMs)} ms, ${kinds.size} kinds of fault`;
  console.log(`${format}: ${values.count} inputs, ${figures}`);
  if (kinds.size > 0) process.exitCode = 1;
}

for (const format of positionals.length ? positionals : FORMATS) await fuzz(format);
rmSync(process.exitCode ? join(scratch, 'work') : scratch, { recursive: true });
