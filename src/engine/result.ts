import { cached } from '../base/collections.js';
import { isSpan, textOf } from '../base/source.js';
import { shorten, visible } from '../base/text.js';
import type { Former } from '../model/facts.js';
import { configuredLevel } from './config/config.js';
import type { Examination } from './examine.js';
import { kinshipOf } from './filters/fold.js';
import { levelSetFor } from './filters/formerly.js';
import { hiddenPaths } from './filters/hidden.js';
import {
  byLocation,
  type Finding,
  formersOf,
  INTERNAL_ERROR,
  type LintResult,
  locate,
  locateFix,
  type Occurrence,
  withAside,
} from './finding.js';
import { type Diagnostic, isSilent } from './judge.js';
import type { Target } from './target.js';

const LONGEST_SUBJECT = 200;

/** The findings that the configuration and ignore comments leave, before any baseline. */
export function resultOf(target: Target, { diagnostics, files }: Examination): LintResult {
  const reported = diagnostics.filter(reportFilter(target));
  const kept = reported.filter(({ ignoredBy }) => ignoredBy.length === 0);
  return {
    findings: oneForEachCause(target, kept),
    files,
    ignored: reported.length - kept.length,
    baselined: 0,
  };
}

/** A build that was cut short is always reported, wherever the cause lies. */
function reportFilter(target: Target): (found: Diagnostic) => boolean {
  const isHidden = cached(hiddenPaths(target));
  return (diagnostic) => {
    const { rule } = diagnostic;
    const { path } = diagnostic.at;
    if (isSilent(diagnostic)) return false;
    if (rule === INTERNAL_ERROR) return true;
    if (configuredLevel(target.config, rule, path) === 'off') return false;
    return rule === 'limit-exceeded' || !isHidden(path);
  };
}

function oneForEachCause(target: Target, diagnostics: readonly Diagnostic[]): Finding[] {
  const causes = new Set<string>();
  return diagnostics
    .map((diagnostic) => ({ diagnostic, finding: toFinding(target, diagnostic) }))
    .sort((a, b) => byLocation(a.finding, b.finding))
    .filter(({ diagnostic: { rule, cause, level } }) => {
      if (cause === undefined || level !== 'note') return true;
      const key = `${rule}\0${cause}`;
      return !causes.has(key) && causes.add(key);
    })
    .map(({ finding }) => finding);
}

export function toFinding({ config }: Target, diagnostic: Diagnostic): Finding {
  const { rule, at, remedy, related, fix, formerly, message, provisos, kin, scenarios } =
    diagnostic;
  const finding: Finding = {
    rule,
    level: levelSetFor(config, diagnostic) ?? diagnostic.level,
    message: visible(withAside(message, provisos.join('; '))),
    ...locate(at),
    ...(remedy === undefined ? {} : { remedy: visible(remedy) }),
    subject: subjectOf(diagnostic),
    related: related.map((other) => ({ message: visible(other.message), ...locate(other.at) })),
    ...(fix ? { fix: locateFix(fix) } : {}),
    ...(diagnostic.isUnchecked ? { unchecked: true } : {}),
  };
  if (formerly?.length) formersOf.set(finding, formerly.map(occurrenceOf));
  if (kin ?? scenarios) kinshipOf.set(finding, { kin, scenarios });
  return finding;
}

function occurrenceOf(former: Former): Occurrence {
  return { rule: former.rule, subject: subjectOf(former), ...locate(former.at) };
}

/** Baselines store this, so it must stay the same from release to release. */
function subjectOf({ at, key }: Former): string {
  const written = isSpan(at)
    ? textOf(at)
        .slice(0, 10 * LONGEST_SUBJECT)
        .trimStart()
    : '';
  const firstLine = (/^.*/.exec(written)?.[0] ?? '').replace(/\s+/g, ' ').trimEnd();
  const parts = key && !firstLine.includes(key) ? [firstLine, key] : [firstLine];
  return parts
    .filter(Boolean)
    .map((part) => shorten(part, LONGEST_SUBJECT))
    .join(' | ');
}
