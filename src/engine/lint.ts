import { NO_WORDING } from '../../rules/wording.js';
import { cached } from '../base/collections.js';
import type { Fact } from '../model/facts.js';
import { isSpan, textOf } from '../base/source.js';
import { shorten, visible } from '../base/text.js';
import { compareText, leavesRoot } from '../base/paths.js';
import { brokenInputs, brokenPaths } from './broken.js';
import { configuredLevel, isExcluded } from './config/config.js';
import { byLocation, type Finding, type LintResult, locate, locateFix } from './finding.js';
import type { Ignore } from './filters/ignores.js';
import { type Diagnostic, isSilent, Judge } from './judge.js';
import { type Resolution, type ResolvedFormat, resolveTarget } from './resolve.js';
import { Suppressor } from './filters/suppress.js';
import { namedDespiteGit, type Target } from './target.js';

export type Linter = (target: Target) => Promise<LintResult>;

export interface Examined extends Diagnostic {
  readonly tool: string;
  readonly ignoredBy: readonly Ignore[];
}

/** All that the rules say of a resolution, before anything is held back. */
export interface Examination {
  readonly diagnostics: readonly Examined[];
  readonly ignores: readonly Ignore[];
  readonly files: readonly string[];
}

const OWN_NAME = 'buildlint';

export const INTERNAL_ERROR = 'internal-error';

const LONGEST_SUBJECT = 200;

/** The findings of the target, before any baseline. */
export async function lintTarget(target: Target): Promise<LintResult> {
  return judgeResolution(target, await resolveTarget(target));
}

export function judgeResolution(target: Target, resolution: Resolution): LintResult {
  return resultOf(target, examine(target, resolution));
}

export function examine(target: Target, { formats, facts }: Resolution): Examination {
  const judged = formats.map((format) => judgeFormat(target, format));
  const ofDiscovery = new Judge({ tool: OWN_NAME, rules: [], wording: NO_WORDING }).addFacts(
    facts,
  ).diagnostics;
  const files = formats.flatMap((format) => format.files).filter(({ text }) => text);
  return {
    diagnostics: [
      ...ofDiscovery.map((diagnostic) => ({ ...diagnostic, tool: OWN_NAME, ignoredBy: [] })),
      ...judged.flatMap(({ diagnostics }) => diagnostics),
    ],
    ignores: judged.flatMap(({ ignores }) => ignores),
    files: [...new Set(files.map(({ path }) => path))].sort(compareText),
  };
}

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

function judgeFormat(target: Target, format: ResolvedFormat): Omit<Examination, 'files'> {
  const { tool } = format;
  const judge = new Judge(format).addFacts(format.files.map(({ fact }) => fact));
  for (const { build } of format.builds) judge.addBuild(build);
  judge.addFacts(hiddenFaults(target, format));

  const suppressor = new Suppressor(target, format);
  const examined = (diagnostic: Diagnostic): Examined => ({
    ...diagnostic,
    tool,
    ignoredBy: suppressor.ignoresOf(diagnostic),
  });
  const diagnostics = judge.diagnostics.map(examined);
  const unused = new Judge({ ...format, rules: [] })
    .addFacts(suppressor.unused())
    .diagnostics.map(examined);
  return { diagnostics: [...diagnostics, ...unused], ignores: suppressor.ignores };
}

/** Their own findings are not shown, and without a word their dependents would seem sound. */
function hiddenFaults(target: Target, format: ResolvedFormat): Fact[] {
  const isHidden = hiddenPaths(target);
  if (!brokenPaths({ formats: [format] }).some(isHidden)) return [];
  return [...brokenInputs(format)].flatMap(([{ entry }, broken]) =>
    broken
      .filter(isHidden)
      .map((path): Fact => ({ kind: 'hidden-fault', at: { path: entry }, path })),
  );
}

export function hiddenPaths(target: Target): (path: string) => boolean {
  const { workspace, config } = target;
  const requested = namedDespiteGit(target);
  return (path) =>
    leavesRoot(path) ||
    isExcluded(config, path) ||
    (workspace.isGitIgnored(path) && !requested.contains(path));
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
  const { rule, at, remedy, related, fix } = diagnostic;
  const configured = configuredLevel(config, rule, at.path);
  return {
    rule,
    level: configured === undefined || configured === 'off' ? diagnostic.level : configured,
    message: visible(withProvisos(diagnostic)),
    ...locate(at),
    ...(remedy === undefined ? {} : { remedy: visible(remedy) }),
    subject: subjectOf(diagnostic),
    related: related.map((other) => ({ message: visible(other.message), ...locate(other.at) })),
    ...(fix ? { fix: locateFix(fix) } : {}),
    ...(diagnostic.isUnchecked ? { unchecked: true } : {}),
  };
}

/** They go in front of a suggestion, which closes the message with its question mark. */
function withProvisos({ message, provisos }: Diagnostic): string {
  if (provisos.length === 0) return message;
  const suggestion = message.lastIndexOf('; did you mean ');
  const end = suggestion < 0 ? message.length : suggestion;
  return `${message.slice(0, end)} (${provisos.join('; ')})${message.slice(end)}`;
}

/** Baselines store this, so it must stay the same from release to release. */
function subjectOf({ at, key }: Diagnostic): string {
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
