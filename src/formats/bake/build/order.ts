import type { Fact } from '../../../ir/facts.js';
import { type Adapt, suppliesToolchain } from '../adapts/block.js';
import { isPlainName } from '../adapts/patterns.js';
import type { Merged } from '../merge/merger.js';
import type { Listed } from './adapt-list.js';
import type { Member, Walk } from './walk.js';

/** What went wrong in applying the adapts of a build, and in their order. */
export function adaptFacts(walk: Walk): Fact[] {
  if (walk.adapter.list.all.length === 0) return [];
  const facts = [
    ...earlyTests(walk),
    ...walk.adapter.list.all.flatMap((one) => tooLate(walk, one)),
  ];
  for (const { state, skips } of walk.members.values()) {
    for (const applied of adaptedStates(state)) facts.push(...applied.facts);
    for (const skip of skips) {
      if (skip.why !== 'spent') continue;
      const { adapt, first } = skip;
      const at = adapt.element.at;
      facts.push({ kind: 'bake/spent-replace', at, adapt, first, next: state.config });
    }
  }
  return facts;
}

/** The state after each adapt, the last first. */
function adaptedStates(last: Merged): Merged[] {
  const states: Merged[] = [];
  for (let state: Merged | undefined = last; state?.adapt; state = state.previous)
    states.push(state);
  return states;
}

function earlyTests({ main, start, adapter }: Walk): Fact[] {
  if (!main.isCertain || !start.isMain) return [];
  const applied = adaptedStates(main.state);
  const supply = applied.findLast(({ adapt }) => adapt && suppliesToolchain(adapt));
  const supplier = supply?.adapt;
  if (!supplier) return [];
  const listed = adapter.list.concerning(start.config.project.name);
  const before = listed.slice(
    0,
    listed.findIndex(({ adapt }) => adapt === supplier),
  );
  const hadNone = !supply.previous?.element.children.some(
    ({ kind }) => kind === 'DefaultToolchain',
  );
  return before
    .filter(({ adapt }) => hadNone && adapt.block !== supplier.block && testsToolchain(adapt))
    .filter((one) => adapter.names(one.adapt, start.config) && isReached(adapter, one, main))
    .map(({ adapt: { block } }) => {
      return { kind: 'bake/early-test', at: block.element.at, block, main: start.config, supplier };
    });
}

function testsToolchain({ block }: Adapt): boolean {
  return block.conditions.some(({ name }) => name === 'toolchain');
}

function isReached(adapter: Walk['adapter'], listed: Listed, { state }: Member): boolean {
  const why = adapter.obstacle(listed, state)?.why;
  return why === undefined || why === 'condition';
}

function tooLate(walk: Walk, listed: Listed): Fact[] {
  const { adapt, position } = listed;
  if (adapt.owner !== undefined || !walk.start.isMain) return [];
  if (![...adapt.projects, ...adapt.configs].every(isPlainName)) return [];
  const targets = adapt.projects.flatMap(({ text: project }) =>
    adapt.configs.flatMap(({ text: name }) => {
      const config = walk.projects.get(project)?.configsByName.get(name)?.[0];
      return (config && walk.members.get(config)) ?? [];
    }),
  );
  if (targets.some(({ adaptsRead }) => position < adaptsRead)) return [];
  const target = targets.find(({ state }) => !walk.adapter.obstacle(listed, state))?.state.config;
  if (!target) return [];
  return [
    { kind: 'bake/late-adapt', at: adapt.element.at, adapt, target, main: walk.start.config },
  ];
}
