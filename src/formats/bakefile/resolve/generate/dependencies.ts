import {
  areSame,
  cached,
  closure,
  concatMap,
  lazy,
  mapPresent,
} from '../../../../base/collections.js';
import { cyclesIn, type Edge, type Graph } from '../../../../model/edges.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import { isLiteral } from '../../model/bindings.js';
import { type Item, plainText } from '../../model/item.js';
import type { Target } from '../../model/targets.js';
import { Demands } from './demands.js';
import type { Selection } from './selection.js';

export interface Dependency {
  readonly item: Item;
  readonly name: string;
  /** The target of this name, whether or not it is built. */
  readonly named: Target | undefined;
}

export function dependenciesOf({ evaluator, project }: Selection, from: Target): Dependency[] {
  if (!hasDependencies(from)) return [];
  return mapPresent(evaluator.itemsOf(from, 'deps'), (item) => {
    const name = plainText(item);
    return name === undefined ? undefined : { item, name, named: project.targets.get(name) };
  });
}

/** The programs and shared libraries, and the static libraries that the linker is given for them. */
export function linkedTargets(selection: Selection): Set<Target> {
  const librariesOf = (target: Target): Target[] =>
    mapPresent(dependenciesOf(selection, target), ({ item, named }) =>
      named?.kind === 'library' && item.conditions.length === 0 ? named : undefined,
    );
  return closure(
    selection.generated.filter(({ isLinked }) => isLinked),
    librariesOf,
  );
}

/** Resolves the dependencies for one toolset after another, which mostly have the same. */
export class DependencyRecorder {
  #last: { readonly selection: Selection; readonly facts: readonly Fact[] } | undefined;

  add(selection: Selection): void {
    if (this.#last && resolveAlike(this.#last.selection, selection)) {
      for (const fact of this.#last.facts) selection.report(fact);
      return;
    }
    const before = selection.facts.length;
    recordDependencies(selection);
    this.#last = { selection, facts: selection.facts.slice(before) };
  }
}

/** Between binaries, dependencies that are written out differ only if the targets do. */
function resolveAlike(a: Selection, b: Selection): boolean {
  const isFixed = ({ isCompiled, variables }: Target): boolean => {
    const deps = variables.get('deps');
    return isCompiled && (!deps || isLiteral(deps));
  };
  const targets = [...a.targets.values()];
  return (
    areSame(targets, [...b.targets.values()]) &&
    areSame(a.generated, b.generated) &&
    targets.every(isFixed)
  );
}

function recordDependencies(selection: Selection): void {
  const { project } = selection;
  const generated = selection.generated.filter(hasDependencies);
  const edgesOf = cached((target: Target) => resolveDependencies(selection, target));
  const edgesFrom = (starts: readonly Target[], next: typeof edgesOf): Edge<Target>[] =>
    concatMap(
      closure(starts, (target) => next(target).map(({ to }) => to)),
      next,
    );

  // The linker is given static libraries and, in turn, theirs; Bakefile follows nothing else.
  const toLibraries = (target: Target): Edge<Target>[] =>
    edgesOf(target).filter(({ to }) => to.kind === 'library');
  const programs = generated.filter(({ isLinked }) => isLinked);
  const linked: Graph = { edges: edgesFrom(programs, toLibraries), mergesTangles: true };
  const refused = lazy(
    () => new Set(cyclesIn(linked).flatMap(({ edges }) => edges.map(({ from }) => from))),
  );
  const all: Graph = {
    edges: edgesFrom(generated, edgesOf),
    mergesTangles: true,
    verdictOn: (cycle) =>
      cycle.slice(-1).some(({ from, to }) => refused().has(from) || refused().has(to))
        ? undefined
        : { outcome: 'accepted' },
  };
  for (const graph of [linked, all])
    selection.report({ kind: 'graph', at: project.scope.at, graph });
}

function hasDependencies({ variables }: Target): boolean {
  return variables.has('deps');
}

function resolveDependencies(selection: Selection, from: Target): Edge<Target>[] {
  const { project, targets, writesMakefiles } = selection;
  return concatMap(dependenciesOf(selection, from), ({ item, name, named }): Edge<Target>[] => {
    if (item.ingredients || item.conditions.length > 0) return [];
    const { at } = item;
    const to = targets.get(name);
    if (to) {
      selection.report({
        kind: 'reference',
        role: 'name',
        at,
        what: 'target',
        name,
        target: to.at,
      });
      const what = to.kind === 'action' && obstacleBetween(selection, from, to);
      if (what) new Demands(selection, from).report({ what, name }, at);
      return [{ relation: 'depends', from, to, at }];
    }
    if (!from.isCompiled && !writesMakefiles) return [];
    const reference = { kind: 'reference', role: 'name', at, what: 'target', name } as const;
    const particulars: Partial<FactOf<'reference'>> = named
      ? { reason: { code: 'bakefile/not-built', target: named } }
      : { candidates: { [Symbol.iterator]: () => project.targets.keys() } };
    // The value of a built-in is written nowhere.
    const use = at.start === at.end && item.usedAt;
    const moved = use && { at: use, formerly: [{ rule: 'unknown-reference', at, key: name }] };
    selection.report({ ...reference, ...particulars, ...moved, target: project.absence() }, from);
    return [];
  });
}

/** Visual Studio has no project for an action, and a makefile can name only the files of another. */
function obstacleBetween(
  { writesMakefiles, evaluator, project }: Selection,
  from: Target,
  action: Target,
): 'action' | 'foreign-action' | undefined {
  if (!writesMakefiles) return from.isCompiled ? 'action' : undefined;
  const isPhony =
    project.knowsAllNames(action) && evaluator.itemsOf(action, 'outputs').length === 0;
  return isPhony && action.module !== from.module ? 'foreign-action' : undefined;
}
