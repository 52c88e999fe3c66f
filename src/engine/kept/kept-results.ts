import { areSame, lazy } from '../../base/collections.js';
import type { Confinement } from '../../formats/format.js';
import { CacheFile } from '../../host/cache-file.js';
import { GitError } from '../../workspace/git-error.js';
import { editsSince, ObservedWorkspace } from '../../workspace/observations.js';
import type { Overlay } from '../../workspace/overlay.js';
import { analyse, type Analysis } from '../analysis.js';
import type { Coverage } from '../coverage.js';
import { MARKER } from '../filters/ignores.js';
import { INTERNAL_ERROR, type LintResult } from '../finding.js';
import { FORMATS } from '../formats.js';
import { earlierTarget, type Target } from '../target.js';
import { changesNothing } from './edits.js';
import { recordOf, resultIn, type RunRecord } from './record.js';

export interface Recalled {
  /** Before any baseline. */
  readonly result: LintResult;
  readonly coverage: Coverage;
  /** Whether it is of every build in the workspace. */
  readonly isWhole: boolean;
}

/** Of the root's path. Two workspaces that share so much only displace each other's record. */
const LONGEST_NAME = 120;

/** Keeps the last large run on named files of one workspace, for as long as it provably holds. */
export class KeptResults {
  readonly #file: CacheFile;
  readonly #record = lazy(() =>
    this.#file.read((bytes) => JSON.parse(bytes.toString()) as Partial<RunRecord> | null),
  );

  constructor(
    root: string,
    /** Differs whenever any of buildlint's code does. */
    private readonly bundleHash: string,
  ) {
    this.#file = new CacheFile(`results-${root.replace(/\W/g, '-').slice(-LONGEST_NAME)}`);
  }

  /** What analysing the target would give, if that is certain. */
  async recall(target: Target): Promise<Recalled | undefined> {
    const record = this.#recordFor(target);
    const { focus = [], workspace } = target;
    if (!record || focus.length === 0) return undefined;
    const selectsAlike =
      areSame(focus, record.focus) || focus.every((path) => record.peers.includes(path));
    const formerTexts = selectsAlike ? editsSince(record.observations, workspace) : undefined;
    const entry = FORMATS.find(({ name }) => name === record.format);
    if (!formerTexts || !entry) return undefined;

    const { format, rules, wording } = await entry.load();
    const { tool, confinement } = format;
    const holds =
      confinement &&
      hasPlainFocus(target, confinement) &&
      (await changesNothing(target, formerTexts, record, { tool, confinement, rules, wording }));
    const { coverage, isWhole } = record;
    return holds ? { result: resultIn(record), coverage, isWhole } : undefined;
  }

  /** The same, if it is also what an earlier revision would give. */
  async recallUnchanged(target: Target, earlier: Overlay): Promise<Recalled | undefined> {
    const recalled = await this.recall(target);
    try {
      return recalled && (await this.recall(await earlierTarget(target, earlier)));
    } catch (thrown) {
      // A run with nothing to compare never asks git for the earlier files.
      if (thrown instanceof GitError) return undefined;
      throw thrown;
    }
  }

  /** Analyses the target, and keeps the result if a later run could use it. */
  async analyse(target: Target): Promise<Analysis> {
    const workspace = new ObservedWorkspace(target.workspace);
    const analysis = await analyse({ ...target, workspace });
    const confinement = analysis.resolution.formats[0]?.confinement;
    const isKept =
      confinement &&
      hasPlainFocus(analysis.target, confinement) &&
      analysis.result().findings.every(({ rule }) => rule !== INTERNAL_ERROR);
    const run = isKept ? recordOf(analysis) : undefined;
    if (run) {
      const record = { key: this.#keyOf(target), observations: workspace.observations, ...run };
      this.#file.write(() => [
        new TextEncoder().encode(JSON.stringify(record satisfies RunRecord)),
      ]);
    }
    return analysis;
  }

  /** The key vouches for the rest, which this very code then wrote. */
  #recordFor(target: Target): RunRecord | undefined {
    const record = this.#record();
    return record?.key === this.#keyOf(target) ? (record as RunRecord) : undefined;
  }

  #keyOf({ workspace, config, main, neighbours, isNarrowed }: Target): string {
    return JSON.stringify([this.bundleHash, workspace.root, config, main, neighbours, isNarrowed]);
  }
}

/** Naming a file also asks for it despite git, and has its ignore comments checked. */
function hasPlainFocus({ workspace, focus }: Target, confinement: Confinement): boolean {
  const isPlain = (path: string): boolean => {
    const source = workspace.read(path);
    return (
      typeof source !== 'string' &&
      !source.text.includes(MARKER) &&
      !workspace.isGitIgnored(path) &&
      confinement.isPlainFocus(workspace, path)
    );
  };
  return focus?.every(isPlain) ?? false;
}
