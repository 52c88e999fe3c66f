import { sharedRules } from '../../../rules/index.js';
import { groupBy } from '../../base/collections.js';
import { configuredLevel, isExcluded, matchesAny } from '../config/config.js';
import { type Baseline, notInBaseline } from '../filters/baseline.js';
import type { Ignore } from '../filters/ignores.js';
import { type Finding, placeIdOf, SEVERITY } from '../finding.js';
import { resultOf } from '../result.js';
import type { Target } from '../target.js';
import { compareFindings } from './compare.js';
import { Lapses } from './lapses.js';
import {
  addedIgnores,
  baselineMeasures,
  configMeasures,
  formerBaseline,
  ignoreMeasure,
  type Measure,
  movedOutOfSight,
} from './measures.js';
import type { Change } from './states.js';
import { analyse } from '../analysis.js';

/** What a change does to keep findings from being reported. */
export interface Hiding {
  readonly measures: readonly Measure[];
  /** As they would be reported without the measures. */
  readonly hidden: readonly { readonly finding: Finding; readonly isNew: boolean }[];
}

/** `findings` are all of the later revision. `isHidden` takes one of the earlier that they lack. */
export async function findHiding(
  change: Change,
  findings: readonly Finding[],
  baseline: Baseline,
): Promise<Hiding & { readonly isHidden: (old: Finding) => boolean }> {
  const { before, after, renames } = change;
  const rules = [before, after]
    .flatMap(({ resolution }) => resolution.formats)
    .flatMap((format) => format.rules);
  const defaults = new Map([...sharedRules, ...rules].map(({ id, level }) => [id, level]));
  const [oldBaseline, ignores] = [formerBaseline(change), addedIgnores(change)];
  const ofConfig = [...configMeasures(change, defaults), ...movedOutOfSight(change)];
  const measures = [
    ...ofConfig,
    ...baselineMeasures(oldBaseline, baseline),
    ...ignores.map(ignoreMeasure),
  ];
  if (measures.length === 0) return { measures, hidden: [], isHidden: () => false };

  const open =
    ofConfig.length > 0 ? { ...change, after: await analyse(withFormerReporting(change)) } : change;
  // A pattern that was lifted also uncovers files that it has always hidden.
  const wasOutOfSight = ({ file, rule }: Finding): boolean => {
    const [{ config }, former] = [before.target, renames.formerPath(file)];
    return isExcluded(config, former) || configuredLevel(config, rule, former) === 'off';
  };
  const { added, kept, fixed } = compareFindings(
    {
      workspace: before.target.workspace,
      findings: before.result().findings,
    },
    { workspace: after.target.workspace, findings: findingsDespite(ignores, open) },
    renames,
  );
  const shown = groupBy(notInBaseline(findings, baseline), placeIdOf);
  const isShown = (finding: Finding): boolean =>
    shown
      .get(placeIdOf(finding))
      ?.some(({ level }) => SEVERITY[level] >= SEVERITY[finding.level]) ?? false;
  const [isNew, trulyFixed] = [new Set(added), new Set(fixed.map(placeIdOf))];
  return {
    measures,
    hidden: notInBaseline([...kept, ...added], oldBaseline)
      .filter((finding) => !isShown(finding) && !wasOutOfSight(finding))
      .map((finding) => ({ finding, isNew: isNew.has(finding) })),
    isHidden: (old) => !trulyFixed.has(placeIdOf(old)),
  };
}

/** The later files under the earlier configuration, less the patterns that a file was moved under. */
function withFormerReporting({ before, after, moves }: Change): Target {
  const { exclude, rules, overrides } = before.target.config;
  const tookNoneIn = (glob: string): boolean =>
    [...moves.formerPaths].every(
      ([path, former]) => !matchesAny([glob], path) || matchesAny([glob], former),
    );
  const config = {
    ...after.target.config,
    rules,
    exclude: exclude?.filter(tookNoneIn),
    overrides: overrides?.map((override) => ({
      ...override,
      files: override.files.filter(tookNoneIn),
    })),
  };
  return { ...after.target, config };
}

function findingsDespite(ignores: readonly Ignore[], change: Change): readonly Finding[] {
  const idOf = ({ at }: Ignore): string => `${at.path}\0${at.start}`;
  const added = new Set(ignores.map(idOf));
  const diagnostics = new Lapses(change).diagnostics().map((diagnostic) => ({
    ...diagnostic,
    ignoredBy: diagnostic.ignoredBy.filter((ignore) => !added.has(idOf(ignore))),
  }));
  return resultOf(change.after.target, { ...change.after.examination(), diagnostics }).findings;
}
