import { cached } from '../../../base/collections.js';
import { words } from '../../../base/text.js';
import type { Tool } from './switches.js';

/** Who takes a switch. `ld` is the program that gcc links with. */
export type Home = Exclude<Tool, 'builder'> | 'ada' | 'ld' | 'builder' | 'command line';

/** Switches that a program is known to refuse. One that is in no row is never wrong. */
interface Stray {
  readonly in: readonly Tool[];
  /** If given, only for these languages. */
  readonly languages?: readonly string[];
  readonly pattern: RegExp;
  readonly home: Home;
}

function anyOf(patterns: string): RegExp {
  return new RegExp(`^(?:${words(patterns).join('|')})$`);
}

const OF_LD = anyOf(`--(no-)?(gc-sections|as-needed|whole-archive|relax) --(start|end)-group
  --print-(gc-sections|memory-usage|map) --cref --no-undefined --export-dynamic --strip-(all|debug)
  --build-id(=.*)? --allow-multiple-definition --fatal-warnings --warn-common --nmagic --emit-relocs
  --?Map(=.*)? -soname=.* --(wrap|defsym|script|version-script|stack|subsystem|hash-style|rpath)(=.*)?`);

const STRAYS: readonly Stray[] = [
  { in: ['linker', 'compiler', 'builder'], pattern: OF_LD, home: 'ld' },
  { in: ['compiler', 'builder'], languages: ['c', 'c++'], pattern: /^-gnat/, home: 'ada' },
  { in: ['builder'], languages: ['c', 'c++'], pattern: /^-[gO]/, home: 'compiler' },
  { in: ['compiler', 'binder', 'linker'], pattern: anyOf('-j\\d+'), home: 'builder' },
  { in: ['compiler'], pattern: anyOf('-k -[cbgm]args'), home: 'builder' },
  { in: ['compiler', 'builder'], pattern: anyOf('-E[as]'), home: 'binder' },
  { in: ['builder'], pattern: anyOf('-E -static -shared'), home: 'binder' },
  { in: ['binder', 'builder'], pattern: anyOf('-Wl,.* -l[a-z].* -mwindows'), home: 'linker' },
  { in: ['builder'], pattern: anyOf('-L.+'), home: 'linker' },
  {
    in: ['binder'],
    pattern: anyOf('-gnat.+ -O[0-3s] -W(all|extra) -f(stack-check|(function|data)-sections|PIC)'),
    home: 'compiler',
  },
  {
    in: ['builder'],
    pattern: anyOf('-f[A-Za-z].+ -W[a-z].+ -m[a-z].+ -std=.+ -[DI].+ -pipe -pg'),
    home: 'compiler',
  },
  {
    in: ['builder'],
    pattern: anyOf(`-[pruUFno] -e[LS] -X.+=.* -P.* -aP.* -vP\\d --create-missing-dirs
      --unchecked-shared-lib-imports --(target|subdirs|autoconf)=.+ --relocate-build-tree.*`),
    home: 'command line',
  },
];

const straysIn = cached((tool: Tool) => STRAYS.filter((stray) => stray.in.includes(tool)));

/** Each matches all that a program may take amiss: what lacks its dash, has a space, or has another home. */
export const questionableIn = cached((tool: Tool) => ({
  forAny: questionable(straysIn(tool)),
  forAda: questionable(
    straysIn(tool).filter(({ languages }) => languages?.includes('ada') ?? true),
  ),
}));

function questionable(strays: readonly Stray[]): RegExp {
  const patterns = [/[^-]/, /\S*\s/, ...strays.map(({ pattern }) => pattern)];
  return new RegExp(`^(?:${patterns.map(({ source }) => source).join('|')})`);
}

/** Where the switch belongs, if the program refuses it. */
export function homeOf(text: string, tool: Tool, language = ''): Home | undefined {
  const stray = straysIn(tool).find(
    ({ languages, pattern }) => (languages?.includes(language) ?? true) && pattern.test(text),
  );
  return stray && !/\s/.test(text) ? stray.home : undefined;
}
