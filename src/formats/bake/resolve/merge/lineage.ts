import type { Fact } from '../../../../model/facts.js';
import { LIMITS } from '../../../../base/limits.js';
import { fromFirstLine } from '../../model/cycle.js';
import { placeOf } from '../../model/element.js';
import { candidatesIn, type Config } from '../../load/files.js';
import { CLAUSES } from '../../wording/clauses.js';
import { switchedOff } from '../../load/absences.js';

export interface Lineage {
  /** The merges that bake makes for the config, in its order. */
  readonly links: readonly { readonly child: Config; readonly parent: Config }[];
  /** Why bake refuses the config. */
  readonly facts: readonly Fact[];
  /** Whether a parent is left out of the links. */
  readonly isBroken: boolean;
}

/** Follows `extends` as bake does: last parent first, and no ancestor twice. */
export function traceLineage(start: Config): Lineage {
  const links: { child: Config; parent: Config }[] = [];
  const facts: Fact[] = [];
  const routes = new Map<Config, readonly Config[]>();
  let isBroken = false;

  const visit = (child: Config, route: readonly Config[]): void => {
    routes.set(child, route);
    facts.push(...duplicatesOf(child));
    for (const { text: name } of child.parents.toReversed()) {
      const parent = child.project.configsByName.get(name)?.[0];
      const earlier = parent && routes.get(parent);
      if (parent && !earlier && route.length <= LIMITS.chainLength.most) {
        visit(parent, [...route, parent]);
        links.push({ child, parent });
        continue;
      }
      isBroken = true;
      if (!parent) facts.push(...unknownParent(child, name));
      else if (route.includes(parent)) facts.push(cycle(route.slice(route.indexOf(parent))));
      else if (earlier) facts.push(repeatedAncestor(start, earlier, [...route, parent]));
      else facts.push(tooLong(child));
    }
  };
  visit(start, [start]);
  const isTooLong = facts.some(({ kind }) => kind === 'limit-exceeded');
  return { links: isTooLong ? [] : links, facts, isBroken };
}

function duplicatesOf({ project, name, element }: Config): Fact[] {
  const [, ...others] = project.configsByName.get(name) ?? [];
  return others.map((other) => ({
    kind: 'duplicate-definition',
    at: placeOf(other.element),
    what: 'config',
    name,
    first: placeOf(element),
  }));
}

function unknownParent({ project, name: child, element }: Config, name: string): Fact[] {
  if (project.hidesNames) return [];
  const candidates = candidatesIn(project).filter((one) => one !== child);
  const at = placeOf(element, 'extends');
  const clause = switchedOff(project, name) ?? CLAUSES.parentElsewhere;
  return [{ kind: 'unknown-parent', at, what: 'config', name, child, candidates, ...clause }];
}

function cycle(configs: readonly Config[]): Fact {
  const members = configs.map(({ name, element }) => ({ name, at: placeOf(element, 'extends') }));
  return { kind: 'inheritance-cycle', ...fromFirstLine(members) };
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
