import { getOrAdd } from '../../../../base/collections.js';
import { textOf } from '../../../../base/source.js';
import type { Loss } from '../../../../model/losses.js';
import type { Effective, Step, Value } from '../../../../model/units.js';
import type { Statement } from '../../../../syntax/tree.js';
import { referencesIn } from '../../../../syntax/walk.js';
import { asList, isNull, type Item, openParts, spell } from '../../model/item.js';
import { type Scope, type Variable, visibleVariables } from '../../model/scope.js';
import { type SourceFile, Target, targetOf } from '../../model/targets.js';
import { conditionText, itemsWritten } from '../../syntax/access.js';
import type { Selection } from '../generate/selection.js';
import { showPath, showText } from '../values/paths.js';
import { lostBindings, lostFile, lostTarget } from './losses.js';
import { stepsOfFile, stepsOfItem } from './steps.js';

/** What a module or target has, for one toolset and configuration. */
export function effectiveIn(selection: Selection, scope: Scope): Effective {
  if (scope instanceof Target && !selection.targets.has(scope.name)) {
    return { settings: new Map(), losses: [lostTarget(selection.evaluator, scope)] };
  }
  const sheet = new Sheet(selection);
  const files = scope instanceof Target ? scope.files : [];
  for (const file of files) sheet.addFile(file);
  for (const name of namesShownFor(scope)) sheet.addVariable(scope, name, name);
  for (const file of files) {
    for (const name of file.variables.keys())
      sheet.addVariable(file, name, `${file.name}::${name}`);
  }
  return { settings: sheet.settings, losses: sheet.losses };
}

/** One variable or property as a scope sees it, or a target's `sources` or `headers`. */
export function settingIn(selection: Selection, scope: Scope, name: string): Effective {
  const sheet = new Sheet(selection);
  const files = scope instanceof Target ? scope.files.filter(({ list }) => list === name) : [];
  for (const file of files) sheet.addFile(file);
  sheet.addVariable(scope, name, name);
  return sheet;
}

/** Equal for two selections in which the scope has the same values, and far cheaper than those. */
export function signatureOf(selection: Selection, scope: Scope): string {
  const { evaluator, targets } = selection;
  if (scope instanceof Target && !targets.has(scope.name)) return '';
  const files = scope instanceof Target ? selection.filesOf(scope).all : [];
  const variables = [
    ...shownVariables(scope),
    ...files.flatMap(({ file }) => [...file.variables.values()]),
  ];
  return JSON.stringify([
    files.map(({ name }) => spell(name)),
    variables.map((variable) => evaluator.valueOfVariable(variable).map(spell)),
  ]);
}

/** The variables in sight that are properties of the scope, or plain; settings aside. */
function shownVariables(scope: Scope): Variable[] {
  return visibleVariables(scope).filter(({ name, property }) => !property || scope.settable(name));
}

/** The properties that are set, the plain variables in sight, and last a target's defaults. */
function namesShownFor(scope: Scope): Set<string> {
  const variables = shownVariables(scope);
  const set = variables.filter(({ name }) => scope.settable(name));
  const defaults = [...(targetOf(scope)?.properties ?? [])]
    .filter(([name, property]) => property.default !== 'open' && !name.startsWith('_'))
    .map(([name]) => ({ name }));
  return new Set([...set, ...variables, ...defaults].map(({ name }) => name));
}

class Sheet {
  readonly settings = new Map<string, Value[]>();
  readonly losses: Loss[] = [];

  constructor(private readonly selection: Selection) {}

  addFile(file: SourceFile): void {
    const { evaluator, project } = this.selection;
    const names = evaluator.nameOf(file).filter((name) => !isNull(name));
    if (evaluator.includesFile(file) === false) {
      const paths = names.map((name) => showPath(name, project));
      this.losses.push(lostFile(evaluator, file, paths));
    } else {
      for (const name of names) this.#add(file.list, name, true, stepsOfFile(file, name));
    }
  }

  addVariable(scope: Scope, name: string, key: string): void {
    const { evaluator } = this.selection;
    const items = evaluator.itemsOf(scope, name);
    const isPath = scope.settable(name)?.type === 'path';
    for (const item of items.some(({ isInList }) => isInList) ? asList(items) : items) {
      this.#add(key, item, isPath, stepsOfItem(item, scope));
    }
    const last = scope.lookup(name)?.last;
    for (const loss of last ? lostBindings(evaluator, last) : [])
      this.losses.push({ ...loss, key });
  }

  #add(key: string, item: Item, isPath: boolean, steps: readonly Step[]): void {
    const text = (isPath ? showPath : showText)(item, this.selection.project);
    const unknown = openParts(item).length > 0;
    getOrAdd(this.settings, key, () => []).push({ text, at: item.at, steps, unknown });
  }
}

/** Shows statements that have a value only where they are applied. */
export function asWritten(statements: readonly Statement[]): Effective {
  const settings = new Map<string, Value[]>();
  const add = (statement: Statement, steps: readonly Step[]): void => {
    if (statement.kind === 'conditional' && statement.subject) {
      const { subject: expression, body } = statement;
      const step = {
        how: 'under the condition',
        name: conditionText(expression),
        at: expression.span,
      };
      for (const inner of body) add(inner, [...steps, step]);
    } else if (statement.kind === 'assignment' && statement.value) {
      const values = getOrAdd(settings, statement.name.text, () => []);
      for (const item of itemsWritten(statement.value)) {
        const text = item.kind === 'text' ? item.value : textOf(item.span);
        values.push({ text, at: item.span, steps, unknown: referencesIn(item).length > 0 });
      }
    }
  };
  for (const statement of statements) add(statement, []);
  return { settings, losses: [] };
}
