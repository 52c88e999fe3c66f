// Workspaces that are made to be costly, as files by path.
import { DENSEST_BAKE } from './dense-bake.js';
import { DENSEST_BAKEFILE } from './dense-bakefile.js';
import { filled, half, numbered } from './filling.js';
import { lines, range } from './workspaces.js';

const gpr = (body) => [['a.gpr', `project A is ${body}end A;`]];
const SCENARIOS = `type T is(${range(250).map((n) => `"v${n}"`)});X:T:=external("X","v0");`;
const MOST_OF_A_FILE = 250_000;
const names = (start) => `(${numbered((n) => `"${start}${n}",`, MOST_OF_A_FILE)}X)`;
const crate = (tables) => [
  ['alire.toml', `name="app"\nversion="1.0.0"\ndescription="a"\n${tables}`],
  ['app.gpr', 'with "config/app_config.gpr"; abstract project App is end App;'],
];
const VARIABLES = '[configuration.variables]\n';

/** One more would pass the limit of steps. */
const MOST_MULLE_ENTRIES = 40_000;

const config = (body) => `Project {\nCustomConfig Main {\nDefaultToolchain GCC\n${body}}\n}\n`;
const project = (name, body, imports = '') =>
  `${imports}abstract project ${name} is\n${body}end ${name};\n`;
const choices = range(300)
  .map((index) => `"v${index}"`)
  .join(', ');

export const PAST_A_LIMIT = {
  'a file of 50 MB': [['a.gpr', 'X := "a";\n'.repeat(5_000_000)]],
  '100,000 levels of nesting': [['a.gpr', project('A', `X := ${'('.repeat(100_000)}`)]],
  'a chain of 2,000 imports': range(2000).map((index) => [
    `p${index}.gpr`,
    project(`P${index}`, '', `with "p${index + 1}";\n`),
  ]),
  '300 scenarios': [
    ['a.gpr', project('A', `type T is (${choices});\nX : T := external ("X", "v0");\n`)],
  ],
  'a value that doubles 60 times, bake': [
    ['a/Project.meta', config(`Set V, value: "a"\n${'Set V, value: "$(V)$(V)"\n'.repeat(60)}`)],
  ],
  'the same, Bakefile': [
    [
      'a.bkl',
      `toolsets = gnu;\nv0 = a;\n${lines(60, (index) => `v${index + 1} = $(v${index}) $(v${index});\n`)}program a { defines = $(v60); }\n`,
    ],
  ],
  'the same, GPR': [['a.gpr', project('A', `X := "a";\n${'X := X & X;\n'.repeat(60)}`)]],
  'the same, mulle-bootstrap': [
    ['.bootstrap/V0', 'a\n'],
    ...range(60).map((index) => [`.bootstrap/V${index + 1}`, `\${V${index}}\${V${index}}\n`]),
    ['.bootstrap/brews', '${V60}\n'],
  ],
};

export const DENSEST = {
  ...DENSEST_BAKE,
  ...DENSEST_BAKEFILE,
  'densest file, GPR': [['a.gpr', filled('abstract project A is X:="";Y:=(', 'X,', 'X);end A;')]],
  'the same with a syntax error, GPR': [
    ['a.gpr', filled('abstract project A is X:="";Y:=(', 'X,', ';end A;')],
  ],
  'typed externals, GPR': gpr(
    numbered((n) => `type T${n} is("a","b");X${n}:T${n}:=external("E${n}","a");`),
  ),
  'missing source folders, GPR': gpr(`for Source_Dirs use(${numbered((n) => `"a${n}",`)}"b");`),
  'source folders × scenarios, GPR': gpr(`${SCENARIOS}for Source_Dirs use${names('a')};`),
  'sources × scenarios, GPR': gpr(`${SCENARIOS}for Source_Files use${names('a')};`),
  'mains × scenarios, GPR': gpr(`${SCENARIOS}for Main use${names('a')};`),
  'members × scenarios, GPR': [
    ['a.gpr', `aggregate project A is ${SCENARIOS}for Project_Files use${names('a')};end A;`],
  ],
  'misplaced switches × scenarios, GPR': [
    ...gpr(`${SCENARIOS}package Compiler is for Switches("Ada")use${names('-j')};end Compiler;`),
    ['main.adb', ''],
  ],
  'missing imports × scenarios, GPR': [
    ['a.gpr', `${numbered((n) => `with "a${n}";`, MOST_OF_A_FILE)}project A is ${SCENARIOS}end A;`],
  ],
  'dependencies, alire.toml': crate(`[[depends-on]]\n${numbered((n) => `lib${n}="*"\n`)}`),
  'Enum variables, alire.toml': crate(
    VARIABLES + numbered((n) => `V${n}={type="Enum",values=["a","b"],default="a"}\n`),
  ),
  'Enum values, alire.toml': crate(
    `${VARIABLES}V={type="Enum",default="a0",values=[${numbered((n) => `"a${n}",`)}]}\n`,
  ),
  'variables × unknown values, alire.toml': crate(
    `${VARIABLES}${half((n) => `V${n}={type="Boolean"}\n`)}[configuration.values]\n${half((n) => `app.W${n}=true\n`)}`,
  ),
  'densest file, mulle-bootstrap': [['.bootstrap/repositories', filled('', 'a\n', '')]],
  'distinct repositories, mulle-bootstrap': [
    ['.bootstrap/repositories', numbered((n) => `a${n}\n`)],
  ],
  'missing tarballs, mulle-bootstrap': [['.bootstrap/tarballs', filled('', 'a\n', '')]],
  'as many of them as are judged, mulle-bootstrap': [
    ['.bootstrap/tarballs', 'a\n'.repeat(MOST_MULLE_ENTRIES)],
  ],
  'undefined variables, mulle-bootstrap': [
    ['.bootstrap/brews', '${A}\n'.repeat(MOST_MULLE_ENTRIES)],
  ],
};
