import { readBaseline, withoutBaselined } from '../../engine/filters/baseline.js';
import { isExcluded } from '../../engine/config/config.js';
import { choice } from '../../engine/choice.js';
import type { Finding, LintResult } from '../../engine/finding.js';
import { INTERNAL_ERROR, type Linter, lintTarget } from '../../engine/lint.js';
import type { Target } from '../../engine/target.js';
import { fails, THRESHOLDS } from '../../engine/threshold.js';
import { UsageError } from '../../engine/usage-error.js';
import { quote } from '../../ir/wording.js';
import { toJson } from '../../report/json.js';
import { tally } from '../../report/tally.js';
import { textFindings, textReport } from '../../report/text.js';
import { ROOT } from '../../workspace/paths.js';
import type { Invocation } from '../arguments.js';
import { emit, EXIT, inform } from '../output.js';
import { currentFolder, repositoryContext, targetOf, terminalContext } from '../session.js';

export async function run(invocation: Invocation): Promise<number> {
  const { flags } = invocation;
  const threshold = choice('--fail-on', flags['fail-on'], THRESHOLDS);
  if (flags.staged && flags.main) throw new UsageError('--staged does not go with --main');

  let { target, linter } = await prepare(invocation);
  let areFixesWritten = true;
  if (flags.fix || flags['fix-unsafe']) {
    const { fixAndTell } = await import('../fixing.js');
    areFixesWritten = await fixAndTell(target, linter, flags);
    ({ target, linter } = await prepare(invocation));
  }

  const result = await linter(target);
  if (!flags.quiet) await tellWhatIsLeftOut(result, target, invocation);
  const isShown = (finding: Finding): boolean =>
    !flags.quiet || finding.level === 'error' || fails(finding, threshold);
  const shown = { ...result, findings: result.findings.filter(isShown) };
  await emit(await render(shown, target, invocation), invocation);
  if (flags.output !== undefined && !flags.quiet) inform(tally(result));

  if (!areFixesWritten || result.findings.some(({ rule }) => rule === INTERNAL_ERROR)) {
    return EXIT.trouble;
  }
  return result.findings.some((finding) => fails(finding, threshold)) ? EXIT.findings : EXIT.clean;
}

async function selectTarget({ flags, operands }: Invocation): Promise<Target> {
  const target = await targetOf(flags, operands);
  if (operands.length > 0 || flags.staged || flags.main !== undefined) return target;
  const folder = currentFolder(target.workspace);
  return folder === ROOT ? target : { ...target, focus: [folder] };
}

/** What the flags ask to be reported, as a function that fixing can call again after each pass. */
async function prepare(invocation: Invocation): Promise<{ target: Target; linter: Linter }> {
  const { flags, operands } = invocation;
  let target = await selectTarget(invocation);
  let base: Linter = lintTarget;
  if (flags.staged) {
    const { stagedRun } = await import('../../engine/changes/staged.js');
    const named = target.focus ?? (operands.length > 0 ? [ROOT] : []);
    ({ target, linter: base } = stagedRun(target, named));
  }
  const baseline = readBaseline(target.workspace);
  if (flags.since === undefined) {
    return { target, linter: async (current) => withoutBaselined(await base(current), baseline) };
  }
  const { sinceLinter } = await import('../../engine/changes/history.js');
  return { target, linter: sinceLinter(target, flags.since, base, baseline) };
}

async function tellWhatIsLeftOut(
  { files }: LintResult,
  target: Target,
  { flags }: Invocation,
): Promise<void> {
  for (const path of target.focus?.filter((named) => isExcluded(target.config, named)) ?? []) {
    inform(`${quote(path)} is excluded by the configuration, so nothing in it is reported`);
  }
  if (!flags.staged) return;
  const { untrackedAmong } = await import('../../engine/changes/staged.js');
  for (const path of untrackedAmong(target, files)) {
    inform(`${quote(path)} is part of a build, but was not added to git, so the commit lacks it`);
  }
}

async function render(result: LintResult, target: Target, invocation: Invocation): Promise<string> {
  const { format, flags } = invocation;
  switch (format) {
    case 'json':
      return toJson(result);
    case 'sarif': {
      const { sarifLog } = await import('../../report/sarif.js');
      return toJson(await sarifLog(result.findings, repositoryContext(target, flags)));
    }
    case 'github': {
      const { githubReport } = await import('../../report/annotations.js');
      return githubReport(result, repositoryContext(target, flags));
    }
    case 'markdown': {
      const { markdownReport } = await import('../../report/markdown.js');
      return markdownReport(result, repositoryContext(target, flags));
    }
    default: {
      const context = terminalContext(target, flags);
      if (flags.quiet) return textFindings(result.findings, context);
      const isIdle = flags.staged && result.files.length + result.findings.length === 0;
      return isIdle
        ? 'The commit has no build file to check, and harms no build.\n'
        : textReport(result, context);
    }
  }
}
