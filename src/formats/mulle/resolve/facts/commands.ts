import { childPath } from '../../../../base/paths.js';
import type { Span } from '../../../../base/source.js';
import { words } from '../../../../base/text.js';
import type { Fact } from '../../../../model/facts.js';
import type { Project } from '../../load/project.js';
import type { CommandFlaw, Program } from '../../model/facts.js';
import { intended, joined, type Line, placeOf, slice } from '../../model/pieces.js';
import type { System } from '../../tables/names.js';
import type { Chain } from '../chain.js';
import type { Resolution } from '../resolution.js';
import { type Builder, builderOf } from './builder.js';
import { linesOf, mayBeOutranked } from './building.js';
import { meant, wordsOf } from './values.js';

interface Spot {
  readonly flaw: CommandFlaw;
  readonly at: Span;
  readonly line: Span;
  /** Set where it may be meant, and may work. */
  readonly isDoubtful?: boolean;
}

/** A setting that is put into the command line of a program. */
interface Argument {
  readonly key: string;
  readonly program: Program;
  readonly find: (lines: readonly Line[], program: Program) => Spot | undefined;
  /** For flags that cmake hands on, the languages whose compiler gets them. */
  readonly languages?: readonly string[];
}

const BOTH = ['C', 'CXX'];

const ARGUMENTS: readonly Argument[] = [
  { key: 'CMAKEFLAGS', program: 'cmake', find: shellFlaw },
  { key: 'configure_flags', program: 'configure', find: shellFlaw },
  { key: 'OTHER_CFLAGS', program: 'cmake', find: brokenFlags, languages: BOTH },
  { key: 'WARNING_CFLAGS', program: 'cmake', find: brokenFlags, languages: BOTH },
  { key: 'OTHER_CXXFLAGS', program: 'cmake', find: brokenFlags, languages: ['CXX'] },
  { key: 'OTHER_LDFLAGS', program: 'cmake', find: brokenFlags, languages: BOTH },
  { key: 'GCC_PREPROCESSOR_DEFINITIONS', program: 'cmake', find: doubleDefine, languages: BOTH },
];

/** What the shell takes as text comes first, so that nothing inside it is found. */
const SHELL_TOKEN =
  /\\[^]|'[^']*'|"(?:\\[^]|[^"\\])*"|\$\{[^}]{0,200}\}|[<>]&|&>|< ?\/|(?<special>\$\(|[`\n;&|()<'"]|(?<=[ \t])#.*)/g;

/** What stops the build of a repository, once its settings are known. */
export function commandFacts(resolution: Resolution, system: System): Fact[] {
  return [...resolution.chains, ...resolution.possible].flatMap((chain): Fact[] => {
    const builder = builderOf(resolution, chain, system);
    if (builder.way === 'none') return [builder.fault];
    return ARGUMENTS.flatMap(
      (argument) => brokenCommand(resolution, chain, builder, argument) ?? [],
    );
  });
}

function brokenCommand(
  resolution: Resolution,
  chain: Chain,
  builder: Builder,
  { key, program, find, languages }: Argument,
): Fact | undefined {
  const file = chain.winners.get(key);
  if (!file || (builder.way !== program && builder.way !== 'unknown')) return undefined;
  const spot = find(meant(linesOf(resolution, file)), program);
  if (!spot) return undefined;
  const isReached =
    'folder' in builder &&
    (!languages || enablesAny(resolution.project, builder.folder, languages));
  const isCertain = isReached && !spot.isDoubtful && !mayBeOutranked(resolution, chain, file);
  if (!isCertain && file.owner.role === 'dependency') return undefined;
  return {
    kind: 'mulle/broken-command',
    ...spot,
    key,
    program,
    outcome: isCertain ? 'refused' : 'accepted',
  };
}

/** The value goes through `eval`, with further arguments behind it. */
function shellFlaw(lines: readonly Line[], program: Program): Spot | undefined {
  const text = lines.map(({ pieces }) => joined(pieces)).join('\n');
  for (const { index, groups } of text.matchAll(SHELL_TOKEN)) {
    const token = groups?.special;
    if (token === undefined || (token.startsWith('#') && program !== 'cmake')) continue;
    if (token === '$(' || token === '`') return undefined;
    const before = text.slice(0, token === '\n' ? index + 1 : index).split('\n');
    const line = lines[before.length - 1];
    if (!line) return undefined;
    const column = before.at(-1)?.length ?? 0;
    const at = token === '\n' ? line.at : placeOf(slice(line.pieces, column, column + 1), line);
    const isDoubtful = /^(?:[;&|]+[ \t]|\n)\s*[a-z]+(?:\s|$)/.test(text.slice(index));
    return { flaw: flawOfToken(token), at, line: line.at, isDoubtful };
  }
  return undefined;
}

function flawOfToken(token: string): CommandFlaw {
  if (token === '\n') return 'line-break';
  if (token.startsWith('#')) return 'comment';
  return /['"]/.test(token) ? 'open-quote' : 'operator';
}

/** cmake writes the flags into a makefile as they are. */
function brokenFlags(lines: readonly Line[]): Spot | undefined {
  const index = lines.findIndex(({ pieces }) => !intended(pieces).endsWith('\\'));
  const next = index < 0 ? undefined : lines[index + 1];
  // An indented comment has its own finding, and make takes it for one.
  if (!next || intended(next.pieces).trimStart().startsWith('#')) return undefined;
  return { flaw: 'broken-flags', at: next.at, line: next.at };
}

function doubleDefine(lines: readonly Line[]): Spot | undefined {
  const word = wordsOf(lines).find(({ pieces }) => intended(pieces).startsWith('-D'));
  return word && { flaw: 'double-define', at: word.at, line: word.at };
}

/** Whether the `project` command plainly does. With no language named, it enables C and C++. */
function enablesAny({ workspace }: Project, folder: string, languages: readonly string[]): boolean {
  const source = workspace.read(childPath(folder, 'CMakeLists.txt'));
  const text = typeof source === 'string' ? '' : source.text;
  const [, list] = /^[ \t]*project[ \t]*\(([^)]{0,500})\)/im.exec(text) ?? [];
  if (list === undefined) return false;
  const named = words(list.replace(/\bVERSION\s+\S+/, '')).slice(1);
  return named.length === 0 || languages.some((language) => named.includes(language));
}
