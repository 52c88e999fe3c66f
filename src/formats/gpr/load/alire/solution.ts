import { getOrAdd, lazy } from '../../../../base/collections.js';
import { compareText, folderOf } from '../../../../base/paths.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import type { Export, Manifest } from '../../model/alire/manifest.js';
import type { External, Externals } from '../../model/declarations.js';
import { stringValue, through, unknownValue } from '../../model/value.js';

const PROJECT_PATH = 'GPR_PROJECT_PATH';

/** What a solution asks of the workspace's crates. */
export interface CrateFinder {
  readonly system: string;
  readonly workspace: Workspace;
  manifestIn(folder: string): Manifest | undefined;
  resolve(manifest: Manifest, written: string): string;
  projectFilesOf(manifest: Manifest): string[];
  generatedPath(manifest: Manifest, ending: string): string;
}

/** One object for all builds, so that they share the projects that read it. */
const exported = new WeakMap<Export, External>();

/** The crates that are built with one root, and what alr gives gprbuild for them. */
export class Solution {
  /** The root first, and then the crates that are pinned by path, nearest first. */
  readonly members: Set<Manifest>;
  /** By the name of the crate. */
  readonly pinnedFolders = new Map<string, string>();
  readonly #byName = new Map<string, Manifest | undefined>();

  constructor(
    private readonly crates: CrateFinder,
    readonly root: Manifest,
  ) {
    this.members = new Set([root]);
    this.#byName.set(root.name.text, root);
    for (const member of this.members) {
      for (const { crate, path } of member.pins) {
        if (this.#byName.has(crate.text)) continue;
        const folder = path && crates.resolve(member, path.text);
        const pinned = folder === undefined ? undefined : crates.manifestIn(folder);
        const isMeant = pinned?.name.text === crate.text;
        this.#byName.set(crate.text, isMeant ? pinned : undefined);
        if (isMeant) this.members.add(pinned);
        else if (folder !== undefined) this.pinnedFolders.set(crate.text, folder);
      }
    }
  }

  memberNamed(name: string): Manifest | undefined {
    return this.#byName.get(name.toLowerCase());
  }

  /** The crates of the build whose manifests are not at hand. */
  readonly unknownCrates = lazy((): string[] => {
    const needed = [...this.members].flatMap(({ dependencies }) => dependencies);
    const names = new Set([...this.#byName.keys(), ...needed.map(({ text }) => text)]);
    return [...names].filter((name) => !this.memberNamed(name));
  });

  readonly projectFiles = lazy((): string[] =>
    [...this.members].flatMap((member) => this.crates.projectFilesOf(member)),
  );

  get runsCommands(): boolean {
    return [...this.members].some(({ runsCommands }) => runsCommands);
  }

  readonly projectPath = lazy((): string[] => {
    const ofCrates = [...this.projectFiles().map(folderOf), ...this.pinnedFolders.values()];
    const added = [...this.members].flatMap((member) =>
      member.environment
        .filter(({ name }) => name.text === PROJECT_PATH)
        .flatMap(({ value }) => value.text.split(':'))
        .map((written) => this.crates.resolve(member, written.replace('${CRATE_ROOT}', '.'))),
    );
    return [...new Set([...ofCrates.sort(compareText), ...added])];
  });

  readonly externals = lazy((): Externals => {
    const externals = new Map<string, External>([['ALIRE', { text: 'True' }]]);
    for (const member of this.members) {
      const folder = this.crates.workspace.absolute(member.folder);
      externals.set(`${member.name.text.toUpperCase()}_ALIRE_PREFIX`, { text: folder });
      for (const entry of [...member.externals, ...member.environment]) {
        if (externals.has(entry.name.text)) continue;
        const external = getOrAdd(exported, entry, () => externalOf(entry, folder));
        externals.set(entry.name.text, external);
      }
    }
    return externals;
  });
}

function externalOf({ value, isWhole }: Export, folder: string): External {
  const text = value.text.split('${CRATE_ROOT}').join(folder);
  const isKnown = isWhole && value.isCertain && !text.includes('${');
  const written = isKnown ? stringValue(text, value.span) : unknownValue('string', value.span);
  return { text, from: through(written, { how: 'set by', name: 'Alire' }) };
}
