import { cached, closure, getOrAdd } from '../../../../base/collections.js';
import { childPath, folderOf, leavesRoot, upwardFrom } from '../../../../base/paths.js';
import type { Fact } from '../../../../model/facts.js';
import type { Language } from '../../../../syntax/parse.js';
import { overlayOf } from '../../../../workspace/overlay.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import type { FormatContext } from '../../../format.js';
import type { ConfigurationFile } from '../../model/alire/configuration.js';
import type { Manifest } from '../../model/alire/manifest.js';
import { MANIFEST } from '../../tables/alire.js';
import { Configurations } from './configurations.js';
import { readManifest } from './manifest.js';
import { Solution } from './solution.js';

/** A placeholder of a program that makes crates from templates. */
const TEMPLATE = /^[ \t]*name[ \t]*=[^#\n]{0,200}[@${%<]/m;

/** An empty one counts as absent. */
export function isManifest(context: FormatContext, path: string): boolean {
  const text = context.peek(path)?.text ?? '';
  return text.trim() !== '' && !TEMPLATE.test(text);
}

/** The crates of a workspace, and the files that alr generates for them. */
export class Crates {
  readonly system: string;
  readonly all: readonly Manifest[];
  /** By their paths, what is wrong with the manifests that name no crate. */
  readonly unnamed = new Map<string, readonly Fact[]>();
  /** The workspace as alr leaves it for gprbuild. The generated files in it are empty. */
  readonly workspace: Workspace;
  /** The folders that only alr fills. */
  readonly generatedFolders = new Set<string>();
  readonly #owners = new Map<string, Manifest>();
  readonly #generators = new Map<string, Manifest>();
  readonly #configurations = new Configurations(this);

  constructor(
    private readonly context: FormatContext,
    paths: readonly string[],
    private readonly toml: Language | undefined,
  ) {
    this.system = context.options.gpr?.os ?? 'linux';
    const found = paths.flatMap((path) => this.manifestIn(folderOf(path)) ?? []);
    const pinned = (manifest: Manifest): Manifest[] =>
      manifest.pins.flatMap(
        ({ path }) => (path && this.manifestIn(this.resolve(manifest, path.text))) ?? [],
      );
    this.all = [...closure(found, pinned)];
    for (const manifest of this.all) {
      for (const path of this.projectFilesOf(manifest)) {
        if (!this.#owners.has(path) || folderOf(path) === manifest.folder)
          this.#owners.set(path, manifest);
      }
    }
    const absent = this.all
      .flatMap((manifest) => this.#generate(manifest))
      .filter((path) => context.workspace.kind(path) === 'missing');
    this.workspace =
      absent.length > 0
        ? context.workspace.withOverlay(overlayOf(absent.map((path) => [path, ''])))
        : context.workspace;
  }

  readonly manifestIn = cached((folder: string): Manifest | undefined => {
    const path = childPath(folder, MANIFEST);
    const { context, toml } = this;
    const tree = toml && isManifest(context, path) ? context.parse(path, toml) : undefined;
    const manifest = tree && readManifest(tree, this.system);
    if (!Array.isArray(manifest)) return manifest;
    this.unnamed.set(path, manifest);
    return undefined;
  });

  readonly solutionOf = cached((root: Manifest) => new Solution(this, root));

  /** The real path of what a manifest names. */
  resolve({ folder }: Manifest, written: string): string {
    const { workspace } = this.context;
    return workspace.realPath(workspace.resolve(folder, written.replaceAll('\\', '/')));
  }

  projectFilesOf(manifest: Manifest): string[] {
    return manifest.projectFiles.map(({ text }) => this.resolve(manifest, text));
  }

  /** The crate that names the project file as its own. */
  ownerOf(path: string): Manifest | undefined {
    return this.#owners.get(path);
  }

  /** Its owner, or else the crate in whose folder the file lies. */
  nearestTo(path: string): Manifest | undefined {
    const folders = new Set(upwardFrom(folderOf(path)));
    const above = this.all.filter(({ folder }) => folders.has(folder));
    return this.ownerOf(path) ?? above.sort((a, b) => b.path.length - a.path.length)[0];
  }

  generatedPath(manifest: Manifest, ending: string): string {
    const folder = this.resolve(manifest, manifest.outputFolder);
    return childPath(folder, `${manifest.name.text}_config${ending}`);
  }

  isGenerated(path: string | undefined): boolean {
    return this.generatorOf(path) !== undefined;
  }

  /** A crate that is no part of the build has the project from its own. */
  configurationAt(path: string, build: Solution | undefined): ConfigurationFile | undefined {
    const manifest = this.generatorOf(path);
    if (!manifest) return undefined;
    const solution = build?.members.has(manifest) ? build : this.solutionOf(manifest);
    return this.#configurations.of(manifest, solution);
  }

  generatorOf(path: string | undefined): Manifest | undefined {
    if (path === undefined || this.#generators.size === 0) return undefined;
    return this.#generators.get(this.workspace.realPath(path));
  }

  #generate(manifest: Manifest): string[] {
    const { workspace } = this.context;
    const { generates, runsCommands } = manifest;
    const folder = this.resolve(manifest, manifest.outputFolder);
    const isBlocked = [...upwardFrom(folder)].some(
      (above) => !['folder', 'missing'].includes(workspace.kind(above)),
    );
    if (!generates || isBlocked || leavesRoot(folder)) return [];
    if (generates.includes('.gpr'))
      getOrAdd(this.#generators, this.generatedPath(manifest, '.gpr'), () => manifest);
    if (!runsCommands) this.generatedFolders.add(folder);
    // With nothing to write, alr still makes the folder.
    const endings = generates.length > 0 ? generates : ['.none'];
    return endings.map((ending) => this.generatedPath(manifest, ending));
  }
}
