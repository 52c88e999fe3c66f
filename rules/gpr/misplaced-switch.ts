import { mapPresent } from '../../src/base/collections.js';
import { quote } from '../../src/base/text.js';
import {
  GPRBUILD_REFUSES,
  type Home,
  homeOf,
  type SwitchList,
  underEngine,
} from '../../src/formats/gpr/index.js';
import type { Fix } from '../../src/model/facts.js';
import type { Report, Rule } from '../rule.js';
import { moveFix } from './switches/moving.js';
import {
  asLiterals,
  listedLiteral,
  placed,
  programOf,
  refusalOf,
  type Switch,
  switchesIn,
} from './switches/reading.js';

const HOMES: Record<Home, readonly [owner: string, remedy: string]> = {
  ada: ['the Ada compiler', 'give it only to the language "Ada"'],
  compiler: [
    'the compiler',
    "move it to package Compiler, or to Builder'Global_Compilation_Switches",
  ],
  binder: ['the binder', 'move it to package Binder'],
  linker: ['the linker', 'move it to package Linker'],
  ld: ['ld', 'put "-Wl," before it, in package Linker'],
  builder: ['gprbuild', 'move it to package Builder'],
  'command line': ["gprbuild's command line", 'give it on the command line'],
};

export default {
  id: 'gpr/misplaced-switch',
  summary: 'A switch is given to a program that refuses it, and belongs to another.',
  level: 'error',
  checks: {
    'gpr/switches': ({ list, engine }) =>
      underEngine(
        mapPresent(switchesIn(list), (one) => misplaced(list, one)),
        engine,
      ).map((report) => (list.isCertain ? report : { ...report, outcome: 'accepted' })),
  },
} satisfies Rule;

function misplaced(list: SwitchList, one: Switch): Report | undefined {
  const { item, text, mayBeOperand } = one;
  const home = homeOf(text, list.tool, list.language);
  if (!home || (home === 'ld' && mayBeOperand)) return undefined;
  const [owner, remedy] = HOMES[home];
  const isInBuilder = list.tool === 'builder';
  const refuser = home === 'ld' && !isInBuilder ? 'gcc' : programOf(list);
  const place = isInBuilder ? ' in package Builder' : '';
  return {
    message: `${quote(text)} is a switch for ${owner}, and ${refuser} refuses it${place}, ${refusalOf(list).effect}`,
    remedy,
    fix: fixFor(list, one, home),
    ...placed(list, item),
    ...(isInBuilder && GPRBUILD_REFUSES),
  };
}

function fixFor(list: SwitchList, { item, text, index }: Switch, home: Home): Fix | undefined {
  const at = listedLiteral(item);
  if (!at) return undefined;
  if (home !== 'ld')
    return at.source === list.project.file.tree.source ? moveFix(list, home) : undefined;
  // A switch that takes the next item as its value needs that to be joined to it.
  const next = list.items[index + 1]?.text ?? '-';
  if (list.tool !== 'linker' || !next.startsWith('-')) return undefined;
  const edits = [{ at, text: asLiterals([`-Wl,${text}`]) }];
  return { description: 'put "-Wl," before it', safe: false, edits };
}
