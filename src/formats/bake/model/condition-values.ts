import { cached, getOrAdd, lazy } from '../../../base/collections.js';
import type { Block } from './adapt.js';
import { childrenOf, type Element, splitList, valueOf } from './element.js';
import type { Survey } from './survey.js';

const known = new WeakMap<Survey, ConditionValues>();

export function conditionValuesIn(survey: Survey): ConditionValues {
  return getOrAdd(known, survey, () => new ConditionValues(survey));
}

/** The values that the names in conditions can take anywhere in a workspace. */
export class ConditionValues {
  constructor(private readonly survey: Survey) {}

  /** Without the systems and toolchains, which are built into bake. */
  of(name: string, { adapts }: Block): readonly string[] {
    const { survey } = this;
    const shared = this.#shared(name);
    if (!this.scopeNames().has(name)) return shared;
    const targets = new Set(adapts.flatMap((adapt) => survey.targetsOf(adapt) ?? survey.configs));
    // A block without targets is another rule's finding, so any config's scopes will do here.
    const holders = targets.size > 0 ? [...targets] : survey.configs;
    const scopes = holders.flatMap((config) => childrenOf(survey.derived(config), 'Scope'));
    return [...new Set([...shared, ...valuesIn(scopes, name)])];
  }

  readonly scopeNames = lazy(() => {
    const written = this.survey.configs.flatMap(({ element }) => childrenOf(element, 'Scope'));
    return new Set([...written, ...this.#addable()].map((scope) => valueOf(scope)));
  });

  /** Those that hold for any target. */
  readonly #shared = cached((name: string): string[] => {
    const { projects, configs, switchedOff } = this.survey;
    const names = new Set(valuesIn([...this.#ofMains(), ...this.#addable()], name));
    if (name === 'mainProject') for (const project of projects) names.add(project.name);
    if (name === 'mainConfig') {
      for (const config of configs) names.add(config.name);
      for (const one of switchedOff) if (one.kind.endsWith('Config')) names.add(valueOf(one));
    }
    return [...names];
  });

  readonly #ofMains = lazy(() =>
    this.survey.mains().flatMap((config) => childrenOf(this.survey.derived(config), 'Scope')),
  );

  /** The scopes that an adapt or `--do` can add to a config. */
  readonly #addable = lazy(() => [
    ...this.survey.adapts
      .filter(({ type }) => type !== 'remove')
      .flatMap(({ element }) => childrenOf(element, 'Scope')),
    ...this.survey.switchedOff.filter(({ kind }) => kind === 'Scope'),
  ]);
}

function valuesIn(scopes: readonly Element[], name: string): string[] {
  return scopes
    .filter((scope) => valueOf(scope) === name)
    .flatMap((scope) => splitList(valueOf(scope, 'value')));
}
