import { areSame } from '../../../../base/collections.js';
import { isPlainWord, type Item, type Truth } from '../../model/item.js';
import type { SourceFile, Target } from '../../model/targets.js';
import { COMMON_EXTENSIONS } from '../../tables/toolsets.js';
import type { Evaluator } from '../values/evaluator.js';
import { extensionOf } from '../values/paths.js';

export interface SelectedFile {
  readonly file: SourceFile;
  readonly name: Item;
  /** `true`, or the open values that decide whether it is built. */
  readonly presence: Truth;
}

/** The files of a target for one toolset. */
export interface Files {
  readonly all: readonly SelectedFile[];
  /** Those that a toolset may object to: all but plain headers and plain C or C++ sources. */
  readonly unusual: readonly SelectedFile[];
  /** Of the sources that have no commands of their own. */
  readonly extensions: ReadonlySet<string>;
}

export const NO_FILES: Files = { all: [], unusual: [], extensions: new Set() };

/** Gives `earlier` if nothing differs from it, so that what was found out about it can be kept. */
export function selectFiles(target: Target, evaluator: Evaluator, earlier = NO_FILES): Files {
  const all: SelectedFile[] = [];
  for (const file of target.files) {
    const presence = evaluator.includesFile(file);
    for (const name of presence === false ? [] : evaluator.nameOf(file)) {
      if (name.parts.length === 0 || name.isInList) continue;
      const twin = earlier.all[all.length];
      const isSame = twin?.file === file && twin.name === name && twin.presence === presence;
      all.push(isSame ? twin : { file, name, presence });
    }
  }
  return areSame(all, earlier.all) ? earlier : classified(all);
}

function classified(all: readonly SelectedFile[]): Files {
  const unusual: SelectedFile[] = [];
  const extensions = new Set<string>();
  for (const selected of all) {
    const { list, variables } = selected.file;
    const isCompiled = list === 'sources' && !variables.has('compile-commands');
    const extension = isCompiled ? (extensionOf(selected.name) ?? '') : undefined;
    if (extension !== undefined) extensions.add(extension);
    const isCommon = extension === undefined || COMMON_EXTENSIONS.includes(extension);
    if (!isCommon || !isPlain(selected)) unusual.push(selected);
  }
  return { all, unusual, extensions };
}

function isPlain({ file, name, presence }: SelectedFile): boolean {
  const isFixed = name === file.item && name.parts.every(isPlainWord);
  return isFixed && presence === true && file.variables.size === 0;
}
