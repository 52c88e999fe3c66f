import type { Fact } from '../../../../model/facts.js';
import { type Adapt, suppliesToolchain } from '../../load/blocks.js';
import { isPlainName } from '../../model/patterns.js';
import { adaptedStates } from '../merge/merger.js';
import { type Config, toolchainOf } from '../../load/files.js';
import type { Listed } from './adapt-list.js';
import type { Member, Walk } from '../walk.js';

/** What went wrong in applying the adapts of a build, and in their order. */
export function adaptFacts(walk: Walk): Fact[] {
  if (walk.adapter.list.length === 0) return [];
  const facts = [...earlyTests(walk), ...lateAdapts(walk)];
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

function earlyTests({ main, start, adapter }: Walk): Fact[] {
  if (!main.isCertain || !start.isMain) return [];
  const supply = adaptedStates(main.state).find(({ adapt }) => suppliesToolchain(adapt));
  if (!supply) return [];
  const supplier = supply.adapt;
  const listed = adapter.list.concerning(start.config);
  const before = listed.slice(
    0,
    listed.findIndex(({ adapt }) => adapt === supplier),
  );
  const hadNone = !toolchainOf(supply.previous.element);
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

/** The adapts that name other projects' configs outright, all of which were finished before. */
function lateAdapts({ start, members, adapter }: Walk): Fact[] {
  if (!start.isMain) return [];
  const inTime = new Set<Adapt>();
  const late = new Map<Adapt, Config>();
  for (const [config, { state, adaptsRead }] of members) {
    for (const listed of adapter.list.concerning(config)) {
      const { adapt, position } = listed;
      if (!namesOutright(adapt) || !adapter.names(adapt, config)) continue;
      if (position < adaptsRead) inTime.add(adapt);
      else if (!late.has(adapt) && !adapter.obstacle(listed, state)) late.set(adapt, config);
    }
  }
  return [...late]
    .filter(([adapt]) => !inTime.has(adapt))
    .map(([adapt, target]) => {
      return { kind: 'bake/late-adapt', at: adapt.element.at, adapt, target, main: start.config };
    });
}

function namesOutright({ owner, projects, configs }: Adapt): boolean {
  return owner === undefined && projects.every(isPlainName) && configs.every(isPlainName);
}
