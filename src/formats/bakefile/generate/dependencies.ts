import { cached } from '../../../base/collections.js';
import { findCycles } from '../../../base/cycles.js';
import type { Edge } from '../cycles.js';
import type { Target } from '../model/scope.js';
import { plainText } from '../values/item.js';
import { notBuilt } from '../wording.js';
import type { Selection } from './selection.js';

export function checkDependencies(selection: Selection): void {
  const { generated } = selection;
  const edgesOf = cached((target: Target) => dependenciesOf(selection, target));
  const reported = new Set<Target>();
  const report = (cycles: Edge<Target>[][], isLinked: boolean): void => {
    for (const cycle of cycles) {
      const members = cycle.map(({ from, at }) => ({ name: from.name, at }));
      const at = members.at(-1)?.at;
      if (at) selection.report({ kind: 'bakefile/dependency-cycle', at, members, isLinked });
    }
  };

  // The linker is given static libraries and, in turn, theirs; Bakefile follows nothing else.
  const linked = generated.filter(({ isLinked }) => isLinked);
  const toLibraries = (target: Target): Edge<Target>[] =>
    edgesOf(target).filter(({ to }) => to.kind === 'library');
  report(findCycles(linked, toLibraries, reported), true);
  report(findCycles(generated, edgesOf, reported), false);
}

function dependenciesOf(selection: Selection, from: Target): Edge<Target>[] {
  const { project, evaluator, targets } = selection;
  const isLookedUp = (from.isCompiled || selection.writesMakefiles) && project.knowsAllNames();
  return evaluator.itemsOf(from, 'deps').flatMap((item) => {
    const name = item.ingredients ? undefined : plainText(item);
    if (name === undefined || item.conditions.length > 0) return [];
    const to = targets.get(name);
    if (to && isOutOfReach(selection, from, to)) {
      const construct = { what: 'foreign-action', name } as const;
      selection.report(
        { kind: 'bakefile/unsupported', at: item.at, construct, writesMakefiles: true },
        from,
      );
    }
    if (to) return [{ from, to, at: item.at }];
    if (isLookedUp) {
      const dropped = project.targets.get(name);
      const candidates = { [Symbol.iterator]: () => project.targets.keys() };
      const particulars = dropped ? notBuilt(dropped) : { candidates };
      selection.report(
        { kind: 'unknown-reference', at: item.at, what: 'target', name, ...particulars },
        from,
      );
    }
    return [];
  });
}

/** Each module has a makefile of its own, which can name only the files that another one makes. */
function isOutOfReach(
  { writesMakefiles, evaluator, project }: Selection,
  from: Target,
  to: Target,
): boolean {
  const isForeignAction = to.kind === 'action' && to.module !== from.module;
  return (
    writesMakefiles &&
    isForeignAction &&
    project.knowsAllNames(to) &&
    evaluator.itemsOf(to, 'outputs').length === 0
  );
}
