import { PathSet } from '../../workspace/path-set.js';
import type { Revision } from '../../workspace/revision.js';
import type { Baseline } from '../filters/baseline.js';
import { findCauses } from './causes.js';
import { type Comparison, compareFindings } from './compare.js';
import { CONFIG_FILES } from '../config/config.js';
import { diffSettings, type SettingsDiff } from './diff.js';
import type { Finding, Location, LintResult } from '../finding.js';
import { type Graph, graphOf, type GraphNode, reach, restrict } from '../units/graph.js';
import { targetAt, withoutBaselinedIn } from './history.js';
import { judgeResolution } from '../lint.js';
import { type Resolution, resolveTarget } from '../resolve.js';
import type { Target } from '../target.js';

/** All that a change does to the builds. */
export interface Review extends Comparison {
  /** For a new finding in an untouched file, the changed line behind it. */
  readonly causes: ReadonlyMap<Finding, Location>;
  readonly diff: SettingsDiff;
  /** The units in changed files, and those that build on them, nearest first. */
  readonly affected: Graph;
  readonly touched: readonly GraphNode[];
  readonly undrawnUnits: number;
}

export interface Current {
  readonly target: Target;
  readonly resolution: Resolution;
  /** Before the baseline. */
  readonly result: LintResult;
}

const MOST_DRAWN_UNITS = 40;

export async function reviewChange(
  { target, resolution, result }: Current,
  revision: Revision,
  baseline: Baseline,
): Promise<Review> {
  const earlier = await targetAt(target, revision);
  const old = await resolveTarget(earlier);
  const before = { workspace: earlier.workspace, findings: judgeResolution(earlier, old).findings };
  const after = { workspace: target.workspace, findings: result.findings };
  const compared = withoutBaselinedIn(
    compareFindings(before, after, revision.formerPaths),
    baseline,
  );

  // The earlier run was a whole one, so what lies outside the selection only seems to be gone.
  const selection = target.focus && new PathSet([...target.focus, ...result.files]);
  const isSelected = ({ file }: { readonly file: string }): boolean =>
    selection?.contains(file) ?? true;
  const diff = diffSettings(old, resolution, revision.formerPaths);
  return {
    ...compared,
    fixed: compared.fixed.filter(isSelected),
    causes: await findCauses(target, revision, [...result.files, ...CONFIG_FILES], compared.added),
    diff: { ...diff, removedUnits: diff.removedUnits.filter(isSelected) },
    ...affectedUnits(graphOf(resolution, result.findings), revision),
  };
}

function affectedUnits(
  graph: Graph,
  { overlay }: Revision,
): Pick<Review, 'affected' | 'touched' | 'undrawnUnits'> {
  const changed = new PathSet([...overlay.keys()]);
  const seeds = graph.nodes.filter(({ path }) => path !== '' && changed.leadsTo(path));
  const dependents = reach(graph, seeds, 'to', 'from');
  const faulty = graph.edges.filter(({ from, finding }) => finding && dependents.has(from));
  const all = [...new Set([...dependents, ...faulty.map(({ to }) => to)])];
  const drawn = new Set(all.slice(0, MOST_DRAWN_UNITS));
  return {
    affected: restrict(graph, drawn),
    touched: seeds.filter((node) => drawn.has(node)),
    undrawnUnits: all.length - drawn.size,
  };
}
