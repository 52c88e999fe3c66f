import { leavesRoot, ROOT } from '../base/paths.js';
import { quote } from '../base/text.js';
import { type Content, type OverlayFile, overlayFile } from '../workspace/overlay.js';
import type { Workspace } from '../workspace/workspace.js';
import { analyse, type Analysis } from './analysis.js';
import { editedTarget, type Target } from './target.js';
import { UsageError } from './usage-error.js';

/**
 * A workspace whose files are being edited. Each revision is one overlay on the workspace as it was
 * opened, so a file is parsed once, and nothing keeps an earlier revision alive.
 */
export class LiveAnalysis {
  readonly #edits = new Map<string, OverlayFile | null>();
  #current: Promise<Analysis> | undefined;

  private constructor(
    private opened: Target,
    private readonly reopen: () => Promise<Target>,
  ) {}

  static async open(openTarget: () => Promise<Target>): Promise<LiveAnalysis> {
    return new LiveAnalysis(await openTarget(), openTarget);
  }

  /** Gives a file other content, or with `null` takes it away. Nothing is written. */
  update(file: string, content: Content | null): void {
    this.#edits.set(
      editablePath(this.opened.workspace, file),
      content === null ? null : overlayFile(content),
    );
    this.#current = undefined;
  }

  /** Takes back the updates of a file. */
  revert(file: string): void {
    if (this.#edits.delete(editablePath(this.opened.workspace, file))) this.#current = undefined;
  }

  /** Reads the disk anew. The updates stay. */
  async reload(): Promise<void> {
    this.opened = await this.reopen();
    this.#current = undefined;
  }

  /** The revision with all updates so far. Later ones do not change it. */
  current(): Promise<Analysis> {
    const target = { ...this.opened, isNavigated: true };
    this.#current ??=
      this.#edits.size === 0
        ? analyse(target)
        : editedTarget(target, new Map(this.#edits)).then(analyse);
    return this.#current;
  }
}

/** Anywhere under the root, or a file of a folder that the configuration adds. */
export function isInReach(workspace: Workspace, path: string): boolean {
  return leavesRoot(path) ? workspace.kind(path) === 'file' : path !== ROOT;
}

/** The real path of a file that a caller gives content to. */
export function editablePath(workspace: Workspace, file: string): string {
  const path = workspace.realPath(workspace.fromNative(file));
  if (isInReach(workspace, path)) return path;
  throw new UsageError(`${quote(file)} is no file in the workspace ${quote(workspace.root)}`);
}
