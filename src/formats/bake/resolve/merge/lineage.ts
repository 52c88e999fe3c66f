import { getOrAdd } from '../../../../base/collections.js';
import { LIMITS } from '../../../../base/limits.js';
import type { Edge } from '../../../../model/edges.js';
import type { Fact } from '../../../../model/facts.js';
import { switchedOff } from '../../load/absences.js';
import { placeOf, spanOfName } from '../../model/element.js';
import { candidatesIn, type Config } from '../../model/project.js';
import { absenceIn, definitionOf, graphOf, reference } from '../../model/records.js';
import { inArgument } from '../../model/spellings.js';
import type { Spend } from '../../model/work.js';

export interface Lineage {
  /** The merges that bake makes for the config, in its order. */
  readonly links: readonly { readonly child: Config; readonly parent: Config }[];
  /** What was looked up on the way, and why bake refuses the config. */
  readonly facts: readonly Fact[];
  /** Whether a parent is left out of the links. */
  readonly isBroken: boolean;
}

/** One name of an `extends`. */
interface Parentage {
  readonly name: string;
  readonly parent: Config | undefined;
  readonly fact: Fact;
  readonly edge?: Edge;
}

const parentages = new WeakMap<Config, readonly Parentage[]>();

export function lookUpParents(child: Config): readonly Parentage[] {
  return getOrAdd(parentages, child, () =>
    child.parents.map(({ text }) => lookUpParent(child, text)),
  );
}

/** Follows `extends` as bake does: last parent first, and no ancestor twice. */
export function traceLineage(start: Config, spend: Spend): Lineage {
  const links: { child: Config; parent: Config }[] = [];
  const facts: Fact[] = [];
  const edges: Edge[] = [];
  /** Of each config that was met, the heir that led to it. */
  const heirs = new Map<Config, Config | undefined>();
  const routeTo = (last: Config): Config[] => {
    const route = [];
    for (let one: Config | undefined = last; one; one = heirs.get(one)) route.push(one);
    return route.reverse();
  };
  const loops: Config[] = [];
  const open = new Set<Config>();
  let isBroken = false;

  const visit = (child: Config, heir?: Config): void => {
    heirs.set(child, heir);
    open.add(child);
    const alike = child.project.configsByName.get(child.name) ?? [];
    spend('parent', child.parents.length + alike.length - 1);
    for (const { element } of alike.slice(1))
      facts.push(definitionOf(element, 'config', child.element));
    for (const { parent, fact, edge } of lookUpParents(child).toReversed()) {
      facts.push(fact);
      if (edge) edges.push(edge);
      const isMet = parent && heirs.has(parent);
      if (parent && !isMet && open.size <= LIMITS.chainLength.most) {
        visit(parent, child);
        links.push({ child, parent });
        continue;
      }
      isBroken = true;
      if (parent && open.has(parent)) loops.push(parent);
      if (!parent || open.has(parent)) continue;
      spend('fault');
      facts.push(
        isMet
          ? repeatedAncestor(start, routeTo(parent), [...routeTo(child), parent])
          : tooLong(child),
      );
    }
    open.delete(child);
  };
  visit(start);
  const isTooLong = facts.some(({ kind }) => kind === 'limit-exceeded');
  if (loops.length > 0) facts.push(...graphOf(edges));
  return { links: isTooLong ? [] : links, facts, isBroken };
}

function lookUpParent(child: Config, name: string): Parentage {
  const { project, name: within, element } = child;
  const parent = project.configsByName.get(name)?.[0];
  const spellings = inArgument(element, 'extends', name);
  const mention = { at: placeOf(element, 'extends'), what: 'config', name, within, spellings };
  if (parent) {
    const at = spanOfName(mention.at, name);
    const fact = reference('parent', { ...mention, at }, placeOf(parent.element));
    return {
      name,
      parent,
      fact,
      edge: { relation: 'inherits', from: child, to: parent, at: mention.at },
    };
  }
  const candidates = candidatesIn(project).filter((one) => one !== within);
  const reason = switchedOff(project, name) ?? 'bake/parent-elsewhere';
  return {
    name,
    parent,
    fact: reference('parent', { ...mention, candidates, reason }, absenceIn(project)),
  };
}

/** Both routes lead from `start` to the ancestor. */
function repeatedAncestor(
  start: Config,
  earlier: readonly Config[],
  later: readonly Config[],
): Fact {
  const join = later.slice(0, -1).findLastIndex((config, index) => earlier[index] === config);
  const routes = [later.slice(join), earlier.slice(join)] as const;
  const at = placeOf((later[join] ?? start).element, 'extends');
  return { kind: 'bake/repeated-ancestor', at, routes };
}

/** At the file, because the link at which the limit is reached differs for each descendant. */
function tooLong({ project }: Config): Fact {
  return { kind: 'limit-exceeded', at: { path: project.path }, limit: 'chainLength' };
}
