import { folderOf, nameOf, upwardFrom } from '../../../../base/paths.js';
import type { FormatContext } from '../../../format.js';
import { loadToml } from '../../syntax/toml.js';
import { MANIFEST } from '../../tables/alire.js';
import { isAlireCache } from '../discovery.js';
import { Crates, isManifest } from './crates.js';

interface Opened {
  readonly crates: Crates;
  /** The paths of those that are to be checked. */
  readonly manifests: readonly string[];
  /** For reading project files: it has what alr generates, and names no manifest. */
  readonly context: FormatContext;
}

export async function openCrates(found: FormatContext): Promise<Opened> {
  const { workspace, discovered, main, focus } = found;
  const start = main !== undefined && hasManifestName(main) ? main : undefined;
  const candidates = discovered.filter(
    (path) =>
      hasManifestName(path) &&
      ![...upwardFrom(path)].some((folder) => isAlireCache(workspace, folder)),
  );
  const paths = [...new Set([start ?? [], candidates].flat())].filter((path) =>
    isManifest(found, path),
  );
  const crates = new Crates(found, paths, paths.length > 0 ? await loadToml() : undefined);

  const root = start === undefined ? undefined : crates.manifestIn(folderOf(start));
  const projects = start === undefined ? discovered : root ? crates.projectFilesOf(root) : [];
  const isProject = (path: string): boolean =>
    !hasManifestName(path) && !crates.isGenerated(path) && workspace.kind(path) === 'file';
  return {
    crates,
    manifests: paths.filter((path) => main === undefined || path === main),
    context: {
      ...found,
      workspace: crates.workspace,
      discovered: projects.filter(isProject),
      main: start === undefined ? main : undefined,
      // Manifests connect project files that do not mention each other.
      focus: paths.length > 0 ? undefined : focus,
    },
  };
}

function hasManifestName(path: string): boolean {
  return nameOf(path) === MANIFEST;
}
