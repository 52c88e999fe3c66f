import { getOrAdd } from '../base/collections.js';
import type { Plan, Step } from './grammar.js';

/** What a step can do at a given character: read it, match without reading, or only fail. */
type Prospect = 'reads' | 'passes' | 'fails';

/** Tells which steps cannot begin with one ASCII character, so that they need not be tried. */
export class FirstUnit {
  readonly #ofRules = new Map<string, Prospect>();

  constructor(
    private readonly plan: Plan,
    private readonly unit: number,
  ) {}

  allows(step: Step): boolean {
    return this.#prospect(step) !== 'fails';
  }

  #prospect(step: Step): Prospect {
    const { unit } = this;
    switch (step[0]) {
      case 'text':
      case 'caseless': {
        const spellings = step[0] === 'text' ? [step[1]] : [step[1], step[1].toLowerCase()];
        if (step[1] === '') return 'passes';
        return readsIf(spellings.some((text) => text.charCodeAt(0) === unit));
      }
      case 'units':
        return readsIf(step[1].some(([low, high]) => low <= unit && unit <= high));
      case 'range':
        return readsIf(step[1] <= unit && unit <= step[2]);
      case 'end':
        return 'fails';
      case 'rule':
        return this.#ofRule(step[1]);
      case 'sequence':
        for (const part of step[1]) {
          const prospect = this.#prospect(part);
          if (prospect !== 'passes') return prospect;
        }
        return 'passes';
      case 'choice': {
        const prospects = step[1].map((alternative) => this.#prospect(alternative));
        if (prospects.includes('reads')) return 'reads';
        return prospects.includes('passes') ? 'passes' : 'fails';
      }
      case 'plus':
        return this.#prospect(step[1]);
      case 'spaced':
        return this.#ofRule('spaces') === 'reads' ? 'reads' : this.#prospect(step[1]);
      case 'star':
      case 'optional':
      case 'not':
      case 'lookahead':
        return this.#prospect(step[1]) === 'reads' ? 'reads' : 'passes';
    }
  }

  #ofRule(key: string): Prospect {
    const body = this.plan.rules[key]?.body;
    return getOrAdd(this.#ofRules, key, () => (body ? this.#prospect(body) : 'reads'));
  }
}

function readsIf(holds: boolean): Prospect {
  return holds ? 'reads' : 'fails';
}
