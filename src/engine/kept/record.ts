import { getOrAdd } from '../../base/collections.js';
import { PathSet } from '../../base/path-set.js';
import type { Observations } from '../../workspace/observations.js';
import type { Analysis } from '../analysis.js';
import { type Coverage, coverageOf } from '../coverage.js';
import { type Kinship, kinshipOf } from '../filters/fold.js';
import { formersOf, type LintResult, type Occurrence } from '../finding.js';
import type { ResolvedBuild, ResolvedFormat } from '../resolve.js';

/** A run on named files, as data that JSON can hold. */
export interface RunRecord {
  /** All besides the files that the result depends on. */
  readonly key: string;
  readonly observations: Observations;
  readonly format: string;
  readonly discovered: readonly string[];
  readonly focus: readonly string[];
  /** The files that take part in just the builds of the focus. */
  readonly peers: readonly string[];
  /** Whether those are all builds of the workspace. */
  readonly isWhole: boolean;
  readonly surroundings: readonly string[];
  /** For each evaluated file the indexes of its surroundings, or null if it cannot be judged by itself. */
  readonly placed: readonly (readonly [path: string, surroundings: readonly number[] | null])[];
  readonly result: LintResult;
  /** For each finding, what no output shows. */
  readonly asides: readonly { formers?: readonly Occurrence[]; kinship?: Kinship }[];
  readonly coverage: Coverage;
}

/** A smaller run is over before a record would be read. */
const FEWEST_FILES = 100;

/** Absent if no later run could use it. */
export function recordOf(analysis: Analysis): Omit<RunRecord, 'key' | 'observations'> | undefined {
  const { formats } = analysis.resolution;
  const [format] = formats;
  const result = analysis.result();
  if (!format || formats.length > 1 || result.files.length < FEWEST_FILES) return undefined;
  const { name, discovered, builds, unselected } = format;
  const all = [...builds, ...unselected];
  if (!all.every(({ build }) => build.placements)) return undefined;
  const { focus = [] } = analysis.target;
  const read = new Set(result.files);
  const isRead = (path: string): boolean => read.has(path);
  return {
    format: name,
    discovered,
    focus,
    peers: focus.every(isRead) ? peersAmong(result.files, format) : [],
    isWhole: unselected.length === 0 && discovered.every(isRead),
    ...placementsIn(all),
    result,
    asides: result.findings.map((finding) => ({
      formers: formersOf.get(finding),
      kinship: kinshipOf.get(finding),
    })),
    coverage: coverageOf(analysis),
  };
}

function peersAmong(files: readonly string[], { builds, unselected }: ResolvedFormat): string[] {
  const inputsOf = ({ build }: ResolvedBuild): PathSet => new PathSet([...build.inputs()]);
  const [selected, others] = [builds.map(inputsOf), unselected.map(inputsOf)];
  return files.filter(
    (path) =>
      selected.every((inputs) => inputs.overlaps(path)) &&
      !others.some((inputs) => inputs.overlaps(path)),
  );
}

function placementsIn(
  builds: readonly ResolvedBuild[],
): Pick<RunRecord, 'surroundings' | 'placed'> {
  const indexes = new Map<string, number>();
  const placed = new Map<string, Set<number>>();
  const bound = new Set<string>();
  for (const { build } of builds) {
    for (const { paths, surroundings } of build.placements?.() ?? []) {
      const index = surroundings && getOrAdd(indexes, surroundings, () => indexes.size);
      for (const path of paths) {
        const own = getOrAdd(placed, path, () => new Set());
        if (typeof index === 'number') own.add(index);
        else bound.add(path);
      }
    }
  }
  return {
    surroundings: [...indexes.keys()],
    placed: Array.from(placed, ([path, own]) => [path, bound.has(path) ? null : [...own]]),
  };
}

/** Its findings, each again with what a baseline and folding know it by. */
export function resultIn({ result, asides }: RunRecord): LintResult {
  result.findings.forEach((finding, index) => {
    const { formers, kinship } = asides[index] ?? {};
    if (formers) formersOf.set(finding, formers);
    if (kinship) kinshipOf.set(finding, kinship);
  });
  return result;
}
