import { posix, win32 } from 'node:path';
import { cached, closure, getOrAdd, lazy } from '../../base/collections.js';
import type { Source } from '../../base/source.js';
import type { Tree } from '../../syntax/tree.js';
import { nearest } from '../../base/text.js';
import { folderOf } from '../../base/paths.js';
import type { FormatContext } from '../format.js';
import { language } from './syntax/language.js';
import { isComment, isString, isWord, type Token, tokensOf, unescape } from './syntax/tokens.js';

/** How large a file may be and still be told from XML, and searched for includes. */
const MOST_SCANNED_BYTES = 16 * 1024 * 1024;

/**
 * Which .bkl files include which. It goes by tokens instead of trees, so that it sees the includes
 * of a broken file too, and so that files which a run does not concern are never parsed.
 */
export class Catalog {
  readonly #files: readonly string[];

  constructor(private readonly context: FormatContext) {
    const { discovered, main } = context;
    const candidates = main === undefined ? discovered : [...new Set([main, ...discovered])];
    this.#files = candidates.filter((path) => !this.isXml(path));
  }

  /** Bakefile 0.2 uses the same extension. A merge conflict also starts with "<". */
  isXml(path: string): boolean {
    return /^\s*<(?!<)/.test(this.#sourceOf(path)?.text ?? '');
  }

  namesToolsets(path: string): boolean {
    return this.#sourceOf(path)?.text.includes('toolsets') ?? false;
  }

  /** Absent if the file is missing, broken or XML. */
  treeOf(path: string): Tree | undefined {
    return this.isXml(path) ? undefined : this.context.parse(path, language);
  }

  /**
   * The files that nothing includes. Of files that only include each other, it is `main`, or else the
   * first that names toolsets, or else the first.
   */
  readonly roots = lazy((): string[] => {
    const roots = this.#files.filter((path) => !this.#includers().has(path));
    const reached = new Set(roots.flatMap((root) => [...this.reachOf(root)]));
    const unreached = this.#files.filter((path) => !reached.has(path));
    const preferred = unreached.filter(
      (path) => path === this.context.main || this.namesToolsets(path),
    );
    for (const path of [...preferred, ...unreached]) {
      if (reached.has(path) || !this.#hasNoOutsideIncluder(path)) continue;
      roots.push(path);
      for (const other of this.reachOf(path)) reached.add(other);
    }
    return roots;
  });

  /** The file and all that it includes, directly or not, whether they exist or not. */
  readonly reachOf = cached((path: string): ReadonlySet<string> =>
    closure([path], this.#includesOf),
  );

  /** Whether an include that leads nowhere, or one in a broken file, may be meant for this file. */
  mayBeFragment(path: string): boolean {
    const { name: stem, base } = posix.parse(path);
    const lost = this.#lostStems();
    if (lost.has(stem) || nearest(stem, lost).length > 0) return true;
    return this.#filesMentioning(base).some(
      (other) => other !== path && !this.isXml(other) && !this.treeOf(other),
    );
  }

  /** Whether another build that shares `file` with the build at `root` mentions the name. */
  isMentionedElsewhere(name: string, file: string, root: string): boolean {
    if ((this.#rootCounts().get(file) ?? 0) < 2) return false;
    const own = this.reachOf(root);
    return this.#filesMentioning(name).some((path) => !own.has(path));
  }

  #filesMentioning(word: string): readonly string[] {
    return this.#filesByWord().get(word) ?? [];
  }

  readonly #sourceOf = cached((path: string): Source | undefined => {
    const source = this.context.workspace.readUpTo(path, MOST_SCANNED_BYTES);
    return typeof source === 'string' ? undefined : source;
  });

  readonly #includesOf = cached((path: string): string[] => {
    const text = this.isXml(path) ? '' : (this.#sourceOf(path)?.text ?? '');
    if (!/import|submodule/.test(text)) return [];
    return includedNames(tokensOf(text).filter((token) => !isComment(token))).map((name) =>
      this.context.workspace.resolve(folderOf(path), name),
    );
  });

  readonly #includers = lazy(() => {
    const includers = new Map<string, string[]>();
    for (const path of closure(this.#files, this.#includesOf)) {
      for (const other of this.#includesOf(path)) getOrAdd(includers, other, () => []).push(path);
    }
    return includers;
  });

  readonly #lostStems = lazy(() => {
    const lost = [...this.#includers().keys()].filter((path) => !this.#sourceOf(path));
    return new Set(lost.map((path) => win32.parse(path).name));
  });

  readonly #rootCounts = lazy(() => {
    const counts = new Map<string, number>();
    for (const root of this.roots()) {
      for (const path of this.reachOf(root)) counts.set(path, (counts.get(path) ?? 0) + 1);
    }
    return counts;
  });

  readonly #filesByWord = lazy(() => {
    const files = new Map<string, string[]>();
    for (const path of this.#rootCounts().keys()) {
      const words = new Set(this.#sourceOf(path)?.text.match(/[\w.-]+/g));
      for (const word of words) getOrAdd(files, word, () => []).push(path);
    }
    return files;
  });

  #hasNoOutsideIncluder(path: string): boolean {
    const includers = closure([path], (other) => this.#includers().get(other) ?? []);
    return [...includers].every((includer) => this.reachOf(path).has(includer));
  }
}

function includedNames(tokens: readonly Token[]): string[] {
  return tokens.flatMap(({ text }, index) => {
    const name = text === 'import' || text === 'submodule' ? tokens[index + 1] : undefined;
    if (name && isString(name)) return [unescape(name.text.slice(1, -1))];
    return name && isWord(name) ? [name.text] : [];
  });
}
