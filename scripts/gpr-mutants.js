// Mutates the cases of test/cases/gpr, and compares buildlint with gprbuild on whether each gets as
// far as the compiler.
// usage: node scripts/gpr-mutants.js [--count N] [--seed S] [--keep FOLDER]
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { seededRandom } from './fuzz/mutate.js';
import { samplesOf } from './fuzz/samples.js';
import { askBuildlint, askGprbuild, compare, configureToolchain } from './gpr-mutants/judges.js';
import { mutate } from './gpr-mutants/mutate.js';

const LEAST_AGREEMENT = 98;
const CASES = fileURLToPath(new URL('../test/cases/gpr', import.meta.url));

const { values: options } = parseArgs({
  options: {
    count: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    keep: { type: 'string' },
  },
});

/** The cases that need nothing from outside. Those that load count thrice: they have more to lose. */
async function readCases() {
  const lines = readFileSync(join(CASES, 'cases.jsonl'), 'utf8').trim().split('\n');
  const samples = new Map(samplesOf('gpr').map((sample) => [sample.name, sample]));
  const cases = [];
  for (const { id, dir, main, config, basis, expect } of lines.map((line) => JSON.parse(line))) {
    if (basis === 'external' || id.includes('#')) continue;
    const subject = { id, main, gpr: config?.gpr ?? {}, files: samples.get(dir).files };
    const { files: buildFiles, errors } = await askBuildlint(join(CASES, dir), subject);
    const weight = expect === 'accept' && errors.length === 0 ? 3 : 1;
    cases.push(...Array(weight).fill({ ...subject, buildFiles }));
  }
  return cases;
}

async function judge(mutant, scratch, toolchain) {
  const cwd = join(scratch, String(mutant.number));
  for (const [path, text] of mutant.files) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text, 'latin1');
  }
  const buildlint = await askBuildlint(cwd, mutant);
  const gprbuild = await askGprbuild(cwd, mutant, toolchain);
  const result = compare(gprbuild, buildlint);
  if (result === 'missed' || result === 'false error') {
    const reason =
      buildlint.errors[0]?.message ?? gprbuild.output.trim().split('\n').slice(0, 3).join(' | ');
    console.log(
      `${result}: mutant ${mutant.number} of ${mutant.id} (${mutant.description}): ${reason}`,
    );
    if (options.keep) cpSync(cwd, join(options.keep, String(mutant.number)), { recursive: true });
  }
  rmSync(cwd, { recursive: true });
  return { result, loads: gprbuild.loads };
}

function summarise(outcomes) {
  const count = (wanted) => outcomes.filter(({ result }) => result === wanted).length;
  const compared = count('agree') + count('missed') + count('false error');
  const agreement = (100 * count('agree')) / compared;
  const loading = outcomes.filter(({ loads }) => loads).length;
  console.log(
    `${outcomes.length} mutants with seed ${options.seed}, of which gprbuild loads ${loading}`,
  );
  console.log(
    `left out: ${count('bare-name import')} with a missing bare-name import, ${count('later program')} with a switch for a later program`,
  );
  console.log(
    `${count('agree')} of ${compared} agree (${agreement.toFixed(1)}%): ${count('missed')} missed, ${count('false error')} false errors`,
  );
  return count('false error') === 0 && agreement >= LEAST_AGREEMENT;
}

const cases = await readCases();
const random = seededRandom(Number(options.seed));
const pending = Array.from({ length: Number(options.count) }, (_, index) => {
  const original = random.pick(cases);
  return { ...original, ...mutate(original, random), number: index + 1 };
});

const scratch = mkdtempSync(join(tmpdir(), 'gpr-mutants-'));
try {
  const toolchain = configureToolchain(scratch);
  const outcomes = [];
  const work = async () => {
    while (pending.length > 0) outcomes.push(await judge(pending.shift(), scratch, toolchain));
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  process.exitCode = summarise(outcomes) ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
