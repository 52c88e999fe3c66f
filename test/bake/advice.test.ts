import { expect, test } from 'vitest';
import { findingsIn } from '../support/workspace.js';
import { adapt, app, block, inMain, LIB, library, main, project, testRows } from './support.js';

const targeting = (target: string, ...body: string[]): Record<string, string> => ({
  ...app(
    project(main('IncludeDir inc', 'Scope board, value: "eval-1"')),
    adapt('Adapt', `CustomConfig ${target}`, ...body),
  ),
  [LIB]: library(),
});
const asking = (head: string, scope = ''): Record<string, string> =>
  app(
    project(main('Scope board, value: "eval-1"')),
    block(head, scope, 'CustomConfig Main, type: extend'),
  );
const ROOTS = { 'roots.bake': '., 1', [LIB]: library() };

test.for<[string, Record<string, string>]>([
  ['did you mean "Main"?', targeting('Mian, type: extend')],
  ['write project: "lib"', targeting('Lib, type: extend')],
  ['did you mean "lib"?', targeting('Lib, project: lbi, type: extend')],
  ['the adapt is strict', targeting('Main, type: extend, strict: true')],
  ['did you mean "inc"?', targeting('Main, type: remove', 'IncludeDir icn')],
  ['every attribute that it sets', targeting('Main, type: remove', 'IncludeDir inc, system: true')],
  [
    'no project for __THIS__',
    {
      ...inMain(),
      'x/Adapt.meta': block('If', 'CustomConfig Main, project: __THIS__, type: extend'),
    },
  ],
  ['so bake always applies this Unless', asking('Unless os: linux')],
  ['so bake never applies this If', asking('If os: linux')],
  ['so bake never matches that item', asking('If os: "Mac;linux"')],
  ['is a keyword', asking('If mainConfig: __ALL__')],
  ['did you mean "board"?', asking('If', 'Scope borad, value: a')],
  ['"*" matches only letters', asking('If', 'Scope board, value: "eval*"')],
  ['did you mean "lib"?', { ...inMain('Dependency lbi'), ...ROOTS }],
  ['only the letter case differs', { ...inMain('Dependency Lib'), ...ROOTS }],
  [
    '"x/os" is beyond the roots',
    { ...inMain('Dependency os'), ...ROOTS, 'x/os/Project.meta': library() },
  ],
  ['has only "Lib"', { ...inMain('Dependency lib, config: X'), ...ROOTS }],
  ['its Project has no default:', inMain('Dependency app')],
  ['has default: off', app(project('CustomConfig A, default: off', main('Dependency config: A')))],
  ['has default: off', app(project('CustomConfig A, default: off', 'CustomConfig B, extends: A'))],
  ['no config that is switched on', app(project('CustomConfig A, default: off'))],
  [
    'no build here reaches it',
    app(project(main(), block('CustomConfig A', 'Dependency config: B'))),
  ],
  ['a backslash separates no folders', inMain('Files "src\\a.c"')],
  ['did you mean "src/main.c"?', { ...inMain('Files "src/mian.c"'), 'app/src/main.c': '' }],
  ['byte-order mark', { ...inMain(), 'roots.bake': '\ufeff.' }],
  ['it belongs in Files or Compiler', inMain('Define A')],
  ['has one main step', app(project(block('CustomConfig A', 'Touch a', 'Remove b')))],
  [
    'A -> B -> A',
    app(
      project(
        'CustomConfig C, extends: B',
        'CustomConfig A, extends: B',
        'CustomConfig B, extends: A',
      ),
    ),
  ],
])('%s', async ([words, files]) => {
  const findings = await findingsIn(files);
  expect(findings.map(({ message, remedy }) => `${message} ${remedy}`)).toEqual([
    expect.stringContaining(words),
  ]);
});

testRows('values', [
  ['mergeInc', app(project('CustomConfig A, mergeInc: some')), ['error invalid-value: some']],
  ['an internal attribute', inMain('IncludeDir a, line_number: 3'), []],
  ['infix', inMain('IncludeDir a, infix: top'), ['error invalid-value: top']],
  [
    'empty endings',
    inMain(block('Toolchain', block('Compiler C', 'SrcFileEndings ""'))),
    ['error invalid-value: ""'],
  ],
  [
    'a step without a path',
    inMain(block('PreSteps', 'MakeDir', 'Sleep')),
    ['error invalid-value: MakeDir'],
  ],
  [
    'an adapt without a name',
    app(project(main()), block('If', 'CustomConfig type: extend')),
    ['error invalid-value: CustomConfig type: extend'],
  ],
  [
    'four parts of a version',
    app(project('RequiredBakeVersion minimum: "1.2.3.4", maximum: "3."', main())),
    ['error invalid-value: "1.2.3.4"'],
  ],
  [
    'a maximum that is too low',
    app(project('RequiredBakeVersion minimum: "1.99", maximum: "2.71"', main())),
    ['error bake/required-version: "2.71"'],
  ],
  [
    'echo',
    inMain(block('PreSteps', 'Touch a, echo: no', 'Touch b, echo: ""')),
    ['warning bake/ignored-value: no'],
  ],
  [
    'a variable in default',
    inMain('IncludeDir a, default: "$(A)"'),
    ['warning bake/ignored-value: "$(A)"'],
  ],
  ['a default config named off', app(block('Project default: off', 'CustomConfig off')), []],
  [
    'numbers and lists',
    inMain(block('PreSteps', 'CommandLine ["a", "b"], validExitCodes: [0x1f, -1]')),
    [],
  ],
  [
    'InternalDefines in its place',
    app(
      project(
        block(
          'CustomConfig A',
          block('DefaultToolchain GCC', block('Compiler C', 'InternalDefines d')),
        ),
      ),
    ),
    [],
  ],
  ['an escape in plain text', inMain('Description "a\\b\\c\\n"', 'Set A, value: "c:\\x\\t"'), []],
  [
    'an escape in a folder',
    inMain('Toolchain outputDir: "out\\release"'),
    ['warning bake/accidental-escape: "out\\release"'],
  ],
]);
