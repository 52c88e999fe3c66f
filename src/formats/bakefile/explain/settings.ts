import type { Dropped, Effective, Value } from '../../../ir/model.js';
import { textOf } from '../../../ir/source.js';
import type { Selection } from '../generate/selection.js';
import type { Property } from '../model/properties.js';
import { type Scope, type SourceFile, Target } from '../model/scope.js';
import { type Binding, guardsOf, type Site } from '../model/variable.js';
import { asList, isNull, type Item, openParts } from '../values/item.js';
import { showPath, showText } from '../values/paths.js';
import { conditionText, stepsOfFile, stepsOfItem } from './steps.js';

/** What a module or target has, for one toolset and configuration. */
export function effectiveIn(selection: Selection, scope: Scope): Effective {
  const sheet = new Sheet(selection);
  if (!(scope instanceof Target)) sheet.addVariables(scope, namesSetFor(scope));
  else if (!selection.targets.has(scope.name)) sheet.dropTarget(scope);
  else {
    for (const file of scope.files) sheet.addFile(file);
    sheet.addVariables(scope, new Set([...namesSetFor(scope), ...namesWithDefaults(scope)]));
    for (const file of scope.files)
      sheet.addVariables(file, file.variables.keys(), `${file.name}::`);
  }
  return { settings: sheet.settings, dropped: sheet.dropped };
}

/** Its properties first; then the plain variables that it sees, settings aside. */
function namesSetFor(scope: Scope): string[] {
  const visible = [...new Set(scope.visibleNames())].flatMap((name) => scope.lookup(name) ?? []);
  const properties = visible.filter(({ name }) => scope.settable(name));
  const plain = visible.filter(
    ({ name, owner, property }) => owner.parent && !property && !scope.settable(name),
  );
  return [...properties, ...plain].map(({ name }) => name);
}

function namesWithDefaults({ properties }: Scope): string[] {
  return [...properties]
    .filter(([name, property]) => property.default !== 'open' && !name.startsWith('_'))
    .map(([name]) => name);
}

class Sheet {
  readonly settings = new Map<string, Value[]>();
  readonly dropped: Dropped[] = [];

  constructor(private readonly selection: Selection) {}

  addFile(file: SourceFile): void {
    const { evaluator, project } = this.selection;
    const names = evaluator.nameOf(file).filter((name) => !isNull(name));
    if (evaluator.includesFile(file) === false) {
      const values = names.map((name) => showPath(name, project));
      const { guard } = file.listed.conditions[0] ?? file;
      const why = this.#falseCondition(file.site) ?? this.#falseCondition({ ...file.site, guard });
      this.dropped.push({
        key: file.list,
        values,
        at: file.at,
        reason: 'replaced under a condition',
        ...why,
      });
      return;
    }
    for (const name of names) {
      this.#add(file.list, { ...this.#show(name, 'path'), steps: stepsOfFile(file, name) });
    }
  }

  addVariables(scope: Scope, names: Iterable<string>, prefix = ''): void {
    for (const name of names) {
      const items = this.selection.evaluator.itemsOf(scope, name);
      const variable = scope.lookup(name);
      const type = (variable?.property ?? scope.settable(name))?.type;
      for (const item of items.some(({ isInList }) => isInList) ? asList(items) : items) {
        this.#add(prefix + name, { ...this.#show(item, type), steps: stepsOfItem(item, scope) });
      }
      if (variable) this.#dropBindings(prefix + name, variable.last);
    }
  }

  dropTarget(target: Target): void {
    const why = this.#falseCondition({ scope: target, guard: target.guard });
    const reason = 'its module is not generated for this toolset';
    this.dropped.push({ key: target.name, values: [], at: target.at, reason, ...why });
  }

  #add(key: string, value: Value): void {
    const values = this.settings.get(key);
    if (values) values.push(value);
    else this.settings.set(key, [value]);
  }

  #show(item: Item, type: Property['type'] | undefined): Omit<Value, 'steps'> {
    const text = (type === 'path' ? showPath : showText)(item, this.selection.project);
    return { text, at: item.at, ...(openParts(item).length > 0 && { unknown: true }) };
  }

  /** The assignments that a false condition, a later `=` or an earlier copy keeps from the value. */
  #dropBindings(key: string, last: Binding): void {
    const losses: Dropped[] = [];
    const lose = ({ expression }: Binding, why: Pick<Dropped, 'reason' | 'by'>): void => {
      const items = expression.kind === 'list' ? expression.items : [expression];
      losses.push({
        key,
        values: items.map(({ span }) => textOf(span)),
        at: expression.span,
        ...why,
      });
    };
    let replacement: Binding | undefined;
    for (let binding: Binding | undefined = last; binding; binding = binding.previous) {
      const { guard, appends, previous, owner, name } = binding;
      const unmet = this.#falseCondition(binding);
      if (unmet) lose(binding, unmet);
      else if (replacement)
        lose(binding, { reason: 'replaced by a later =', by: replacement.name.span });
      else if (!appends && (!guard || this.selection.evaluator.decide(guard) === true))
        replacement = binding;

      if (!previous || previous.owner === owner) continue;
      let late = previous.owner.variables.get(name.text)?.last;
      for (; late && late !== previous; late = late.previous) {
        lose(late, {
          reason: `assigned after ${owner.kind} ${owner.name} had taken over the value`,
          by: name.span,
        });
      }
    }
    for (const loss of losses.reverse()) this.dropped.push(loss);
  }

  #falseCondition({ guard }: Site): Pick<Dropped, 'reason' | 'by'> | undefined {
    const unmet = guardsOf(guard).find((other) => this.selection.evaluator.decide(other) === false);
    if (!unmet) return undefined;
    const reason = unmet.configuration
      ? `only for configuration ${unmet.configuration.text}`
      : `the condition ${conditionText(unmet)} is false`;
    return { reason, by: unmet.expression.span };
  }
}
