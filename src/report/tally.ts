import { countByLevel, type Finding, type LintResult } from '../engine/finding.js';
import { plural } from '../base/text.js';

/** `2 errors, 1 warning`; empty if there are none. */
export function showCounts(findings: readonly Finding[]): string {
  return Object.entries(countByLevel(findings))
    .filter(([, count]) => count > 0)
    .map(([level, count]) => plural(count, level))
    .join(', ');
}

/** The closing count, which also says what was held back, and when nothing was found to check. */
export function tally({ findings, files, ignored, baselined, known = 0 }: LintResult): string {
  if (files.length + findings.length + baselined + known === 0) return 'No build file found.';
  const heldBack = [
    ignored > 0 && `${ignored} ignored`,
    baselined > 0 && `${baselined} baselined`,
    known > 0 && `${known} not new`,
  ].filter(Boolean);
  const scope = files.length > 0 ? ` in ${plural(files.length, 'build file')}` : '';
  const counts = (showCounts(findings) || 'No findings') + scope;
  return heldBack.length ? `${counts} (${heldBack.join(', ')}).` : `${counts}.`;
}

/** The message and its remedy, for outputs that have one field for both. */
export function fullMessage({ message, remedy }: Finding): string {
  if (!remedy) return message;
  return `${message}${message.endsWith('?') ? '' : '.'} To mend it, ${remedy}.`;
}
