import { groupBy } from '../../src/base/collections.js';
import { listOf, quote } from '../../src/base/text.js';
import type { TypedExternal } from '../../src/formats/gpr/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'gpr/external-conflict',
  summary: 'One external feeds two types in a tree, and a value is legal in only one of them.',
  level: 'warning',
  checks: {
    'gpr/tree': ({ tree }, { tool }) => {
      const uses = tree.projects.flatMap(({ typedExternals }) => typedExternals);
      return [...groupBy(uses, ({ external }) => external).values()].flatMap((alike) =>
        conflictsAmong(alike, tool),
      );
    },
  },
} satisfies Rule;

function conflictsAmong(uses: readonly TypedExternal[], tool: string): Report[] {
  const oneForEachType = [...new Map(uses.toReversed().map((use) => [use.type, use])).values()];
  if (oneForEachType.length < 2) return [];
  const offered = new Map(
    oneForEachType.flatMap((use) => [...use.type.values].map((value) => [value, use])),
  );
  return oneForEachType.flatMap(({ external, type, value, at }) => {
    const isAlreadyRefused = value.isKnown && !type.values.has(value.text);
    if (isAlreadyRefused || type.values.size === offered.size) return [];
    const lacking = [...offered.keys()].filter((other) => !type.values.has(other));
    const wider = offered.get(lacking[0] ?? '');
    return {
      message: `external ${quote(external)} may be ${listOf(lacking.map(quote), 'or')} elsewhere in the tree, but type ${type.name.text} here lacks that, so ${tool} stops when it is given`,
      at,
      remedy: 'declare the type once in a project that both import, or use two externals',
      related: wider && [{ at: wider.type.name.span, message: 'this type allows it' }],
      key: external,
    };
  });
}
