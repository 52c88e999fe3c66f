import { groupBy } from '../base/collections.js';
import type { Finding } from '../engine/finding.js';

/** Fewer errors and warnings than this are quickly mended. */
const MANY = 10;

const TESTS = /^(?:(?:.*[-_.]|reg|unit)?test(?:s|ing|[-_]?(?:suites?|data|cases))?|fixtures?)$/i;
const VENDORED = /^(?:vendor(?:ed)?|(?:third|3rd)[-_]?party|extern(?:als?)?|contrib|deps)$/i;

/** The lines that say what to do after a first run that found much. */
export function nextStep(findings: readonly Finding[]): string[] | undefined {
  if (findings.filter(({ level }) => level !== 'note').length < MANY) return undefined;
  const errors = findings.filter(({ level }) => level === 'error');
  for (const [folder, inIt] of groupBy(errors, ({ file }) => sideFolderOf(file))) {
    if (folder === undefined || inIt.length < MANY / 2 || inIt.length <= errors.length / 2)
      continue;
    const share = inIt.length === errors.length ? 'All' : `${inIt.length} of the`;
    return [
      `${share} ${errors.length} errors lie under one folder. If they are not yours to mend, or are there on purpose,`,
      'leave it out with this line in .buildlint.yml:',
      `  exclude: [${asGlob(folder)}]`,
    ];
  }
  return [
    'To see only new findings from now on, run "buildlint baseline" and commit the file that it writes.',
  ];
}

/** The outermost folder around the file that is named like one for tests or for the code of others. */
function sideFolderOf(file: string): string | undefined {
  const folders = file.split('/').slice(0, -1);
  const index = folders.findIndex((name) => TESTS.test(name) || VENDORED.test(name));
  return index < 0 ? undefined : folders.slice(0, index + 1).join('/');
}

/** In YAML's quotes. A character that a glob would not take as itself is matched by a wildcard. */
function asGlob(folder: string): string {
  const glob = folder.replace(/[*[\]{}\\\p{C}\p{Zl}\p{Zp}]/gu, '?');
  return `'${glob.replaceAll("'", "''")}'`;
}
