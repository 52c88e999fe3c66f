import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { APP, block, fixed, inMain, LIB, library } from './support.js';

test.for([
  ['Files src/*.c # all', 'Files "src/*.c" # all', true],
  ['Set A, value: 1.0', 'Set A, value: "1.0"', true],
  ['IncludeDirs "a"', 'IncludeDir "a"', false],
  ['IncludeDir "..\\\\tools\\inc"', 'IncludeDir "../tools/inc"', false],
  ['ExcludeFiles "./a.c"', 'ExcludeFiles "a.c"', false],
  ['Files "Lib/x.c"', 'Files "lib/x.c"', false],
  ['IncludeDir "$(projectdir)/a"', 'IncludeDir "$(ProjectDir)/a"', false],
  ['IncludeDir lib\nDependency lib', 'IncludeDir "./lib"\nDependency lib', false],
  [
    block('Files "*"', 'Flags "-g"', 'Flags "-O"'),
    block('Files "*"', 'Flags "-g"', 'Flags add: "-O"'),
    false,
  ],
])('%j', async ([wrong, right, safe]) => {
  const files = { ...inMain(wrong), [LIB]: library(), 'app/lib/x.c': '' };
  expect(await fixed(files)).toEqual({ safe, text: inMain(right)[APP] });
});

test('bare carriage returns become line feeds', async () => {
  const text = inMain()[APP];
  expect(await fixed({ [APP]: text.replaceAll('\n', '\r') })).toEqual({ safe: true, text });
});

test('the BOM of a roots.bake is removed', async () => {
  expect(await findingsIn({ ...inMain(), 'roots.bake': '\ufeff.\n' })).toMatchObject([
    { rule: 'missing-path', level: 'error', line: 1, fix: { safe: true } },
  ]);
});
