import { readBaseline, withoutBaselined } from '../../engine/baseline.js';
import { choice } from '../../engine/choice.js';
import type { Finding, LintResult } from '../../engine/finding.js';
import { INTERNAL_ERROR, type Linter, lintTarget } from '../../engine/lint.js';
import type { Target } from '../../engine/target.js';
import { fails, THRESHOLDS } from '../../engine/threshold.js';
import { UsageError } from '../../engine/usage-error.js';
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

  let target = await selectTarget(invocation);
  const linter = await linterFor(target, invocation);
  let areFixesWritten = true;
  if (flags.fix || flags['fix-unsafe']) {
    const { fixAndTell } = await import('../fixing.js');
    areFixesWritten = await fixAndTell(target, linter, flags);
    target = await selectTarget(invocation);
  }

  const result = await linter(target);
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
async function linterFor(target: Target, { flags, operands }: Invocation): Promise<Linter> {
  const baseline = readBaseline(target.workspace);
  let linter: Linter = lintTarget;
  if (flags.staged) {
    const { stagedLinter } = await import('../../engine/staged.js');
    linter = stagedLinter(target, target.focus ?? (operands.length > 0 ? [ROOT] : []));
  }
  if (flags.since === undefined) {
    return async (current) => withoutBaselined(await linter(current), baseline);
  }
  const { sinceLinter } = await import('../../engine/history.js');
  return sinceLinter(target, flags.since, linter, baseline);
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
        ? 'No build file is staged, and no build is harmed.\n'
        : textReport(result, context);
    }
  }
}
