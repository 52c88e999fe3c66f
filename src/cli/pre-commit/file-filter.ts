import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { quote } from '../../base/text.js';
import { inform } from '../output.js';
import { pythonPattern } from './python-pattern.js';

// pre-commit applies `files` and `exclude` to the names that it passes. The hook also reports on
// files that it is not passed, so it has to apply them itself.

const CONFIG_FILE = '.pre-commit-config.yaml';

type Section = Readonly<Record<string, unknown>>;
type PathTest = (path: string) => boolean;

/** Whether pre-commit keeps a path, from the top of the repository, from every hook of buildlint. */
export function readFileFilter(): PathTest {
  const config = readConfig();
  const hooks = sectionsIn(config.repos)
    .flatMap((repository) => sectionsIn(repository.hooks))
    .filter(({ id, entry }) => [id, entry].some((text) => String(text).includes('buildlint')));
  if (hooks.length === 0) return () => false;
  const isLeftOutOfAll = filterOf(config);
  const ofHooks = hooks.map(filterOf);
  return (path) => isLeftOutOfAll(path) || ofHooks.every((isLeftOut) => isLeftOut(path));
}

function readConfig(): Section {
  try {
    const options = { merge: true, uniqueKeys: false, logLevel: 'error' } as const;
    return sectionsIn([parse(readFileSync(CONFIG_FILE, 'utf8'), options)])[0] ?? {};
  } catch {
    // pre-commit has read its configuration by now, so it was given another file.
    return {};
  }
}

function sectionsIn(list: unknown): Section[] {
  const isSection = (item: unknown): item is Section => typeof item === 'object' && item !== null;
  return Array.isArray(list) ? list.filter(isSection) : [];
}

function filterOf(section: Section): PathTest {
  const [files, exclude] = ['files', 'exclude'].map((key) => patternAt(section, key));
  return (path) => files?.test(path) === false || exclude?.test(path) === true;
}

function patternAt(section: Section, key: string): RegExp | undefined {
  const written = section[key];
  if (typeof written !== 'string') return undefined;
  const pattern = pythonPattern(written);
  if (!pattern) {
    inform(
      `the pattern ${quote(written)} of "${key}" in ${CONFIG_FILE} is not understood, so it hides no finding; use "exclude" in .buildlint.yml`,
    );
  }
  return pattern;
}
