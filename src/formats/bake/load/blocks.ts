import { groupBy } from '../../../base/collections.js';
import type { Place } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Adapt, Block, Condition, PatternList } from '../model/adapt.js';
import { childrenOf, type Element, placeOf, splitList, valueOf } from '../model/element.js';
import { type Pattern, type Patterns, THIS } from '../model/patterns.js';
import { type Contents, hasFlawIn } from '../model/project.js';
import { excused } from '../model/records.js';
import { ADAPT_KINDS, ADAPT_TYPES, CONFIG_KINDS } from '../tables/schema.js';

const BUILT_IN_CONDITIONS = ['toolchain', 'os', 'mainProject', 'mainConfig'];

/** `owner` is the project that holds the blocks; an adapt file has none. */
export function readBlocks(
  contents: Contents,
  owner: string | undefined,
  patterns: Patterns,
): { blocks: Block[]; facts: Fact[] } {
  const facts: Fact[] = [];
  const readList = (element: Element, attribute: string, meansOwner = false): PatternList => {
    const at = placeOf(element, attribute);
    const written = meansOwner ? owner : undefined;
    const items = splitList(written ?? valueOf(element, attribute)).map(patterns.compile);
    return { patterns: items, at };
  };

  const readTargets = (config: Element, attribute: string, meansOwner = false): PatternList => {
    const list = readList(config, attribute, meansOwner);
    facts.push(...checkList(list));
    return list;
  };

  const readConditions = (block: Element): Condition[] => {
    const builtIn = BUILT_IN_CONDITIONS.map((name) => ({
      name,
      ...readList(block, name, name === 'mainProject' && valueOf(block, name) === THIS),
    }));
    const scopes = childrenOf(block, 'Scope').map((scope) => ({
      name: valueOf(scope),
      ...readList(scope, 'value'),
      at: scope.at,
    }));
    const lists = [...builtIn, ...scopes].filter((list) => list.patterns.length > 0);
    return [...groupBy(lists, ({ name }) => name)].map(([name, pooled]) => ({
      name,
      patterns: pooled.flatMap((list) => list.patterns),
      lists: pooled,
    }));
  };

  const blocks = childrenOf(contents.root, ...ADAPT_KINDS).map((element): Block => {
    const configs = childrenOf(element, ...CONFIG_KINDS);
    const adapts: Adapt[] = [];
    // bake looks at the conditions only when it has a config to apply.
    const conditions = configs.length > 0 ? readConditions(element) : [];
    const isFlawed =
      hasFlawIn(contents, element) ||
      configs.some((one) => !ADAPT_TYPES.includes(valueOf(one, 'type')));
    const faults = conditions.flatMap(({ lists }) => lists.flatMap(checkList));
    facts.push(...faults.map(excused));
    const block = { element, conditions, adapts, faults, isFlawed };
    for (const config of configs) {
      const meansOwner = ['', THIS].includes(valueOf(config, 'project'));
      adapts.push({
        block,
        element: config,
        type: valueOf(config, 'type'),
        projects: readTargets(config, 'project', meansOwner).patterns,
        configs: readTargets(config, 'name').patterns,
        owner: meansOwner ? owner : undefined,
      });
    }
    return block;
  });
  return { blocks, facts };
}

function checkList({ patterns, at }: PatternList): Fact[] {
  return patterns.flatMap((pattern) => checkPattern(pattern, at));
}

export function checkPattern({ form, text }: Pattern, at: Place): Fact[] {
  if (form === 'unsupported') return [{ kind: 'unsupported-pattern', at, pattern: text }];
  if (form !== 'invalid') return [];
  return [
    { kind: 'invalid-value', at, value: text, what: 'a pattern', reason: 'bake/broken-pattern' },
  ];
}
