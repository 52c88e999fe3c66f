import { lazy } from '../../base/collections.js';
import { isSpan } from '../../base/source.js';
import { brokenInputs } from '../broken.js';
import type { Examined } from '../examine.js';
import { INTERNAL_ERROR } from '../finding.js';
import type { ResolvedBuild } from '../resolve.js';
import { lostPath } from './lost-paths.js';
import { noLongerRecognised } from './skipped.js';
import type { Change } from './states.js';
import type { Analysis } from '../analysis.js';

/** The rules that say of a whole file or build that it was not checked. */
const GIVING_UP = new Set(['limit-exceeded', 'unreadable-file']);

/** An excuse for something unknown lapses if the earlier revision knew it. */
export class Lapses {
  constructor(private readonly change: Change) {}

  /** The diagnostics of the later revision, those whose excuse has lapsed raised and reworded. */
  diagnostics(): Examined[] {
    return [
      ...this.change.after.examination().diagnostics.map((found) => this.#lapsed(found) ?? found),
      ...noLongerRecognised(this.change),
    ];
  }

  #lapsed(found: Examined): Examined | undefined {
    if (found.sought) return lostPath(found, found.sought, this.change, this.#wasSaid(found));
    if (!found.isUnchecked || found.rule === INTERNAL_ERROR) return undefined;
    return GIVING_UP.has(found.rule) ? this.#lostCheck(found) : this.#lostValue(found);
  }

  #lostCheck(found: Examined): Examined | undefined {
    const { moves } = this.change;
    const need = `${moves.formerPath(found.at.path)}\0${moves.formerPath(found.key ?? '')}`;
    if (this.#wasSaid(found) || this.#oldBrokenNeeds().has(need)) return undefined;
    // A build that is cut short takes the check of all its files with it, wherever the cause lies.
    const cutShort = abandonedIn(this.change.after)
      .filter(({ build }) => build.facts.some(({ at }) => at.path === found.at.path))
      .map(({ entry }) => entry);
    const concerned = cutShort.length > 0 ? cutShort : [found.at.path];
    if (!concerned.some((path) => this.#wasChecked(path))) return undefined;
    const message = `${found.message}; before this change it was checked`;
    return { ...found, level: 'error', message, cause: undefined };
  }

  /** The environment may well supply it, so this is no error. */
  #lostValue(found: Examined): Examined | undefined {
    const { rule, key, at } = found;
    if (key === undefined || !isSpan(at) || !this.#wasChecked(at.path)) return undefined;
    if (this.#oldNames().has(`${rule}\0${key}`)) return undefined;
    const old = this.change.before.target.workspace.read(this.change.moves.formerPath(at.path));
    const line = at.source.lineText(at.source.positionOf(at.start).line).trim();
    const upToName = line.includes(key) ? line.slice(0, line.indexOf(key) + key.length + 1) : line;
    if (typeof old === 'string' || !old.text.includes(upToName)) return undefined;
    const message = `${found.message}; before this change it was known`;
    return { ...found, level: 'warning', message, cause: undefined };
  }

  #wasSaid({ rule, at, key }: Examined): boolean {
    return this.#oldDiagnostics().has(`${rule}\0${this.change.moves.formerPath(at.path)}\0${key}`);
  }

  #wasChecked(path: string): boolean {
    return this.#checkedBefore().has(this.change.moves.formerPath(path));
  }

  readonly #oldDiagnostics = lazy(() => {
    const { diagnostics } = this.change.before.examination();
    return new Set(diagnostics.map(({ rule, at, key }) => `${rule}\0${at.path}\0${key}`));
  });

  readonly #oldNames = lazy(() => {
    const { diagnostics } = this.change.before.examination();
    return new Set(diagnostics.map(({ rule, key }) => `${rule}\0${key}`));
  });

  /** For each build, its start with each file that it needed and that was broken already. */
  readonly #oldBrokenNeeds = lazy(() => {
    const builds = this.change.before.resolution.formats.flatMap((one) => [...brokenInputs(one)]);
    return new Set(
      builds.flatMap(([{ entry }, paths]) => paths.map((path) => `${entry}\0${path}`)),
    );
  });

  readonly #checkedBefore = lazy(() => {
    const { before } = this.change;
    const { formats } = before.resolution;
    const entries = formats.flatMap(({ builds }) => builds).map(({ entry }) => entry);
    const checked = new Set([...before.examination().files, ...entries]);
    const unread = formats.flatMap(({ files }) => files).filter(({ text }) => !text);
    for (const { path } of unread) checked.delete(path);
    for (const { entry } of abandonedIn(before)) checked.delete(entry);
    return checked;
  });
}

function abandonedIn({ resolution }: Analysis): ResolvedBuild[] {
  return resolution.formats
    .flatMap(({ builds }) => builds)
    .filter(({ isAbandoned }) => isAbandoned);
}
