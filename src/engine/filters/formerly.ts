import { groupBy } from '../../base/collections.js';
import { comparePlaces } from '../../base/source.js';
import type { Former } from '../../model/facts.js';
import type { Level } from '../../model/verdict.js';
import { type Config, configuredLevel } from '../config/config.js';
import { SEVERITY } from '../finding.js';
import type { Diagnostic } from '../judge.js';
import type { Target } from '../target.js';
import { hiddenPaths } from './hidden.js';
import type { Ignore } from './ignores.js';
import type { Suppressor } from './suppress.js';

interface Cover {
  readonly ignoredBy: readonly Ignore[];
  /** Those that are left for a baseline to cover. */
  readonly formerly?: readonly Former[];
}

/** The comments that hold a diagnostic back. Absent if the configuration hides all that it stands for. */
export function coverOf(
  diagnostic: Diagnostic,
  target: Target,
  suppressor: Suppressor,
): Cover | undefined {
  const own = suppressor.ignoresOf(diagnostic);
  if (!diagnostic.formerly?.length) return { ignoredBy: own };

  const isHidden = hiddenPaths(target);
  const reported = diagnostic.formerly
    .map((former) => ({ former, ignores: suppressor.ignoresOf(former) }))
    .filter(({ former: { rule, at } }) => {
      return !isHidden(at.path) && configuredLevel(target.config, rule, at.path) !== 'off';
    });
  if (reported.length === 0) return undefined;
  const left = reported.filter(({ ignores }) => ignores.length === 0).map(({ former }) => former);
  const inherited = left.length === 0 ? reported.flatMap(({ ignores }) => ignores) : [];
  return { ignoredBy: [...own, ...inherited], formerly: firstOfEachCause(left) };
}

function firstOfEachCause(formers: readonly Former[]): Former[] {
  const sorted = formers.toSorted((a, b) => comparePlaces(a.at, b.at));
  const groups = groupBy(sorted, (former) =>
    former.cause === undefined ? former : `${former.rule}\0${former.cause}`,
  );
  return [...groups.values()].map(([first]) => first);
}

/** The highest level, if one is set for all that the diagnostic stands for; or else its own. */
export function levelSetFor(config: Config, diagnostic: Diagnostic): Level | undefined {
  const levelOf = ({ rule, at }: Former): Level | undefined => {
    const level = configuredLevel(config, rule, at.path);
    return level === 'off' ? undefined : level;
  };
  const levels = diagnostic.formerly?.map(levelOf) ?? [];
  const isSetForAll = levels.every((level) => level !== undefined);
  const [highest] = isSetForAll ? levels.toSorted((a, b) => SEVERITY[b] - SEVERITY[a]) : [];
  return highest ?? levelOf(diagnostic);
}
