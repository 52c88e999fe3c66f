import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { format as gpr } from '../rules/gpr/index.js';
import { run as runCommandLine } from '../src/cli/run.js';
import { lint } from '../src/index.js';
import { NODE, PROJECT, run } from './support/process.js';
import { dependent, MISNAMED, SHARED, withMissing } from './support/projects.js';
import { brief, briefsIn, findingsIn, makeWorkspace } from './support/workspace.js';

/** Each has one error, on its last line but one or its last. */
const SAMPLES = [
  {
    format: 'bake',
    path: 'app/Project.meta',
    mark: '#',
    content:
      'Project {\n  ExecutableConfig Main {\n    DefaultToolchain GCC\n    Files "gone.c"\n  }\n}\n',
    nested: (depth) => `${'Project {\n'.repeat(depth)}${'}\n'.repeat(depth)}`,
  },
  {
    format: 'Bakefile',
    path: 'app.bkl',
    mark: '//',
    content: 'toolsets = gnu;\nprogram app {\n  defines = "$(nothing)";\n}\n',
    nested: (depth) => `${'if (true) {\n'.repeat(depth)}${'}\n'.repeat(depth)}`,
  },
  {
    format: 'GPR',
    path: 'app.gpr',
    mark: '--',
    content: withMissing('App', 'gone'),
    nested: (depth) => `project App is X := ${'('.repeat(depth)}"a"${')'.repeat(depth)}; end App;`,
  },
  {
    format: 'mulle-bootstrap',
    path: '.bootstrap/brews',
    mark: '#',
    content: 'zlib\n${NOTHING}\n',
    nested: (depth) => `${'${A:-'.repeat(depth)}a${'}'.repeat(depth)}\n`,
  },
];

const SHIFT_JIS_COMMENT = Buffer.from([0x93, 0xfa, 0x96, 0x7b, 0x8c, 0xea, 0x95, 0x5c]);

const placesOf = (findings) => findings.map(({ rule, line, column }) => ({ rule, line, column }));

describe.for(SAMPLES)('$format', ({ format, path, mark, content, nested }) => {
  const withComment = (bytes) =>
    Buffer.concat([Buffer.from(`${content}${mark} `), bytes, Buffer.from('\n')]);
  const accepted = {
    'no final newline': content.trimEnd(),
    ...(format !== 'mulle-bootstrap' && { CRLF: content.replaceAll('\n', '\r\n') }),
    ...(format !== 'mulle-bootstrap' && {
      tabs: content.replace(/^ +/gm, (indent) => '\t'.repeat(indent.length)),
    }),
    ...(['bake', 'GPR'].includes(format) && { 'a BOM': `\ufeff${content}` }),
    ...(format !== 'Bakefile' && {
      'a Latin-1 comment': withComment(Buffer.from('Grüße', 'latin1')),
      'a Shift-JIS comment': withComment(SHIFT_JIS_COMMENT),
    }),
  };

  test.for(Object.entries(accepted))(
    'with %s, the findings are those of a clean file',
    async ([, saved]) => {
      const clean = await findingsIn({ [path]: content });
      expect(clean).toHaveLength(1);
      expect(placesOf(await findingsIn({ [path]: saved }))).toEqual(placesOf(clean));
    },
  );

  // Any text is a setting of mulle-bootstrap.
  if (format !== 'mulle-bootstrap')
    test('a syntax error in a long file is at its line', async () => {
      const padding = `${mark} ${'-'.repeat(100)}\n`.repeat(1000);
      const broken = padding + content.replace('\n', '\n  ^ ^\n');
      expect(await briefsIn({ [path]: broken })).toEqual([`${path}:1002 error syntax-error`]);
    });

  test('a path may have spaces and any letters', async () => {
    const [finding] = await findingsIn({ [`größe 日本/${path}`]: content });
    expect(finding.file).toBe(`größe 日本/${path}`);
  });

  test.for([
    ['UTF-16', Buffer.from(`\ufeff${content}`, 'utf16le')],
    ['UTF-16', Buffer.from(content, 'utf16le').swap16()],
    ['merge conflict', `<<<<<<< HEAD\n${content}=======\n${content}>>>>>>> topic\n`],
    ...(content.includes('"')
      ? [['typographic', content.replace('"', '“').replace('"', '”')]]
      : []),
  ])('one finding names the cause: %s', async ([cause, saved]) => {
    expect(await findingsIn({ [path]: saved })).toMatchObject([
      { message: expect.stringContaining(cause) },
    ]);
  });

  test.for([
    ['262144 bytes', `${content}${mark} ${'x'.repeat(256 * 1024)}\n`],
    ['100 levels of nesting', nested(120)],
    ['100 levels of nesting', nested(10_000)],
  ])('past the limit of %s, a finding says so', async ([limit, saved]) => {
    expect(await findingsIn({ [path]: saved })).toMatchObject([
      { rule: 'limit-exceeded', level: 'warning', message: expect.stringContaining(limit) },
    ]);
  });
});

