import { quote, visible } from '../../src/base/text.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/repeated-ancestor',
  summary: 'A config reaches one ancestor along two routes, which bake takes for a loop.',
  level: 'error',
  checks: {
    'bake/repeated-ancestor': (fact, { tool }) => {
      const [route] = fact.routes;
      const [heir, ancestor] = [route[0]?.name ?? '', route.at(-1)?.name ?? ''];
      const shown = fact.routes.map((configs) =>
        visible(configs.map(({ name }) => name).join(' -> ')),
      );
      return {
        message: `${quote(heir)} inherits from ${quote(ancestor)} twice (${shown.join(' and ')})${consequence(fact, tool)}`,
        remedy: `let only one route lead to ${quote(ancestor)}; bake reports any second as a circular loop`,
        related: fact.routes
          .flatMap((configs) => configs.slice(1).at(-2) ?? [])
          .map(({ element }) => ({ at: element.at, message: `extends ${quote(ancestor)}` })),
        key: ancestor,
      };
    },
  },
} satisfies Rule;
