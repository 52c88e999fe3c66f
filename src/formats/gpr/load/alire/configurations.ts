import { getOrAdd } from '../../../../base/collections.js';
import { folderOf, relativePath } from '../../../../base/paths.js';
import { placeKey } from '../../../../base/source.js';
import type { Name } from '../../../../syntax/tree.js';
import { type Choices, ConfigurationFile } from '../../model/alire/configuration.js';
import type { Entry, Manifest } from '../../model/alire/manifest.js';
import type { CrateFinder, Solution } from './solution.js';

/** The generated projects. Builds that make the same choices for a crate share one. */
export class Configurations {
  readonly #files = new Map<string, ConfigurationFile>();

  constructor(private readonly crates: CrateFinder) {}

  of(manifest: Manifest, solution: Solution): ConfigurationFile {
    const path = this.crates.generatedPath(manifest, '.gpr');
    const profileFor = (crate: string): Entry | undefined =>
      solution.root.profiles.find(({ key }) => key.text.toLowerCase() === crate);
    const choices: Choices = {
      isRoot: manifest === solution.root,
      system: this.crates.system,
      profile: profileFor(manifest.name.text) ?? profileFor('*'),
      values: valuesFor(manifest, solution),
      imports: this.#importsOf(manifest, solution, folderOf(path)),
    };
    const entries = [choices.profile ?? [], ...choices.values.values()].flat();
    const key = JSON.stringify([
      path,
      choices.isRoot,
      entries.map(({ value }) => placeKey(value.at)),
      choices.imports.map(({ text }) => text),
    ]);
    return getOrAdd(this.#files, key, () => new ConfigurationFile(path, manifest, choices));
  }

  /** Only the project files that are at hand. An absent one is the fault of its own crate. */
  #importsOf(manifest: Manifest, solution: Solution, folder: string): Name[] {
    const { crates } = this;
    const imports = new Map<string, Name>();
    for (const { text, span, isCertain } of manifest.dependencies) {
      const other = solution.memberNamed(text);
      if (!manifest.importsAutomatically || !isCertain || !other?.isImportedAutomatically) continue;
      for (const file of other === manifest ? [] : other.projectFiles) {
        const path = crates.resolve(other, file.text);
        if (file.isCertain && crates.workspace.kind(path) === 'file')
          imports.set(path, { text: relativePath(folder, path), span });
      }
    }
    return [...imports.values()];
  }
}

function valuesFor(manifest: Manifest, solution: Solution): Map<string, Entry> {
  const entries = [...solution.members]
    .flatMap(({ values }) => values)
    .filter(({ qualifier }) => solution.memberNamed(qualifier.text) === manifest);
  return new Map(entries.reverse().map((entry) => [entry.key.text.toLowerCase(), entry]));
}
