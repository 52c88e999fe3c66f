import { cached, concatMap, getOrAdd, groupBy, lazy } from '../../../base/collections.js';
import type { Block } from './adapt.js';
import { scopeValues } from './conditions.js';
import { childrenOf, splitList, valueOf } from './element.js';
import type { Config } from './project.js';
import type { Survey } from './survey.js';

const known = new WeakMap<Survey, ConditionValues>();

export function conditionValuesIn(survey: Survey): ConditionValues {
  return getOrAdd(known, survey, () => new ConditionValues(survey));
}

/** The values that the names in conditions can take anywhere in a workspace. */
export class ConditionValues {
  constructor(private readonly survey: Survey) {}

  /** Without the systems and toolchains, which are built into bake. */
  of(name: string, { adapts, element }: Block): readonly string[] {
    const { survey } = this;
    const shared = this.#shared(name);
    if (!this.scopeNames().has(name)) return shared;
    const spend = survey.budgetOf(element.at.path);
    const lists = new Set(adapts.map((adapt) => survey.targetsOf(adapt) ?? survey.configs));
    const targets = [...lists].filter((list) => list.length > 0);
    spend('glance', shared.length);
    const values = new Set(shared);
    // A block without targets is another rule's finding, so any config's scopes will do here.
    for (const configs of targets.length > 0 ? targets : [survey.configs]) {
      const own = getOrAdd(this.#ofTargets(configs), name, () => {
        spend('copy', configs.length);
        const all = concatMap(configs, (config) => scopeValues(name, survey.derived(config)) ?? []);
        spend('copy', all.length);
        return [...new Set(all)];
      });
      spend('glance', own.length);
      for (const value of own) values.add(value);
    }
    return [...values];
  }

  /** Adapts that name their targets alike share the list of them. */
  readonly #ofTargets = cached<readonly Config[], Map<string, readonly string[]>>(() => new Map());

  readonly scopeNames = lazy(() => {
    const written = this.survey.configs.flatMap(({ element }) => childrenOf(element, 'Scope'));
    return new Set([...written, ...this.#addable()].map((scope) => valueOf(scope)));
  });

  /** Those that hold for any target. */
  readonly #shared = cached((name: string): string[] => {
    const { projects, configs, switchedOff } = this.survey;
    const scopes = this.#sharedScopes().get(name) ?? [];
    const names = new Set(concatMap(scopes, (scope) => splitList(valueOf(scope, 'value'))));
    if (name === 'mainProject') for (const project of projects) names.add(project.name);
    if (name === 'mainConfig') {
      for (const config of configs) names.add(config.name);
      for (const one of switchedOff) if (one.kind.endsWith('Config')) names.add(valueOf(one));
    }
    return [...names];
  });

  readonly #sharedScopes = lazy(() => {
    const { survey } = this;
    const ofMains = concatMap(survey.mains(), (main) => childrenOf(survey.derived(main), 'Scope'));
    return groupBy(ofMains.concat(this.#addable()), (scope) => valueOf(scope));
  });

  /** The scopes that an adapt or `--do` can add to a config. */
  readonly #addable = lazy(() => [
    ...this.survey.adapts
      .filter(({ type }) => type !== 'remove')
      .flatMap(({ element }) => childrenOf(element, 'Scope')),
    ...this.survey.switchedOff.filter(({ kind }) => kind === 'Scope'),
  ]);
}
