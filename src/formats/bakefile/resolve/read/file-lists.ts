import { getOrAdd } from '../../../../base/collections.js';
import type { WorkBudget } from '../../../../base/limits.js';
import type { Expression } from '../../../../syntax/tree.js';
import { asList, isUnknown, openParts, spell } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import type { Site } from '../../model/scope.js';
import { SourceFile, Target, targetOf } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import { checkFileList } from '../checks/references.js';
import { Snapshot, Survey } from '../values/survey.js';

interface Index {
  readonly byName: Map<string, SourceFile>;
  /** The first file of each list whose name holds a built-in or a setting. */
  readonly nameless: Map<string, SourceFile>;
  size: number;
}

/** Runs `sources` and `headers`, which unlike all else are expanded on the spot. */
export class FileLister {
  readonly #indexes = new Map<Target, Index>();

  constructor(
    private readonly project: Project,
    private readonly budget: WorkBudget,
  ) {}

  list(list: string, expression: Expression, site: Site): void {
    const { scope: target } = site;
    if (!(target instanceof Target)) return;
    if (!checkFileList(this.project, { expression, scope: target })) target.isIncomplete = true;

    const { effort } = this.project;
    const snapshot = new Snapshot(effort, this.budget);
    for (const item of asList(snapshot.expand(expression, target))) {
      effort.spend('scope', 1, expression.span);
      const file = new SourceFile(list, item, site);
      target.files.push(file);
      this.project.scopes.push(file);
    }
    for (const { reference, scope } of snapshot.copied) {
      const variable = scope.lookup(nameOfReference(reference).text);
      if (!variable) continue;
      this.project.consumed.add(variable);
      variable.lastCopy = { of: variable.last, by: target, at: reference.span };
    }
  }

  /** A prefix spells a file as its list does, with the values that variables have by then. */
  filesByName(target: Target): ReadonlyMap<string, SourceFile> {
    const index = getOrAdd(this.#indexes, target, () => ({
      byName: new Map(),
      nameless: new Map(),
      size: 0,
    }));
    const survey = new Survey(this.project.effort, this.budget);
    for (const file of target.files.slice(index.size)) {
      for (const item of survey.nameOf(file)) getOrAdd(index.byName, spell(item), () => file);
      const open = openParts(file.listed);
      if (open.length > 0 && !isUnknown(open)) getOrAdd(index.nameless, file.list, () => file);
    }
    index.size = target.files.length;
    return index.byName;
  }

  /** To find a file, Bakefile spells out the name of each source and then of each header. */
  namelessBefore(file: SourceFile): SourceFile | undefined {
    const target = targetOf(file);
    const isEarlier = (other: SourceFile, { files }: Target): boolean =>
      other.list === file.list
        ? files.indexOf(other) < files.indexOf(file)
        : other.list === 'sources';
    const nameless = target && this.#indexes.get(target)?.nameless;
    return nameless && [...nameless.values()].find((other) => isEarlier(other, target));
  }
}
