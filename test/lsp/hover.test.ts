import { describe, expect, test } from 'vitest';
import { editorOn } from '../support/editor.js';
import { hoversOn } from '../support/hovers.js';

const PLAIN = { capabilities: { textDocument: { hover: { contentFormat: ['plaintext'] } } } };

/** Gives hovers as plain text, without blank lines. */
async function hoverLinesOn(files, params = {}) {
  const text = await hoversOn(files, { ...PLAIN, ...params });
  return { editor: text.editor, hover: async (...place) => (await text(...place))?.split(/\n+/) };
}

const BASE = `abstract project Base is
   type Modes is ("debug", "release");
   Mode : Modes := external ("MODE", "debug");
   Flags := ("-gnatwa");
   Early := Flags;
   case Mode is
      when "debug" => Flags := Flags & "-g";
      when "release" => Flags := Flags & "-O2";
   end case;
   for Object_Dir use "obj";
   package Compiler is
      for Switches ("Ada") use Flags;
   end Compiler;
end Base;
`;

const heir = (name, body = '') => `with "base";
abstract project ${name} is
   package Compiler extends Base.Compiler is
      ${body}
   end Compiler;
end ${name};
`;

const ADDS = `for Switches ("Ada") use Compiler'Switches ("Ada") & "-gnata";`;

describe('GNAT projects', () => {
  const FILES = {
    'base.gpr': BASE,
    'same.gpr': heir('Same'),
    'more.gpr': heir('More', ADDS),
    'other.gpr': heir('Other', 'for Switches ("Ada") use ("-O3");'),
    'user.gpr': 'with "base";\nabstract project User is\nend User;\n',
  };

  test('an attribute shows its parts, its other scenarios and the heirs that differ', async () => {
    const { hover } = await hoverLinesOn(FILES);
    expect(await hover('base.gpr', 'Switches')).toEqual([
      `attribute Compiler'Switches ("Ada")`,
      '- -gnatwa — base.gpr:4, through Flags',
      '- -g — base.gpr:7, in the case Mode = "debug", through Flags',
      'Otherwise',
      '- for MODE=release: -gnatwa, -O2 — base.gpr:8',
      'Different in 2 of 3 heirs',
      '- More: adds -gnata — more.gpr:4',
      '- Other: -O3 — other.gpr:4',
    ]);
  });

  test('an attribute in a heir shows what it drops, and why', async () => {
    const { hover } = await hoverLinesOn(FILES);
    const lines = await hover('other.gpr', 'Switches');
    expect(lines.slice(1, 3)).toEqual(['- -O3 — other.gpr:4', 'Dropped']);
    expect(lines[3]).toMatch(/^- -gnatwa, -g — base.gpr:12: .* \(other.gpr:4\)$/);
    expect(await hover('more.gpr', 'Switches')).not.toContain('Dropped');
  });

  test('a variable has its last value where it is written, and that of the moment where it is read', async () => {
    const { hover } = await hoverLinesOn(FILES);
    expect(await hover('base.gpr', 'Flags')).toEqual([
      'variable Flags',
      '- -gnatwa — base.gpr:4',
      '- -g — base.gpr:7, in the case Mode = "debug"',
      'Otherwise',
      '- for MODE=release: -gnatwa, -O2 — base.gpr:8',
    ]);
    expect(await hover('base.gpr', 'Flags;')).toEqual(['variable Flags', '- -gnatwa — base.gpr:4']);
    expect(await hover('base.gpr', 'Flags := Flags & "-O2"')).toContain(
      '- Flags & "-O2" — base.gpr:8: not taken, since Mode = "debug" (base.gpr:6)',
    );
  });

  test('an assignment is dropped only if nothing keeps its value', async () => {
    const { hover } = await hoverLinesOn({
      'p.gpr': `abstract project P is
   Lost := "a";
   Lost := "b";
   Kept := "a";
   Kept := Kept & "b";
   Kept := Kept & "c";
end P;`,
    });
    expect((await hover('p.gpr', 'Lost')).slice(2)).toEqual([
      'Dropped',
      expect.stringMatching(/^- a — p.gpr:2: .* \(p.gpr:3\)$/),
    ]);
    expect(await hover('p.gpr', 'Kept')).toEqual(['variable Kept', '- abc — p.gpr:6']);
  });

  test('the scenario of the settings is the one that is shown first', async () => {
    const scenario = { gpr: { externals: { MODE: 'release' } } };
    const { hover } = await hoverLinesOn(FILES, { initializationOptions: { scenario } });
    expect(await hover('base.gpr', 'Mode is')).toEqual([
      'variable Mode',
      '- release — base.gpr:3, given for the external MODE',
      'Otherwise',
      '- for MODE=debug: debug — base.gpr:3',
    ]);
  });

  test('a project shows its settings at its name, in an import and in a prefix', async () => {
    const { hover } = await hoverLinesOn(FILES);
    const places = [
      ['base.gpr', 'Base'],
      ['user.gpr', 'base'],
      ['same.gpr', 'Base.'],
    ];
    for (const place of places) {
      expect((await hover(...place)).slice(1)).toEqual([
        '- object_dir: obj — base.gpr:10',
        "- compiler'switches(ada): -gnatwa, -g — base.gpr:4",
        'Otherwise',
        '- for MODE=release',
        "  - compiler'switches(ada): -gnatwa, -O2 — base.gpr:8",
      ]);
    }
    expect((await hover('more.gpr', 'Compiler')).slice(0, 2)).toEqual([
      'package More.Compiler',
      "- compiler'switches(ada): -gnatwa, -g, -gnata — base.gpr:4, more.gpr:4",
    ]);
    expect((await hover('more.gpr', 'Compiler is'))[0]).toBe('package Base.Compiler — base.gpr:11');
    expect(await hover('base.gpr', 'end case')).toBeUndefined();
  });

  test('an attribute that is not handed down says so, if there is a heir', async () => {
    const child = 'abstract project Child extends "base" is\nend Child;\n';
    const remark = 'The projects that extend this one do not inherit this attribute.';
    const extended = await hoverLinesOn({ 'base.gpr': BASE, 'child.gpr': child });
    expect(await extended.hover('base.gpr', 'Object_Dir')).toContain(remark);
    expect(await extended.hover('base.gpr', 'Switches')).toContain('The same in 1 heir.');
    const imported = await hoverLinesOn(FILES);
    expect(await imported.hover('base.gpr', 'Object_Dir')).not.toContain(remark);
  });

  test('what is not known is shown as unknown', async () => {
    const { hover } = await hoverLinesOn({
      'p.gpr': `with "absent";
abstract project P extends "gone" is
   Home := external ("HOME");
   package Compiler extends Absent.Compiler is
      for Switches ("Ada") use Absent.Flags & "-g";
   end Compiler;
end P;`,
    });
    expect(await hover('p.gpr', 'Home')).toContain('- external ("HOME") — p.gpr:3, not known here');
    expect(await hover('p.gpr', 'Flags')).toContain('- Absent.Flags — p.gpr:5, not known here');
    expect(await hover('p.gpr', 'P extends')).toContain('What it inherits from gone is not known.');
    expect((await hover('p.gpr', 'Compiler')).at(-1)).toMatch(/renames or extends is not known/);
  });

  test('a half-typed file is answered from its sound statements, and says so', async () => {
    const { editor, hover } = await hoverLinesOn(FILES);
    await editor.edit('base.gpr', BASE.replace('"obj";', '"out";\n   for Exec_Dir use ;'));
    expect(await hover('base.gpr', 'Object_Dir')).toEqual([
      'attribute Object_Dir',
      '- out — base.gpr:10',
      'This file has syntax errors, so only its sound statements count.',
    ]);
    expect((await hover('more.gpr', 'Switches')).at(-1)).toBe(
      'This may be incomplete, since base.gpr cannot be read in full.',
    );
  });

  test('a base with many heirs that all differ has a short hover', async () => {
    const heirs = Array.from({ length: 150 }, (_, index) => [
      `p${index}.gpr`,
      heir(`P${index}`, ADDS.replace('-gnata', `-D${index}`)),
    ]);
    const { hover } = await hoverLinesOn({ 'base.gpr': BASE, ...Object.fromEntries(heirs) });
    const lines = await hover('base.gpr', 'Switches');
    expect(lines).toContain('Different in 150 heirs');
    expect(lines.at(-1)).toBe('- and 144 more');
    expect(lines).toHaveLength(13);
  });
});

