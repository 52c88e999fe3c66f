import {
  cached,
  closure,
  concatMap,
  getOrAdd,
  lazy,
  mapPresent,
  weaklyCached,
} from '../../../base/collections.js';
import { words } from '../../../base/text.js';
import type { Fact } from '../../../model/facts.js';
import { switchedOff } from '../load/absences.js';
import { chooseAdapts } from '../load/adapt-files.js';
import { checkPattern } from '../load/blocks.js';
import { collectionsOf, exclusionOf, type Line, type Run } from '../load/collections.js';
import { childrenOf, type Element, placeOf, valueOf } from '../model/element.js';
import { type Config, type MetaFile, toolchainNameOf } from '../model/project.js';
import { absenceIn, definitionOf, invalidValue, missing, reference } from '../model/records.js';
import type { Spend } from '../model/work.js';
import { type BuildStart, mainsOf } from './build.js';
import type { Session } from './session.js';

/** What bakery makes of some collections of a file. */
export interface Agenda {
  readonly facts: readonly Fact[];
  readonly starts: readonly BuildStart[];
  /** The files of the projects that its lines find. */
  readonly inputs: readonly string[];
}

/** With these, bake may find other projects, elements or values. */
const OPAQUE_OPTIONS = ['-w', '--set', '--do', '--include_filter', '--omit', '--exclude_filter'];

/** Takes the named collections, and those that they take in. */
export function agendaOf(session: Session, file: MetaFile, names: Iterable<string>): Agenda {
  const collections = collectionsOf(file);
  const candidates = [...collections.keys()];
  const survey = lazy(() => session.surveyAround(file.path));
  const spend = session.merger.budgetOf(file.path);
  const linesIn = (collection: Element): readonly Line[] =>
    file.hidesNames ? [] : survey().linesIn(collection);
  const named = (some: Iterable<string>): Element[] =>
    mapPresent([...some], (name) => collections.get(name)?.[0]);
  const subsOf = cached((collection: Element) =>
    named(childrenOf(collection, 'SubCollection').map((sub) => valueOf(sub))),
  );
  const withSubs = (starts: readonly Element[]): Element[] => [
    ...closure(starts, (collection) => {
      spend('listing');
      spend('glance', subsOf(collection).length);
      return subsOf(collection);
    }),
  ];

  const facts: Fact[] = [];
  const reached = withSubs(named(names));
  for (const collection of reached) {
    const [, ...others] = collections.get(valueOf(collection)) ?? [];
    facts.push(definitionOf(collection, 'collection'));
    for (const other of others) facts.push(definitionOf(other, 'collection', collection));
    for (const sub of childrenOf(collection, 'SubCollection')) {
      const found = collections.get(valueOf(sub))?.[0];
      const mention = { at: placeOf(sub), what: 'collection', name: valueOf(sub), candidates };
      facts.push(reference('name', mention, found ? placeOf(found) : absenceIn(file)));
    }
    const below = lazy(() => firstLines(concatMap(withSubs(subsOf(collection)), linesIn), spend));
    facts.push(
      ...repeatedLines(linesIn(collection)),
      ...idleExcludes(session, collection, below, spend),
    );
  }
  const lines = reached.flatMap(linesIn);
  const judgeStart = startsOf(session, spend);
  const outcomes = lines.flatMap(({ entry, runs }) =>
    runs.map((run) => judgeRun(session, entry, run, judgeStart)),
  );
  return {
    facts: [
      ...facts,
      ...lines.flatMap((line) => checkLine(session, line)),
      ...outcomes.flatMap((one) => one.facts),
    ],
    starts: [...new Set(mapPresent(outcomes, ({ start }) => start))],
    inputs: lines.flatMap(({ projects = [] }) => projects.map(({ path }) => path)),
  };
}

function checkLine(session: Session, { entry, projects, findsConfig }: Line): Fact[] {
  const lacking = ['name', 'config'].find((attribute) => valueOf(entry, attribute) === '');
  if (lacking) return [invalidValue(entry, lacking, { reason: 'bake/needs-name' })];
  if (!projects) return [];
  const pattern = session.patterns.compile(valueOf(entry, 'config'));
  const faults = projects.length > 0 ? checkPattern(pattern, placeOf(entry, 'config')) : [];
  if (faults.length > 0) return faults;
  const survey = session.surveyAround(entry.at.path);
  const references = projects
    .filter(({ name }) => name === valueOf(entry))
    .map(({ name, path }) =>
      reference('import', { at: placeOf(entry), what: 'project', name }, { path }),
    );
  return [
    { kind: 'bake/collection-entry', at: entry.at, entry, projects, findsConfig, survey },
    ...references,
  ];
}

