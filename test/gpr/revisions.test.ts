import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/fuzz/mutate.js';
import { samplesOf } from '../../scripts/fuzz/samples.js';
import { mutate } from '../../scripts/gpr-mutants/mutate.js';
import { analyse } from '../../src/engine/analysis.js';
import { openRoot, openTarget, withOverlay } from '../../src/engine/target.js';
import { findingsIn, makeWorkspace } from '../support/workspace.js';

const bytesOf = (files) =>
  Object.fromEntries([...files].map(([path, text]) => [path, Buffer.from(text, 'latin1')]));

function overlayOf(original, edited) {
  const changed = [...new Set([...original.keys(), ...edited.keys()])].filter(
    (path) => original.get(path) !== edited.get(path),
  );
  const bytes = bytesOf(edited);
  return new Map(
    changed.map((path) => [path, edited.has(path) ? { content: () => bytes[path] } : null]),
  );
}

const withSeveralProjects = samplesOf('gpr')
  .map((sample) => ({
    ...sample,
    buildFiles: sample.mutable.filter((path) => path.endsWith('.gpr')),
  }))
  .filter(({ buildFiles }) => buildFiles.length > 1);

test.for(withSeveralProjects)('an edit of $name is judged like a fresh copy', async (sample) => {
  const random = seededRandom(sample.name.length);
  const target = await openTarget(openRoot(makeWorkspace(bytesOf(sample.files))), {});
  const first = await analyse(target);

  for (let round = 0; round < 4; round++) {
    const { files, description } = mutate(sample, random);
    const { findings } = (
      await analyse(withOverlay(target, overlayOf(sample.files, files)))
    ).result();
    expect(findings, description).toEqual(await findingsIn(bytesOf(files)));
  }
  expect(first.result().findings).toEqual(await findingsIn(bytesOf(sample.files)));
});
