import type { Fact } from '../../../../model/facts.js';
import { type Adapt, suppliesToolchain } from '../../model/adapt.js';
import { isPlainName } from '../../model/patterns.js';
import { type Config, toolchainOf } from '../../model/project.js';
import { lossOfAdapt } from '../../model/records.js';
import { adaptedStates } from '../merge/merger.js';
import type { Member, Walk } from '../walk.js';
import type { Listed } from './adapt-list.js';

/** What went wrong in applying the adapts of a build, and in their order. */
export function adaptFacts(walk: Walk): Fact[] {
  if (walk.adapter.list.length === 0) return [];
  const facts = [...earlyTests(walk), ...lateAdapts(walk)];
  for (const { state, skips } of walk.members.values()) {
    for (const applied of adaptedStates(state)) facts.push(...applied.facts);
    facts.push(...skips.filter(({ code }) => code === 'bake/spent').map(lossOfAdapt));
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
  const skip = adapter.obstacle(listed, state);
  return !skip || skip.code === 'bake/condition';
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
    .map(([adapt, config]) =>
      lossOfAdapt({ code: 'bake/read-late', adapt, config, main: start.config }),
    );
}

function namesOutright({ owner, projects, configs }: Adapt): boolean {
  return owner === undefined && projects.every(isPlainName) && configs.every(isPlainName);
}
