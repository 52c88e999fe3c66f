import { cached, lazy } from '../../base/collections.js';
import type { Unit } from '../../model/units.js';
import { isBuildName } from '../formats.js';
import type { Analysis } from '../analysis.js';
import { differingWords, withoutWords, wordsOf } from './anonymous.js';
import type { Renames, Side } from './compare.js';
import { type Hunk, lineHunks } from './hunks.js';
import type { Moves } from './moves.js';
import { Owners } from './owners.js';

export function renamesBetween(before: Analysis, after: Analysis, moves: Moves): Renames {
  const words = lazy(() => {
    const moved = [...moves.formerPaths].filter(([path]) => path.split('/').some(isBuildName));
    return new Set([
      ...moved.flatMap(([path, former]) => differingWords(former, path)),
      ...renamedUnits(unitsIn(before), unitsIn(after), moves),
    ]);
  });
  const hunksIn = cached((former: string): Hunk<string>[] => {
    const old = before.target.workspace.read(former);
    const current = after.target.workspace.read(moves.currentPath(former));
    return typeof old === 'string' || typeof current === 'string'
      ? []
      : lineHunks(old.text, current.text);
  });
  const owners = { before: new Owners(before.resolution), after: new Owners(after.resolution) };
  return {
    formerPath: (path) => moves.formerPath(path),
    anonymous: (text) => withoutWords(text, words()),
    lineId: (former, line, side) => lineId(hunksIn(former), line - 1, side),
    ownerOf(finding, side) {
      const owner = owners[side].at(finding);
      const [others, file] =
        side === 'after'
          ? [owners.before, moves.formerPath(finding.file)]
          : [owners.after, moves.currentPath(finding.file)];
      return owner !== undefined && others.has(file, owner) ? owner : undefined;
    },
  };
}

function unitsIn(analysis: Analysis): Unit[] {
  return analysis.units().map(({ unit }) => unit);
}

/** The words in which a file's names differ, for each file that both lost a unit and got one. */
function renamedUnits(before: readonly Unit[], after: readonly Unit[], moves: Moves): string[] {
  const old = namesByFile(before, (path) => path);
  return [...namesByFile(after, (path) => moves.formerPath(path))].flatMap(([path, names]) => {
    const oldNames = old.get(path) ?? new Set();
    const lost = [...oldNames].filter((name) => !names.has(name));
    const won = [...names].filter((name) => !oldNames.has(name));
    return lost.length > 0 && won.length > 0 ? [...lost, ...won].flatMap(wordsOf) : [];
  });
}

function namesByFile(
  units: readonly Unit[],
  formerPath: (path: string) => string,
): Map<string, Set<string>> {
  const names = new Map<string, Set<string>>();
  for (const { name, path } of units) {
    names.set(formerPath(path), (names.get(formerPath(path)) ?? new Set<string>()).add(name));
  }
  return names;
}

/** The changed stretch that holds the line, or else its index in the earlier revision. */
function lineId(hunks: readonly Hunk<string>[], index: number, side: Side): string {
  let shift = 0;
  for (const { oldStart, removed, newStart, added } of hunks) {
    const [start, lines] = side === 'before' ? [oldStart, removed] : [newStart, added];
    if (index < start) break;
    if (index < start + lines.length) return `changed at ${oldStart}`;
    shift += lines.length - removed.length;
  }
  return `${index - shift}`;
}
