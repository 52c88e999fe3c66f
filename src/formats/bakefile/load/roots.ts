import { closure, getOrAdd, lazy } from '../../../base/collections.js';
import { nameOf, stemOf } from '../../../base/paths.js';
import { nearest } from '../../../base/text.js';
import type { FormatContext } from '../../format.js';
import type { Catalog } from './catalog.js';

/** The files that Bakefile is started on, and what their builds know of each other. */
export class Roots {
  constructor(
    readonly catalog: Catalog,
    private readonly context: FormatContext,
  ) {}

  /** A fragment is judged through the roots that include it. */
  wanted(): string[] {
    const { main, focus } = this.context;
    const namesOnlyBakefiles = focus?.every((path) => path.endsWith('.bkl'));
    const named = main === undefined ? (namesOnlyBakefiles ? focus : undefined) : [main];
    return this.#all().filter(
      (root) => named?.some((path) => this.catalog.reachOf(root).has(path)) ?? true,
    );
  }

  /** Whether an include that leads nowhere, or one in a broken file, may be meant for this file. */
  mayBeFragment(path: string): boolean {
    const stem = stemOf(path);
    const lost = this.#lostStems();
    if (lost.has(stem) || nearest(stem, lost).length > 0) return true;
    return this.#filesMentioning(nameOf(path)).some(
      (other) => other !== path && !this.catalog.isXml(other) && !this.catalog.treeOf(other),
    );
  }

  isShared(file: string): boolean {
    return (this.#rootCounts().get(file) ?? 0) > 1;
  }

  /** Whether another build that shares `file` with the build at `root` mentions the name. */
  isMentionedElsewhere(name: string, file: string, root: string): boolean {
    if (!this.isShared(file)) return false;
    const own = this.catalog.reachOf(root);
    return this.#filesMentioning(name).some((path) => !own.has(path));
  }

  /**
   * The files that nothing includes. Of files that only include each other, it is `main`, or else the
   * first that names toolsets, or else the first.
   */
  readonly #all = lazy((): string[] => {
    const { files, includers, reachOf } = this.catalog;
    const roots = files.filter((path) => !includers().has(path));
    const reached = new Set(roots.flatMap((root) => [...reachOf(root)]));
    const unreached = files.filter((path) => !reached.has(path));
    const preferred = unreached.filter(
      (path) => path === this.context.main || this.catalog.namesToolsets(path),
    );
    for (const path of [...preferred, ...unreached]) {
      if (reached.has(path)) continue;
      const above = closure([path], (other) => includers().get(other) ?? []);
      if ([...above].some((includer) => !reachOf(path).has(includer))) continue;
      roots.push(path);
      for (const other of reachOf(path)) reached.add(other);
    }
    return roots;
  });

  readonly #lostStems = lazy(() => {
    const { includers, sourceOf } = this.catalog;
    const lost = [...includers().keys()].filter((path) => !sourceOf(path));
    return new Set(lost.map((path) => stemOf(path.replaceAll('\\', '/'))));
  });

  readonly #rootCounts = lazy(() => {
    const counts = new Map<string, number>();
    for (const root of this.#all()) {
      for (const path of this.catalog.reachOf(root)) counts.set(path, (counts.get(path) ?? 0) + 1);
    }
    return counts;
  });

  readonly #filesByWord = lazy(() => {
    const files = new Map<string, string[]>();
    for (const path of this.#rootCounts().keys()) {
      const words = new Set(this.catalog.sourceOf(path)?.text.match(/[\w.-]+/g));
      for (const word of words) getOrAdd(files, word, () => []).push(path);
    }
    return files;
  });

  #filesMentioning(word: string): readonly string[] {
    return this.#filesByWord().get(word) ?? [];
  }
}