describe('mulle-bootstrap', () => {
  const FILES = {
    '.bootstrap/repositories': '# libraries\n${HOST}/zlib;;${BRANCH:-release}\n${HOST}/png\n',
    '.bootstrap/HOST': 'https://example.invalid\n',
    '.bootstrap/HOST.darwin': 'https://mac.invalid\n',
    '.bootstrap/settings/CC': 'gcc\n',
    '.bootstrap/zlib.build/CC.mingw': 'cl\n',
  };

  test('a variable shows its value on each system, where it is written and where it is read', async () => {
    const { hover } = await hoverLinesOn(FILES);
    const read = await hover('.bootstrap/repositories', 'HOST');
    expect(read).toEqual([
      'variable HOST, for system linux',
      '- https://example.invalid — .bootstrap/HOST:1',
      'Otherwise',
      '- for system darwin: https://mac.invalid — .bootstrap/HOST.darwin:1',
    ]);
    expect((await hover('.bootstrap/HOST', 'https'))[1]).toBe('- https://example.invalid — HOST:1');
    expect(await hover('.bootstrap/repositories', 'BRANCH')).toEqual([
      'variable BRANCH',
      '- release — repositories:2, by default for BRANCH',
    ]);
    expect(await hover('.bootstrap/repositories', 'libraries')).toBeUndefined();
  });

  test('a shared setting shows the repositories that end up with another', async () => {
    const { hover } = await hoverLinesOn(FILES);
    expect(await hover('.bootstrap/settings/CC', 'gcc')).toEqual([
      'setting CC',
      '- gcc — CC:1',
      'Different in 1 of 2 heirs',
      '- zlib for system mingw: cl — .bootstrap/zlib.build/CC.mingw:1',
    ]);
  });

  test('a setting that is overridden shows the winner, and why it is dropped', async () => {
    const { hover } = await hoverLinesOn({
      '.bootstrap/repositories': 'https://example.invalid/zlib\n',
      '.bootstrap/zlib.build/CC': 'gcc\n',
      '.bootstrap/overrides/CC': 'clang\n',
    });
    expect(await hover('.bootstrap/zlib.build/CC', 'gcc')).toEqual([
      'setting CC in zlib',
      '- clang — .bootstrap/overrides/CC:1, imposed by overrides',
      'Dropped',
      expect.stringMatching(/^- gcc — CC:1: .*overrides/),
    ]);
  });

  test('a repository shows its settings, and what is fetched', async () => {
    const { hover } = await hoverLinesOn(FILES);
    expect(await hover('.bootstrap/repositories', 'zlib')).toEqual([
      'repository zlib, for system linux',
      '- CC: gcc — .bootstrap/settings/CC:1',
      'Otherwise',
      '- for system mingw',
      '  - CC: cl — .bootstrap/zlib.build/CC.mingw:1',
      'Fetched into "stashes/zlib" from "https://example.invalid/zlib", branch "release".',
    ]);
  });

  test('a variable from git is unknown, and one without a file is not set', async () => {
    const { hover } = await hoverLinesOn({
      '.bootstrap/repositories': '${NONE}/a;;${GIT_BRANCH}\n',
    });
    expect(await hover('.bootstrap/repositories', 'GIT')).toEqual([
      'variable GIT_BRANCH',
      '- ${GIT_BRANCH} — repositories:1, not known here',
    ]);
    expect(await hover('.bootstrap/repositories', 'NONE')).toEqual(['variable NONE', 'Not set.']);
  });
});

