import { LIMITS } from '../base/limits.js';
import { childPath, compareText, joinPath } from '../base/paths.js';
import { matchesSequence } from '../base/sequences.js';
import type { Workspace } from './workspace.js';

// Glob libraries compile to regular expressions that backtrack, and a pattern in a stranger's file
// must not be able to stall a run. Matching here takes at most pattern length times text length.

export interface GlobOptions {
  /** Whether wildcards match a name that starts with a dot. */
  readonly dot?: boolean;
}

const GLOBSTAR = '**';
const SPECIAL = /[*?[\\]/;
const MOST_ALTERNATIVES = 1024;

/** Matches one name against `*`, `?`, `[a-z]` and `[!a-z]`. A backslash escapes. */
export function matchesWildcard(pattern: string, name: string): boolean {
  if (!SPECIAL.test(pattern)) return pattern === name;
  const ending = pattern.slice(1);
  if (pattern.startsWith('*') && !SPECIAL.test(ending)) return name.endsWith(ending);
  const tokens = pattern.match(/\\.|\[[!^]?\]?[^\][]*\]|./gsu) ?? [];
  return matchesSequence(tokens, Array.from(name), '*', matchesCharacter);
}

/** Matches a whole path against wildcards, `**` and `{a,b}`. Dotfiles are ordinary names. */
export function matchesGlob(pattern: string, path: string): boolean {
  const names = path.split('/');
  return (expandBraces(pattern) ?? []).some((one) =>
    matchesSequence(one.split('/'), names, GLOBSTAR, matchesWildcard),
  );
}

/**
 * The existing paths that a pattern names from `folder`, sorted. `**` follows no link.
 * Absent if the pattern has too many alternatives or leads where nothing may be looked at.
 */
export function expandGlob(
  workspace: Workspace,
  folder: string,
  pattern: string,
  { dot = false }: GlobOptions = {},
): string[] | undefined {
  const alternatives = expandBraces(pattern);
  if (!alternatives) return undefined;
  const found = new Set<string>();
  for (const alternative of alternatives) {
    let paths = [alternative.startsWith('/') ? workspace.resolve(folder, '/') : folder];
    for (const segment of alternative.split('/')) {
      const isLiteral = !SPECIAL.test(segment);
      if (!isLiteral && paths.some((path) => workspace.kind(path) === 'outside')) return undefined;
      paths = isLiteral
        ? [...new Set(paths.map((path) => workspace.resolve(path, joinPath(segment))))]
        : expandSegment(workspace, paths, segment, dot);
    }
    for (const path of paths) {
      const kind = workspace.kind(path);
      if (kind === 'outside') return undefined;
      if (kind !== 'missing') found.add(path);
    }
  }
  return [...found].sort(compareText);
}

function expandSegment(
  workspace: Workspace,
  folders: readonly string[],
  segment: string,
  dot: boolean,
): string[] {
  const isVisible = (name: string): boolean => dot || segment[0] === '.' || name[0] !== '.';
  const reached = new Set(segment === GLOBSTAR ? folders : []);
  for (const folder of segment === GLOBSTAR ? reached : folders) {
    for (const { name, kind, isLink } of workspace.list(folder)) {
      const matches =
        segment === GLOBSTAR ? kind === 'folder' && !isLink : matchesWildcard(segment, name);
      if (matches && isVisible(name)) reached.add(childPath(folder, name));
    }
  }
  return [...reached];
}

/** Absent past the limit, which a few groups in a row reach. */
function expandBraces(pattern: string): string[] | undefined {
  const done: string[] = [];
  const pending = [pattern];
  let size = 0;
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    size += next.length;
    if (done.length + pending.length > MOST_ALTERNATIVES) return undefined;
    if (size > LIMITS.work.most) return undefined;
    const group = /\{([^{}]*)\}/.exec(next);
    if (!group) {
      done.push(next);
      continue;
    }
    const before = next.slice(0, group.index);
    const after = next.slice(group.index + group[0].length);
    for (const choice of (group[1] ?? '').split(',').reverse()) {
      pending.push(before + choice + after);
    }
  }
  return [...new Set(done)];
}

function matchesCharacter(token: string, character: string): boolean {
  if (token === '?') return true;
  if (token.length > 1 && token.startsWith('\\')) return token.slice(1) === character;
  if (token.length === 1 || !token.startsWith('[')) return token === character;
  const isNegated = token[1] === '!' || token[1] === '^';
  const ranges = token.slice(isNegated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu);
  const isListed = [...ranges].some(
    ([, low = '', high = low]) => low <= character && character <= high,
  );
  return isListed !== isNegated;
}
