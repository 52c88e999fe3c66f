import { cached } from '../../../../base/collections.js';
import { folderOf } from '../../../../base/paths.js';
import { placeKey, textOf } from '../../../../base/source.js';
import type { FactOf } from '../../../../model/facts.js';
import type { Reason } from '../../../../model/reasons.js';
import type { Workspace } from '../../../../workspace/workspace.js';
import { missingFile } from '../../load/missing-file.js';
import { isUnknown, type Item, openParts, spell } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import type { Scope } from '../../model/scope.js';
import type { Target } from '../../model/targets.js';
import { sourceExtensions } from '../../tables/toolsets.js';
import { extensionOf, isKnownPath, showPath } from '../values/paths.js';
import { Demands } from './demands.js';
import type { Files, SelectedFile } from './files.js';
import { isCertain, type Selection } from './selection.js';

/** What other rules report, or make or MSBuild will expand. */
const NO_PLAIN_PATH = /^\/|^[a-z]:|^-[IL]|[`\\]|\$[({]|\/\/$/i;

type Duplicate = Pick<FactOf<'bakefile/duplicate-source'>, 'at' | 'path' | 'earlier'>;
type Absence = Omit<SelectedFile, 'presence'> & { readonly path: string };

export function checkSources(selection: Selection, finder: SourceFinder): void {
  for (const target of selection.generated.filter(({ isCompiled }) => isCompiled)) {
    const files = selection.filesOf(target);
    for (const duplicate of finder.duplicatesIn(files)) {
      selection.report({ kind: 'bakefile/duplicate-source', ...duplicate, target });
    }
    if (!selection.project.knowsAllNames(target)) continue;
    for (const file of files.unusual) {
      if (isCertain(file.presence)) checkCompilable(selection, target, file);
    }
  }
}

function checkCompilable(selection: Selection, target: Target, { file, name }: SelectedFile): void {
  const { evaluator, toolset } = selection;
  const variable = file.variables.get('compile-commands');
  const commands = variable ? evaluator.itemsOf(file, variable.name) : [];
  if (variable && commands.length > 0) {
    const outputs = evaluator.itemsOf(file, 'outputs');
    selection.project.effort.spend('item', commands.length * outputs.length, file.at);
    for (const command of commands) checkCommand(selection, target, command, outputs);
    if (outputs.length > 0) return;
    const at = variable.first.name.span;
    selection.report({ kind: 'bakefile/missing-property', at, name: 'outputs', of: file }, target);
  } else if (file.list === 'sources') {
    const extension = extensionOf(name);
    if (extension === undefined || sourceExtensions(toolset).includes(extension)) return;
    const path = spell(name);
    selection.report({ kind: 'bakefile/uncompilable', at: name.at, path, extension, target });
  }
}

function checkCommand(
  selection: Selection,
  target: Target,
  command: Item,
  outputs: readonly Item[],
): void {
  const { at } = command;
  const text = spell(command);
  const count = outputs.some((output) => isUnknown(openParts(output))) ? 0 : outputs.length;
  for (const [value, index] of text.matchAll(/%\((?!(?:in|out)\))(?:out(\d+)|[\w.-]*)\)/g)) {
    if (index !== undefined && (count === 0 || Number(index) < count)) continue;
    const what = 'a placeholder in compile-commands';
    const reason: Reason = index
      ? { code: 'bakefile/no-such-output', count }
      : 'bakefile/placeholder';
    selection.report({ kind: 'invalid-value', at, value, what, reason }, target);
  }
  const hasSeveral = outputs.filter(({ conditions }) => conditions.length === 0).length > 1;
  if (selection.writesMakefiles && hasSeveral && text.includes('$@')) {
    new Demands(selection, target).report({ what: 'one-output-only' }, at);
  }
}

function findDuplicates({ all }: Files, pathOf: (name: Item) => string): Duplicate[] {
  const duplicates: Duplicate[] = [];
  const byPath = new Map<string, SelectedFile>();
  for (const second of all) {
    const { file, name, presence } = second;
    if (file.list !== 'sources' || name.conditions.length > 0 || !isCertain(presence)) continue;
    const path = pathOf(name);
    const first = byPath.get(path);
    if (!first) byPath.set(path, second);
    else if (first.presence === true || presence === true || haveOneCondition(first, second)) {
      duplicates.push({ at: name.at, path, earlier: first.name.at });
    }
  }
  return duplicates;
}

function haveOneCondition({ file: a }: SelectedFile, { file: b }: SelectedFile): boolean {
  return a.guard === b.guard && a.listed.conditions.length + b.listed.conditions.length === 0;
}

/** Looks for the files that any toolset builds. Bakefile itself never does. */
export class SourceFinder {
  readonly paths = new Set<string>();
  /** In the order in which each was last added. */
  readonly #lists = new Set<Files>();
  readonly #generated = new Set<string>();

  constructor(
    private readonly project: Project,
    private readonly workspace: Workspace,
  ) {}

  add(selection: Selection): void {
    for (const target of selection.targets.values()) {
      this.#addOutputs(selection, target);
      const files = selection.filesOf(target);
      if (files.all.length === 0) continue;
      for (const { file } of files.unusual) this.#addOutputs(selection, file);
      this.#lists.delete(files);
      this.#lists.add(files);
    }
  }

  readonly duplicatesIn = cached((files: Files) => findDuplicates(files, this.#pathOf));

  readonly #pathOf = cached((name: Item): string => showPath(name, this.project));

  /** One for each place and path, though many targets may list it. */
  #lookForAll(): Iterable<Absence> {
    const absent = new Map<string, Absence>();
    for (const { all } of this.#lists) {
      for (const { file, name } of all) {
        if (!isKnownPath(name, this.project)) continue;
        const path = this.#pathOf(name);
        this.paths.add(path);
        if (this.workspace.kind(path) !== 'missing') continue;
        absent.set(`${placeKey(name.at)}\0${path}`, { file, name, path });
      }
    }
    return absent.values();
  }

  reportMissing(): void {
    for (const { file, name: item, path } of this.#lookForAll()) {
      const name = spell(item);
      const isOdd = NO_PLAIN_PATH.test(name) || textOf(item.at).includes('\\');
      if (isOdd || this.#generated.has(path)) continue;
      const isSilent = !this.#shouldExist(path);
      this.project.report(
        {
          kind: 'reference',
          role: 'path',
          target: 'missing',
          at: item.at,
          outcome: 'accepted',
          what: file.list === 'sources' ? 'source file' : 'header',
          name,
          reason: 'bakefile/never-looks',
          ...(!isSilent && missingFile(this.workspace, path, name, this.paths)),
          sought: { paths: [path], isSilent },
        },
        file,
      );
    }
  }

  #addOutputs({ evaluator }: Selection, scope: Scope): void {
    if (!scope.variables.has('outputs')) return;
    for (const output of evaluator.itemsOf(scope, 'outputs')) {
      this.#generated.add(showPath(output, this.project));
    }
  }

  /** A folder without files is a checkout or a build product that is not there yet. */
  #shouldExist(path: string): boolean {
    const { workspace } = this;
    const isExpected =
      this.#holdsFiles(folderOf(path)) &&
      !workspace.isGitIgnored(path) &&
      !workspace.isInSubmodule(path);
    return isExpected || workspace.caseVariant(path) !== undefined;
  }

  readonly #holdsFiles = cached((folder: string): boolean =>
    this.workspace.list(folder).some(({ name, kind }) => kind === 'file' && !name.startsWith('.')),
  );
}