describe('Markdown', () => {
  const markdownHoversOn = (files) =>
    hoversOn(files, { capabilities: { textDocument: { hover: { contentFormat: ['markdown'] } } } });

  test('links lead to file and line, and the range is the name', async () => {
    const text = 'abstract project P is\r\n   A := "😀"; B := A;\r\nend P;\r\n';
    const editor = await editorOn({ 'é (1)/p.gpr': text });
    const hover = await editor.request('textDocument/hover', editor.within('é (1)/p.gpr', 'B :='));
    expect(hover.range).toEqual({
      start: { line: 1, character: 14 },
      end: { line: 1, character: 15 },
    });
    expect(hover.contents.kind).toBe('markdown');
    const [, url] = /^- `😀` — \[p\.gpr:2\]\(([^()\s]+)\), through/m.exec(hover.contents.value);
    expect(editor.pathOf(url)).toBe('é (1)/p.gpr');
    expect(new URL(url).hash).toBe('#L2');
  });

  test('files of one name have different labels', async () => {
    const hover = await markdownHoversOn({
      'app/.bootstrap/repositories': 'https://example.invalid/zlib\n',
      'app/.bootstrap/settings/CC': 'cc\n',
      'app/.bootstrap/zlib.build/CC': 'gcc\n',
      'app/stashes/zlib/.bootstrap/zlib.build/CC': 'clang\n',
    });
    const markdown = await hover('app/.bootstrap/zlib.build/CC', 'gcc');
    for (const label of ['CC', 'settings/CC', 'stashes/zlib/.bootstrap/zlib.build/CC'])
      expect(markdown).toContain(`[${label}:1]`);
  });

  test('text from a file stays text', async () => {
    const hover = await markdownHoversOn({
      '.bootstrap/repositories': 'https://example.invalid/[a](b)<i>/zlib\n',
      '.bootstrap/settings/CC': '`` [a](b) <i>\n',
    });
    const markdown = await hover('.bootstrap/repositories', 'zlib');
    expect(markdown).toContain('``` `` [a](b) <i> ```');
    expect(markdown).toContain('https\\://example.invalid/\\[a\\](b)\\<i\\>/zlib');
  });

  test('a long value is cut short', async () => {
    const items = Array.from({ length: 500 }, (_, index) => `"${'x'.repeat(300)}${index}"`);
    const hover = await markdownHoversOn({
      'p.gpr': `abstract project P is\n Long := (${items.join(',\n\n')});\nend P;`,
    });
    const markdown = await hover('p.gpr', 'Long');
    expect(markdown).toMatch(/- and 488 more$/);
    expect(markdown).not.toContain('x'.repeat(101));
  });
});

test('a unit shows the settings that it loses, but not a value that gives way to another', async () => {
  const { hover } = await hoverLinesOn({
    'base.gpr': BASE,
    'app.gpr': 'abstract project App extends "base" is\nend App;\n',
  });
  const lines = await hover('app.gpr', 'App');
  expect(lines.slice(lines.indexOf('Dropped') + 1, lines.indexOf('Otherwise'))).toEqual([
    '- object_dir: obj — base.gpr:10: not inherited from Base',
  ]);
});
