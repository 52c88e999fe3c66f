import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { seededRandom } from '../../scripts/fuzz/mutate.js';
import { samplesOf } from '../../scripts/fuzz/samples.js';
import { mutate } from '../../scripts/gpr-mutants/mutate.js';
import { analyse } from '../../src/engine/analysis.js';
import { openRoot, openTarget, withOverlay } from '../../src/engine/target.js';
import { findingsIn, makeWorkspace } from '../support/workspace.js';
import { common, importing } from './support.js';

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
    const { files, description } = mutate({ ...sample, main: sample.buildFiles[0] }, random);
    const { findings } = (
      await analyse(withOverlay(target, overlayOf(sample.files, files)))
    ).result();
    expect(findings, description).toEqual(await findingsIn(bytesOf(files)));
  }
  expect(first.result().findings).toEqual(await findingsIn(bytesOf(sample.files)));
});

test('an edit of a shared project is forgotten after later ones', async () => {
  const files = { ...common('A := "";'), ...importing('B := Common.A;') };
  const target = await openTarget(openRoot(makeWorkspace(files)), {});
  const edit = async (value) => {
    const content = () => Buffer.from(common(`A := "${value}";`)['common.gpr']);
    const edited = withOverlay(target, new Map([['common.gpr', { content }]]));
    expect((await analyse(edited)).result().findings).toEqual([]);
    return new WeakRef(edited.workspace.read('common.gpr'));
  };
  const first = await edit('first');
  for (const value of ['second', 'third', 'fourth']) await edit(value);

  await setImmediate();
  setFlagsFromString('--expose-gc');
  runInNewContext('gc')();
  expect(first.deref()).toBeUndefined();
});
