import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildlint } from '../support/process.js';
import { makeWorkspace } from '../support/workspace.js';

async function fixed(content, flag) {
  const cwd = makeWorkspace({ 'main.bkl': content });
  await buildlint(cwd, '--root', '.', flag);
  return readFileSync(join(cwd, 'main.bkl'), 'utf8');
}

test.for([
  [
    'moves srcdir with its comment, and keeps the heading and the line ends',
    '// App\r\ntoolsets = gnu;\r\nsrcdir ..; // top\r\nlibs = m;\r\n',
    '// App\r\nsrcdir ..; // top\r\ntoolsets = gnu;\r\nlibs = m;\r\n',
  ],
  [
    'moves srcdir out of a shared line',
    'requires 1.0; srcdir a; libs = m;',
    'srcdir a;\nrequires 1.0;  libs = m;',
  ],
  [
    'keeps an ignore comment with its statement',
    '// buildlint-ignore bakefile/doubled-flag\nlibs = -lm;\nsrcdir a;',
    'srcdir a;\n// buildlint-ignore bakefile/doubled-flag\nlibs = -lm;\n',
  ],
  [
    'keeps an ignore comment with its statement across other comments',
    '/* buildlint-ignore bakefile/doubled-flag */\n// maths\n\nlibs = -lm;\nsrcdir a;',
    'srcdir a;\n/* buildlint-ignore bakefile/doubled-flag */\n// maths\n\nlibs = -lm;\n',
  ],
  [
    'moves the comments directly above srcdir with it',
    'libs = m; // maths\n// Paths\n\n// why\n/* and\n how */\nsrcdir a;\ndefines = A;\n',
    '// why\n/* and\n how */\nsrcdir a;\nlibs = m; // maths\n// Paths\n\ndefines = A;\n',
  ],
  [
    'leaves the comment that ends the line above srcdir',
    'libs = m; /* one\n// two */\nsrcdir a;\n',
    'srcdir a;\nlibs = m; /* one\n// two */\n',
  ],
  [
    'moves an ignore comment with srcdir across a blank line',
    'libs = m;\r\n// buildlint-ignore bakefile/doubled-flag\r\n\r\nsrcdir a;\r\ndefines = A;\r\n',
    '// buildlint-ignore bakefile/doubled-flag\r\n\r\nsrcdir a;\r\nlibs = m;\r\ndefines = A;\r\n',
  ],
  ['removes a BOM', '\ufefftoolsets = gnu;\n', 'toolsets = gnu;\n'],
  [
    'adds the parentheses that keep the meaning',
    'if (true || false && false || true) {}',
    'if ((true || false) && (false || true)) {}',
  ],
])('--fix %s', async ([, before, after]) => {
  expect(await fixed(before, '--fix')).toBe(after);
});

test.for([
  ['libs = "-lm";', 'libs = "m";'],
  ['libs = m; libs = z;', 'libs = m; libs += z;'],
  ['includedir = a;', 'includedirs = a;'],
  ['if ($config == debug) {}', 'if ($config == Debug) {}'],
])('only --fix-unsafe changes %s', async ([before, after]) => {
  expect(await fixed(before, '--fix')).toBe(before);
  expect(await fixed(before, '--fix-unsafe')).toBe(after);
});