test('the limit of nesting holds where each level takes a single character', async () => {
  const isRefused = async (depth) => {
    const findings = await findingsIn({ 'app.bkl': `x=${'!'.repeat(depth)}a;` });
    return findings.some(({ rule }) => rule === 'limit-exceeded');
  };
  expect([await isRefused(100), await isRefused(101)]).toEqual([false, true]);
});

describe('what cannot be read is reported, and the rest is checked', () => {
  const ODD = 'odd.gpr:1 warning gpr/file-name';

  test.for([
    ['a folder', (path) => mkdirSync(path)],
    ['leads nowhere', (path) => symlinkSync('gone.gpr', path)],
    ['leads nowhere', (path) => symlinkSync('x.gpr', path)],
    ['not a regular file', (path) => execFileSync('mkfifo', [path])],
    ['leads out of the workspace', (path) => symlinkSync('../secret.gpr', path)],
  ])('%s', async ([why, make]) => {
    const cwd = makeWorkspace({ 'odd.gpr': MISNAMED, '../secret.gpr': 'classified' });
    make(join(cwd, 'x.gpr'));
    const { findings } = await lint({ cwd });
    expect(findings.map(brief)).toEqual([ODD, 'x.gpr warning unreadable-file']);
    expect(findings[1].message).toContain(why);
  });

  test('without permission', async () => {
    const cwd = makeWorkspace({ 'odd.gpr': MISNAMED, 'x.gpr': MISNAMED, 'z/x.gpr': MISNAMED });
    cpSync(join(PROJECT, 'dist'), join(cwd, '../dist'), { recursive: true });
    chmodSync(join(cwd, '..'), 0o755);
    for (const path of ['x.gpr', 'z']) chmodSync(join(cwd, path), 0);
    // Root may read anything, so there the run takes another identity once Node has started.
    const start =
      "if (process.getuid() === 0) process.setuid(65534); await import('../dist/cli.js');";
    const { stdout } = await run(NODE, ['--input-type=module', '--eval', start], { cwd });
    chmodSync(join(cwd, 'z'), 0o755);
    expect(stdout.match(/^\S+: warning: .*?(?=,|$)/gm).slice(1)).toEqual([
      'x.gpr: warning: "x.gpr" cannot be read',
      'z: warning: "z" cannot be read',
    ]);
  });
});

