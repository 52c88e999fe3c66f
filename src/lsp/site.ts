import { weaklyCached } from '../base/collections.js';
import { ROOT } from '../base/paths.js';
import { quote } from '../base/text.js';
import type { Analysis } from '../engine/analysis.js';
import type { Config } from '../engine/config/config.js';
import { withProjectPath } from '../engine/config/project-path.js';
import { draftOf } from '../engine/editor/draft.js';
import { readBaseline, withoutBaselined } from '../engine/filters/baseline.js';
import type { Finding } from '../engine/finding.js';
import { isInReach, LiveAnalysis } from '../engine/live-analysis.js';
import { openTarget, readConfig, type Target } from '../engine/target.js';
import { UsageError } from '../engine/usage-error.js';
import { WatchedFolder } from '../host/watch.js';
import type { Workspace } from '../workspace/workspace.js';
import { withScenario } from './settings.js';

/** What the command line would be given, to check the same. Paths are absolute and real. */
export interface SitePlan {
  readonly root: string;
  readonly paths: readonly string[];
  readonly scenario: Config;
}

/** The analysis of a revision and its findings both ask for it. */
const configIn = weaklyCached((workspace: Workspace) => readConfig(workspace));

/** One workspace root, with the editor's unsaved texts laid over it. */
export class Site {
  /** Counts up with everything that may change an answer. */
  revision = 0;
  readonly #folder: WatchedFolder;
  /** By real path. */
  readonly #texts = new Map<string, string>();
  /** The texts that the analysis has. */
  #applied = new Map<string, string>();
  #opened: Promise<{ live: LiveAnalysis; saved: Workspace }> | undefined;
  #saved: Workspace | undefined;
  #lastSoundConfig: Config = {};

  constructor(readonly plan: SitePlan) {
    this.#folder = new WatchedFolder(plan.root);
  }

  /** Without a text, the file is as on disk again. */
  edit(file: string, text: string | undefined): void {
    if (this.#texts.get(file) === text) return;
    if (text === undefined) this.#texts.delete(file);
    else this.#texts.set(file, text);
    if (!this.#saved || isInReach(this.#saved, this.#saved.fromNative(file))) this.revision++;
  }

  /** Whether the disk has changed in a way that matters. */
  refresh(): boolean {
    const edited = new Set([...this.#texts.keys()].map((file) => this.#saved?.fromNative(file)));
    if (!this.#opened || !this.#folder.hasChanged((path) => edited.has(path))) return false;
    this.#opened = undefined;
    this.revision++;
    return true;
  }

  async analysis(): Promise<Analysis> {
    const opening = (this.#opened ??= this.#open());
    const { live, saved } = await opening;
    if (opening !== this.#opened) return this.analysis();
    for (const file of new Set([...this.#applied.keys(), ...this.#texts.keys()])) {
      const text = this.#texts.get(file);
      const path = saved.fromNative(file);
      if (text === this.#applied.get(file) || !isInReach(saved, path)) continue;
      const draft = text === undefined ? undefined : draftOf(saved, path, text);
      if (draft) live.update(path, draft);
      else live.revert(path);
    }
    this.#applied = new Map(this.#texts);
    return live.current();
  }

  /** Rejects as the command line would, for a configuration or baseline that is unusable. */
  async findingsOf({ target: { workspace }, result }: Analysis): Promise<readonly Finding[]> {
    await configIn(workspace);
    return withoutBaselined(result(), readBaseline(workspace)).findings;
  }

  async #open(): Promise<{ live: LiveAnalysis; saved: Workspace }> {
    const { root, paths } = this.plan;
    const workspace = this.#folder.open();
    if (!workspace) throw new UsageError(`the workspace ${quote(root)} is not a readable folder`);
    this.#applied = new Map();
    // A file that is not saved yet is there all the same, so the paths are not looked up.
    const named = paths.map((path) => workspace.fromNative(path));
    const target: Target = {
      ...(await openTarget(workspace, {}, (revision) => this.#configOf(revision))),
      focus: named.includes(ROOT) ? undefined : named,
      isNarrowed: Object.keys(this.plan.scenario).length > 0,
    };
    const saved = (this.#saved = target.workspace);
    return { live: await LiveAnalysis.open(() => Promise.resolve(target)), saved };
  }

  /** Questions are still answered while the configuration is being typed. */
  async #configOf(workspace: Workspace): Promise<Config> {
    try {
      this.#lastSoundConfig = await configIn(workspace);
    } catch (thrown) {
      if (!(thrown instanceof UsageError)) throw thrown;
    }
    const { root, scenario } = this.plan;
    const config = withScenario(this.#lastSoundConfig, scenario);
    return withProjectPath(config, workspace, process.env.GPR_PROJECT_PATH, root);
  }
}
