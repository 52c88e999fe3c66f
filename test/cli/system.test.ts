import { expect, test } from 'vitest';
import { buildlint } from '../support/process.js';
import { makeWorkspace } from '../support/workspace.js';

const FILES = {
  'app.gpr': 'project App is for Source_Dirs use (".\\Src"); end App;',
  'src/app.ads': '',
};

test.for([
  [[], {}, 1],
  [['--os', 'windows'], {}, 0],
  [['--os', 'mingw'], {}, 0],
  [[], { '.buildlint.yml': 'gpr: { os: windows }' }, 0],
  [['--os', 'linux'], { '.buildlint.yml': 'gpr: { os: windows }' }, 1],
])('a GNAT project with Windows paths, %j and %j, exits with %i', async ([args, more, status]) => {
  const ran = await buildlint(makeWorkspace({ ...FILES, ...more }), ...args);
  expect(ran.status).toBe(status);
});