describe('nothing outside the workspace is read', () => {
  const IMPORTERS = [
    ['app.gpr', (target) => `with "${target}/Project.meta";\nabstract project App is\nend App;\n`],
    [
      'app.gpr',
      (target) => `project App is\nfor Source_List_File use "${target}/Project.meta";\nend App;\n`,
    ],
    ['app.bkl', (target) => `toolsets = gnu;\nimport "${target}/Project.meta";\n`],
    ['roots.bake', (target) => `${target}/..\n`],
    ['.bootstrap/repositories', (target) => `https://example.invalid/secret;${target}\n`],
  ];

  test.for(IMPORTERS)('from %s (%#)', async ([path, contentFor]) => {
    const cwd = makeWorkspace({
      '../secret/Project.meta': 'classified {',
      '../secret/.bootstrap/repositories': '${classified}\n',
      'app/Project.meta':
        'Project {\nExecutableConfig Main {\nDependency secret\nDefaultToolchain GCC\n}\n}\n',
    });
    symlinkSync('../secret', join(cwd, 'link'));
    for (const target of ['../secret', 'link', join(cwd, '../secret')]) {
      cpSync(join(makeWorkspace({ [path]: contentFor(target) }), path), join(cwd, path));
      const result = await lint({ cwd });
      expect(JSON.stringify(result)).not.toContain('classified');
      expect(result.findings.filter(({ level }) => level === 'error')).toEqual([]);
    }
  });

  test('links that loop end', async () => {
    const cwd = makeWorkspace({ 'app.gpr': withMissing('App', 'src/**'), 'src/a.ads': '' });
    symlinkSync('..', join(cwd, 'src/up'));
    symlinkSync('b', join(cwd, 'src/a'));
    symlinkSync('a/b', join(cwd, 'src/b'));
    expect(await lint({ cwd })).toMatchObject({ findings: [], files: ['app.gpr'] });
  });
});

test('a name that differs only by letter case is reported as that', async () => {
  const [finding] = await findingsIn({
    'lib/shared.gpr': SHARED,
    'app.gpr': dependent('App', 'Lib/Shared.gpr'),
  });
  expect(finding.message).toMatch(/case.*"lib\/shared\.gpr"/);
});

test('__proto__ and constructor are ordinary names', async () => {
  const files = {
    '__proto__/Project.meta':
      'Project {\nCustomConfig constructor {\nSet __proto__, value: "a"\n}\nCustomConfig toString, extends: constructor {\nDefaultToolchain GCC\n}\n}\n',
    'constructor.bkl':
      'toolsets = gnu;\n__proto__ = a;\nprogram constructor { defines = $(__proto__); }\n',
    'constructor.gpr':
      'abstract project Constructor is\nX := external ("__proto__", "a") & external ("constructor", "b");\nend Constructor;\n',
    '.bootstrap/brews': '${__proto__}\n',
    '.bootstrap/__proto__': 'zlib\n',
  };
  expect(await briefsIn(files)).toEqual([]);
});

test('a fault in one build is reported as such, with exit 2, and the others still come out', async () => {
  const root = makeWorkspace({ 'a.gpr': MISNAMED, 'b.gpr': MISNAMED });
  const plan = gpr.plan;
  const fail = () => {
    throw new TypeError('out of order');
  };
  vi.spyOn(gpr, 'plan').mockImplementation(async (context) =>
    (await plan(context)).map((build) =>
      build.entry === 'a.gpr' ? { ...build, resolve: fail } : build,
    ),
  );
  onTestFinished(() => vi.restoreAllMocks());

  const output = join(root, 'result.json');
  const flags = ['--format', 'json', '--output', output, '--fail-on', 'never'];
  expect(await runCommandLine(['--root', root, ...flags])).toBe(2);
  const briefs = JSON.parse(readFileSync(output, 'utf8')).findings.map(brief);
  expect(briefs).toContain('a.gpr error internal-error');
  expect(briefs).toContain('b.gpr:1 warning gpr/file-name');
});

test('a flood of findings is cut short with a word, and crowds out no other', async () => {
  const flood = `abstract project A is\n${'X := U;\n'.repeat(10_001)}for Nope use "a";\nend A;\n`;
  const countsIn = async (text) => {
    const counts = {};
    for (const { rule } of await findingsIn({ 'a.gpr': text })) {
      counts[rule] = (counts[rule] ?? 0) + 1;
    }
    return counts;
  };
  const within = await countsIn(flood.replace('X := U;', ''));
  expect(within).toEqual({ 'undefined-variable': 10_000, 'unknown-element': 1 });
  expect(await countsIn(flood)).toEqual({ ...within, 'limit-exceeded': 1 });
});
