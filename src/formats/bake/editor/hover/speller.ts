import { getOrAdd, lazy } from '../../../../base/collections.js';
import type { Step, Value } from '../../../../model/units.js';
import { childOf, childrenOf, type Element, valueOf, valuesOf } from '../../model/element.js';
import { fullName } from '../../model/project.js';
import { FREE } from '../../model/work.js';
import { viewOf } from '../../resolve/inspect/inspector.js';
import { isKnown, substitute, type Use } from '../../resolve/inspect/substitute.js';
import { Variables } from '../../resolve/inspect/variables.js';
import type { Merged } from '../../resolve/merge/merger.js';
import type { Walk } from '../../resolve/walk.js';

export interface Meaning {
  readonly source: 'configured' | 'set' | 'predefined' | 'none';
  readonly value: Value;
  readonly set?: Element;
}

/** Substitutes the variables of one config for a reader: what is not known stays as it is written. */
export class Speller {
  readonly #variables: Variables;
  readonly #ofSets = new Map<Element, Value>();

  constructor(
    private readonly walk: Walk,
    private readonly state: Merged,
  ) {
    const view = viewOf(walk);
    const { config, element } = state;
    const { session } = walk;
    this.#variables = new Variables({
      session,
      config,
      element,
      spend: FREE,
      ask: (ask) => ask(view),
    });
    // From the top, so that a long chain of them needs no deep stack.
    for (const set of childrenOf(element, 'Set')) this.valueOfSet(set);
  }

  /** Absent for the main config itself, and where there is none. */
  readonly main = lazy((): Speller | undefined => {
    const { start, main } = this.walk;
    const isBelow = start.isMain && start.config !== this.state.config;
    return isBelow ? new Speller(this.walk, main.state) : undefined;
  });

  setsOf(name: string): Element[] {
    return childrenOf(this.state.element, 'Set').filter((set) => valueOf(set) === name);
  }

  /** `user` has the text, and decides which `Set`s are seen. */
  spell(text: string, user: Element): Value {
    const ingredients = new Map<string, Step>();
    let unknown = false;
    const spelt = substitute(text, user.at, (use) => {
      const { value, set } = this.meaningOf(use, user);
      unknown ||= value.unknown === true;
      if (!value.unknown || set)
        ingredients.set(use.name, { how: 'using', name: written(use), at: set?.at });
      return value.text;
    });
    const steps = [...ingredients.values()];
    return { text: spelt ?? text, at: user.at, steps, unknown: spelt === undefined || unknown };
  }

  valueOfArgument(element: Element, attribute: string): Value {
    const { at, steps: arrival } = element.arguments.get(attribute) ?? element;
    const value = this.spell(valuesOf(element, attribute).join(' '), element);
    const own = element.arguments.has(attribute) ? arrival : [];
    return { ...value, at, steps: [...value.steps, ...own, ...element.steps] };
  }

  valueOfSet(set: Element): Value {
    return getOrAdd(this.#ofSets, set, () =>
      valueOf(set, 'cmd')
        ? { text: `$(${valueOf(set)})`, at: set.at, steps: set.steps, unknown: true }
        : this.valueOfArgument(set, 'value'),
    );
  }

  meaningOf(use: Use, user: Element): Meaning {
    const name = [use.name, ...use.operands].join(', ');
    const given = (text: string, how: string, by: string): Value => ({
      text,
      at: user.at,
      steps: [{ how, name: by }],
    });
    const { variables: configured = {} } = this.walk.session.options;
    if (Object.hasOwn(configured, name)) {
      const value = given(configured[name] ?? '', 'given by', 'bake.variables');
      return { source: 'configured', value };
    }
    const set = this.#variables.setSeenBy(user, name);
    if (set) return { source: 'set', value: this.valueOfSet(set), set };
    const handedDown = this.#fromMain(name);
    if (handedDown) return handedDown;

    const text = this.#predefined(use, user);
    // The separator of folders is that of the system, which the checks of paths can ignore.
    if (text !== undefined && isKnown(text) && name !== '/')
      return { source: 'predefined', value: given(text, 'predefined by', 'bake') };
    const value = { text: written(use), at: user.at, steps: [], unknown: true };
    return { source: text === undefined ? 'none' : 'predefined', value };
  }

  #fromMain(name: string): Meaning | undefined {
    const main = this.main();
    const set = main?.setsOf(name).at(-1);
    if (!main || !set) return undefined;
    const { config } = this.walk.start;
    const step = { how: 'from the main config', name: fullName(config), at: config.element.at };
    const value = main.valueOfSet(set);
    return { source: 'set', set, value: { ...value, steps: [...value.steps, step] } };
  }

  #predefined(use: Use, user: Element): string | undefined {
    const { element } = this.state;
    const artifact = childOf(element, 'ArtifactName');
    const name = artifact && !childOf(element, 'ArtifactExtension') ? valueOf(artifact) : '';
    const isPlain = written(use) === '$(ArtifactName)' && name !== '' && !name.includes('$(');
    return isPlain ? name : this.#variables.predefinedIn(user, use);
  }
}

export function written({ name, operands }: Use): string {
  return `$(${[name, ...operands].join(',')})`;
}
