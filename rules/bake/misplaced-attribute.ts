import { quote } from '../../src/base/text.js';
import { placeOf, valueOf } from '../../src/formats/bake/index.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

const ADAPT_ONLY = {
  attributes: ['type', 'project'],
  fault: 'is allowed only in an adapt',
  remedy: 'remove it, or move the config into an Adapt block',
};

const PROJECT_ONLY = {
  attributes: ['extends'],
  fault: 'is not allowed in an adapt',
  remedy: 'remove it, and write the elements out',
};

export default {
  id: 'bake/misplaced-attribute',
  summary: 'A config has an attribute that only adapts take, or the other way round.',
  level: 'error',
  checks: {
    *'bake/contents'(fact, { tool }) {
      for (const block of fact.contents.root.children) {
        const { attributes, fault, remedy } = block.kind === 'Project' ? ADAPT_ONLY : PROJECT_ONLY;
        for (const config of block.children) {
          for (const name of attributes.filter((attribute) => valueOf(config, attribute))) {
            const message = `${name}: ${quote(valueOf(config, name))} ${fault}${consequence(fact, tool)}`;
            yield { at: placeOf(config, name), message, remedy, key: name };
          }
        }
      }
    },
  },
} satisfies Rule;
