import { describe, expect, test } from 'vitest';
import { briefsIn, text } from '../support/workspace.js';

const bake = (first, above, beside) => ({
  'app/Project.meta': text`
    ${first}
    Project default: App {
      ${above}
      LibraryConfig App, extends: Gone ${beside}
      LibraryConfig Other, extends: Lost
    }
  `,
});

const bakefile = (first, above, beside) => ({
  'app.bkl': text`
    ${first}
    toolsets = gnu;
    ${above}
    program app : gone {} ${beside}
    program other : lost {}
  `,
});

const gpr = (first, above, beside) => ({
  'app.gpr': text`
    ${first}
    abstract project App is
       ${above}
       A := Gone; ${beside}
       B := Lost;
    end App;
  `,
});

const mulle = (first, above) => ({
  '.bootstrap/brews': `${first}\ncmake\n${above}\n\${GONE}\n\${LOST}\n`,
});

/** Each workspace has a finding on line 4, and one of the same rule on line 5. */
describe.for([
  ['bake', '# %', 'unknown-parent', bake],
  ['Bakefile', '// %', 'unknown-parent', bakefile],
  ['Bakefile', '/* % */', 'unknown-parent', bakefile],
  ['GPR', '--  %', 'undefined-variable', gpr],
  ['mulle-bootstrap', '# %', 'undefined-variable', mulle],
])('%s: %s', ([, style, rule, workspace]) => {
  const comment = (words) => style.replace('%', words);
  const left = async (...comments) => (await briefsIn(workspace(...comments))).map(withoutFile);
  const withoutFile = (brief) => brief.slice(brief.indexOf(':') + 1);
  const onLine = (line) => `${line} error ${rule}`;

  test('without a comment both findings show', async () => {
    expect(await left('', '', '')).toEqual([onLine(4), onLine(5)]);
  });

  test.for(['', ': a reason, with a comma'])('a comment covers the next line%s', async (reason) => {
    expect(await left('', comment(`buildlint-ignore ${rule}${reason}`), '')).toEqual([onLine(5)]);
  });

  test('a comment may name several rules', async () => {
    const several = comment(`buildlint-ignore missing-path, ${rule}`);
    expect(await left('', several, '')).toEqual(['3 warning unused-ignore', onLine(5)]);
  });

  test.skipIf(workspace === mulle)('a comment covers its own line', async () => {
    expect(await left('', '', comment(`buildlint-ignore ${rule}`))).toEqual([onLine(5)]);
  });

  test('a comment covers the file', async () => {
    expect(await left(comment(`buildlint-ignore-file ${rule}: a reason`), '', '')).toEqual([]);
  });
});

test.for([
  [
    'what is nested in a statement',
    'app.bkl',
    'toolsets = gnu;\n%\nprogram app {\n  deps = gone;\n}\n',
    '// buildlint-ignore unknown-reference',
  ],
  [
    'the next line of a list',
    'app.gpr',
    'project App is\n for Source_Dirs use (".",\n %\n "gone");\nend App;\n',
    '-- buildlint-ignore missing-path',
  ],
  ["a file's name", '.bootstrap/gits', '%\n', '# buildlint-ignore-file mulle/unknown-setting'],
])('a comment covers %s', async ([, path, content, comment]) => {
  const rule = comment.split(' ').at(-1);
  const briefs = (words) => briefsIn({ [path]: content.replace('%', words), 'main.adb': '' });
  expect(await briefs('')).toEqual([expect.stringContaining(rule)]);
  expect(await briefs(comment)).toEqual([]);
});
