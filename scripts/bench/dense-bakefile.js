// The costliest Bakefiles, most of them a product of two long lists.
import { filled, half, numbered } from './filling.js';
import { lines } from './workspaces.js';

const EIGHT_TOOLSETS = 'gnu gnu-osx gnu-suncc vs2010 vs2012 vs2013 vs2015 vs2017';

const bakefile = (text, toolsets = 'gnu') => [
  ['a.bkl', `toolsets=${toolsets};${text}`],
  ['a.c', ''],
];
const empty = (n) => `program p${n}{}`;
const compiled = (n) => `program p${n}{sources{a.c}}`;
const configurations = (body) => half((n) => `configuration C${n}:Debug{${body}}`);

export const DENSEST_BAKEFILE = {
  'densest file, Bakefile': [['a.bkl', filled('toolsets=gnu;', 'x=a;', '')]],
  'the same with a syntax error, Bakefile': [['a.bkl', filled('toolsets=gnu;', 'x=a;', '?')]],
  'unused variables, Bakefile': bakefile(numbered((n) => `x${n}=a;`)),
  'targets of one long template, Bakefile': bakefile(
    `template t{${half((n) => `defines+=a${n};`)}}${half((n) => `program p${n}:t{}`)}`,
  ),
  'configurations × targets, Bakefile': bakefile(
    `if($(config)==Debug)x=a;defines=a$(x);${configurations('')}${half(compiled)}`,
  ),
  'configurations × their assignments, Bakefile': bakefile(
    `${configurations('warnings=all;')}configurations=${lines(3000, (n) => `C${n} `)};${empty(0)}`,
    'vs2010',
  ),
  'variables × targets, Bakefile': bakefile(half((n) => `x${n}=a;`) + half(empty)),
  'variables × settings, Bakefile': bakefile(
    half((n) => `x${n}=a;`) + half((n) => `setting s${n}{}`),
  ),
  'options × targets, Bakefile': bakefile(
    half((n) => `vs2010.option.x${n}=a;`) + half(empty),
    'vs2010',
  ),
  'appends × targets that append, Bakefile': bakefile(
    half((n) => `defines+=a${n};`) + half((n) => `program p${n}{defines+=a;}`),
  ),
  'sources × targets, Bakefile': bakefile(
    `x=${half((n) => `a${n}.c `)};${half((n) => `program p${n}{sources{$(x)}}`)}`,
  ),
  'templates × unknown bases, Bakefile': bakefile(
    half((n) => `template t${n}{}`) + half((n) => `program p${n}:u{}`),
  ),
  'targets × unknown prefixes, Bakefile': bakefile(half(empty) + half((n) => `q${n}::x=a;`)),
  '8 toolsets × missing sources, Bakefile': bakefile(
    `program p{sources{${numbered((n) => `a${n.toString(36)}.c `)}}}`,
    EIGHT_TOOLSETS,
  ),
  '8 toolsets × targets, Bakefile': bakefile(numbered(empty), EIGHT_TOOLSETS),
  '8 toolsets × targets in a chain, Bakefile': bakefile(
    numbered((n) => `library p${n}{deps=p${n + 1};}`),
    EIGHT_TOOLSETS,
  ),
};
