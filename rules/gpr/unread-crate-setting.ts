import { closure } from '../../src/base/collections.js';
import { nearest, quote } from '../../src/base/text.js';
import { MANIFEST_KEYS, type Project, SWITCHES_VARIABLE } from '../../src/formats/gpr/index.js';
import type { FactOf } from '../../src/model/facts.js';
import { respell } from '../phrases.js';
import type { Report, Rule } from '../rule.js';

type Crate = FactOf<'gpr/crate'>;

export default {
  id: 'gpr/unread-crate-setting',
  summary: 'An Alire manifest sets an external or switches that no project reads.',
  level: 'warning',
  checks: {
    'gpr/crate': (crate) => {
      const { manifest, projectFiles, usage } = crate;
      if (manifest.externals.length === 0 && manifest.switches.length === 0) return undefined;
      const all = [...usage.projects];
      const starts = all.filter(({ file }) => projectFiles.includes(file.path));
      const loaded = new Set(starts.map(({ file }) => file.path));
      if (loaded.size === 0 || projectFiles.some((path) => !loaded.has(path))) return undefined;
      const built = closure(starts, ({ links }) =>
        links.flatMap(({ target }) => (target ? usage.evaluationsOf(target) : [])),
      );
      return [
        ...unreadExternals(crate, all, [...built]),
        ...unreadSwitches(crate, all, [...built]),
      ];
    },
  },
} satisfies Rule;

/** The members of an aggregate are not among the projects that its clauses lead to. */
function mayHaveMore({ links, file }: Project): boolean {
  return file.isAggregate || links.some(({ target }) => !target);
}

function unreadExternals(crate: Crate, all: Project[], built: Project[]): Report[] {
  const { manifest, unknownCrates, runsCommands } = crate;
  const read = new Set(all.flatMap(({ file }) => file.externalNames));
  const set = new Set(manifest.externals.map(({ name }) => name.text));
  const unset = built.flatMap(({ file }) => file.externalNames).filter((name) => !set.has(name));
  const isAllSeen = unknownCrates.length === 0 && !runsCommands && !built.some(mayHaveMore);
  return manifest.externals.flatMap(({ name: { text, span: at } }): Report[] => {
    if (read.has(text)) return [];
    const unread = `no project reads the external ${quote(text)}, so setting it does nothing`;
    if (MANIFEST_KEYS.includes(text)) {
      return [{ at, key: text, message: unread, remedy: 'move the key above the first table' }];
    }
    const meant = isAllSeen ? unset : nearest(text, unset).filter((name) => isSlip(text, name));
    if (!isAllSeen && meant.length === 0) return [];
    const { suggestion, fix } = respell(text, meant, at);
    const remedy = 'correct the name, or remove it';
    return [{ at, key: text, message: unread + suggestion, remedy, fix }];
  });
}

/** Crates tell their externals apart by the first word, so a difference there is no slip. */
function isSlip(name: string, other: string): boolean {
  const firstWord = (text: string): string => text.toLowerCase().replace(/_.*/s, '');
  return firstWord(name) === firstWord(other);
}

function unreadSwitches({ manifest }: Crate, all: Project[], built: Project[]): Report[] {
  const { switches, switchesAt: at, generates, name, path } = manifest;
  const readsThem = ({ readCrateSwitches }: Project): boolean =>
    readCrateSwitches.some((at) => at === 'obscured' || at.path === path);
  const hasBroken = built.some(({ links }) => links.some(({ found, target }) => found && !target));
  if (switches.length === 0 || hasBroken || all.some(readsThem)) return [];
  const isGenerated = generates?.includes('.gpr');
  const variable = `${name.text}_config.${SWITCHES_VARIABLE}`;
  const why = isGenerated
    ? `no project reads ${variable}`
    : 'alr is told to generate no configuration project';
  return [
    {
      at,
      key: 'build-switches',
      message: `these switches never reach the compiler: ${why}`,
      remedy: isGenerated
        ? 'use that variable in package Compiler, or remove the table'
        : 'set them in package Compiler, and remove the table',
    },
  ];
}