const argumentsOf = weaklyCached((entry: Element) =>
  words(`${valueOf(entry, 'args')} ${valueOf(entry, 'args_end')}`),
);

/** Those that add no build, and would give other arguments to one. */
function repeatedLines(lines: readonly Line[]): Fact[] {
  const takers = new Map<Config | undefined, Element>();
  return lines.flatMap(({ entry, runs }): Fact[] => {
    const firsts = runs.map(({ config }) =>
      config ? getOrAdd(takers, config, () => entry) : entry,
    );
    const given = argumentsOf(entry).join(' ');
    const first = [...new Set(firsts)].find((one) => argumentsOf(one).join(' ') !== given);
    if (!first || firsts.includes(entry)) return [];
    return [{ kind: 'bake/idle-line', at: entry.at, why: 'repeated', other: first }];
  });
}

/** Each run, with the first line that asks for it. */
function firstLines(lines: readonly Line[], spend: Spend): [Run, Line][] {
  const firsts = new Map<Run, Line>();
  for (const line of lines) {
    spend('glance', 1 + line.runs.length);
    for (const run of line.runs) if (!firsts.has(run)) firsts.set(run, line);
  }
  return [...firsts];
}

function idleExcludes(
  session: Session,
  collection: Element,
  below: () => readonly [Run, Line][],
  spend: Spend,
): Fact[] {
  return childrenOf(collection, 'Exclude').flatMap((exclude): Fact[] => {
    const fact = { kind: 'bake/idle-line', at: exclude.at } as const;
    if (!valueOf(exclude, 'config')) return [{ ...fact, why: 'no-config' }];
    const exclusion = exclusionOf(session, exclude, spend);
    const [, line] =
      below().find(([run]) => exclusion.ofProject(run.project) && exclusion.ofConfig(run.name)) ??
      [];
    return line ? [{ ...fact, why: 'sub-collection', other: line.entry }] : [];
  });
}

/** Absent if the config is known to have no toolchain. */
type JudgeStart = (config: Config, entry: Element) => BuildStart | undefined;

/** The lines that choose no adapt share one start of a config. */
function startsOf(session: Session, spend: Spend): JudgeStart {
  const ifBuildable = (start: BuildStart): BuildStart | undefined =>
    mainsOf(session, start).some(
      ({ state, isCertain }) => !isCertain || toolchainNameOf(state.element),
    )
      ? start
      : undefined;
  const plainStartOf = cached((config: Config) => ifBuildable({ config, isMain: true }));
  return (config, entry) => {
    const given = argumentsOf(entry);
    const items = given.filter((_, index) => given[index - 1] === '--adapt');
    if (items.length === 0) return plainStartOf(config);
    spend('build');
    const at = placeOf(entry, valueOf(entry, 'args').includes('--adapt') ? 'args' : 'args_end');
    const adapts = chooseAdapts(session, config.project.path, { items, at });
    return ifBuildable({ config, isMain: true, adapts });
  };
}

function judgeRun(
  session: Session,
  entry: Element,
  { project, name, config }: Run,
  judgeStart: JudgeStart,
): { facts: Fact[]; start?: BuildStart } {
  const given = argumentsOf(entry);
  if (project.hidesNames || given.some((word) => OPAQUE_OPTIONS.includes(word)))
    return { facts: [] };
  if (!config) {
    if (!/^[\w:-]+$/.test(name)) return { facts: [] };
    const off = switchedOff(project, name);
    const reason = off ?? { code: 'bake/name-of-adapt', project };
    // bakery may be given the --do that keeps it.
    const outcome = off && session.options.mainConfig === undefined ? 'accepted' : undefined;
    return {
      facts: [
        missing('name', { at: placeOf(entry, 'config'), what: 'config', name, reason, outcome }),
      ],
    };
  }
  const start = judgeStart(config, entry);
  if (start) return { facts: [], start };
  // bakery passes its own arguments on, and these may name an adapt.
  const { hasMain, isToolchainSupplied } = session.surveyAround(project.path);
  const isRefused = session.options.mainConfig !== undefined || (hasMain && !isToolchainSupplied);
  return { facts: isRefused ? [{ kind: 'bake/no-toolchain', at: entry.at, main: config }] : [] };
}
