import { cached, concatMap, groupBy } from '../../../../base/collections.js';
import { type Span, textOf } from '../../../../base/source.js';
import type { Fact } from '../../../../model/facts.js';
import type { Reason } from '../../../../model/reasons.js';
import type { Expression } from '../../../../syntax/tree.js';
import { type Anchor, isNull, type Item, spell } from '../../model/item.js';
import type { Project } from '../../model/project.js';
import type { TypeFault } from '../../model/reasons.js';
import type { Scope, Variable } from '../../model/scope.js';
import { Target } from '../../model/targets.js';
import { isAnchor, isComparison, operationsIn } from '../../syntax/access.js';
import type { Property } from '../../tables/properties.js';
import { ANCHORS } from '../../tables/toolsets.js';
import { Survey } from '../values/survey.js';
import type { Live } from './live.js';

const BOOLEAN: Property = { type: 'bool' };
const FILE_NAME: Property = { type: 'path' };

interface Fault {
  readonly fault?: TypeFault;
  readonly allowed?: readonly string[];
  /** Set where only this part is wrong. */
  readonly anchor?: Anchor;
}

/** Checks the items of every branch against the type of their property or operator. */
export function checkTypes(project: Project, live: Live): void {
  const checker = new TypeChecker(project);
  for (const { expression, scope } of live.conditions) checker.condition(expression, scope);
  for (const { expression, scope } of [...live.values, ...live.conditions]) {
    const connectives = operationsIn(expression).filter((operation) => !isComparison(operation));
    for (const operand of connectives.flatMap((connective) => connective.arguments)) {
      checker.condition(operand, scope);
    }
  }
  for (const scope of project.scopes) {
    for (const variable of scope.variables.values()) checker.variable(variable);
    if (scope instanceof Target) checker.files(scope);
  }
}

class TypeChecker {
  readonly #survey: Survey;
  /** By property. An item of a variable is judged once, however many targets read it. */
  readonly #recorded = cached<string, Set<Item['parts']>>(() => new Set());

  constructor(private readonly project: Project) {
    this.#survey = new Survey(project.effort);
  }

  condition(expression: Expression, scope: Scope): void {
    const items = this.#survey.expand(expression, scope);
    this.#check(items, BOOLEAN, 'a condition', scope, expression.span);
  }

  files(target: Target): void {
    for (const [list, files] of groupBy(target.files, ({ list }) => list)) {
      const what = `a file in ${list}`;
      const names = concatMap(files, (file) => {
        const items = this.#survey.nameOf(file);
        this.#check(items, FILE_NAME, what, file, file.at);
        return items;
      });
      this.#record(list, FILE_NAME, names, files[0].at);
    }
  }

  variable(variable: Variable): void {
    const { name, owner, property, last } = variable;
    if (!property || property.type === 'any') {
      this.#checkLeadingAnchor(variable);
      return;
    }
    // What a scope has copied from an outer one is checked there.
    const all = this.#survey.valueOfVariable(variable);
    const items = all.filter(({ trail }) => trail?.binding.owner === owner);
    this.#check(items, property, `property ${name}`, owner);
    this.#record(name, property, items, last.name.span);
  }

  #record(name: string, { type }: Property, all: readonly Item[], at: Span): void {
    const isPath = type === 'path';
    if (!isPath && name !== 'libs' && name !== 'defines') return;
    const recorded = this.#recorded(name);
    const items = all.filter(({ parts }) => !recorded.has(parts) && recorded.add(parts));
    if (items.length > 0) this.project.report({ kind: 'bakefile/items', at, name, isPath, items });
  }

  /** A plain variable that starts with an anchor is taken for a path. */
  #checkLeadingAnchor({ last: { expression, scope, guard, appends }, owner }: Variable): void {
    const first = expression.kind === 'join' ? expression.parts[0] : expression;
    if (guard || appends || !isAnchor(first)) return;
    const items = this.#survey.expand(expression, scope);
    this.#check(items, FILE_NAME, 'a path', owner);
  }

  #check(items: readonly Item[], property: Property, what: string, scope: Scope, use?: Span): void {
    for (const item of items) {
      const found = isNull(item) ? undefined : this.#faultOf(item, property);
      if (!found) continue;
      this.project.effort.spend('record', 1, item.at);
      const { fault, allowed, anchor } = found;
      if (anchor) {
        this.project.report(unknownAnchor(anchor), scope);
        continue;
      }
      const isWholeList = fault === 'list';
      const list = isWholeList ? item.trail?.binding.expression.span : undefined;
      const at = use ?? list ?? item.usedAt ?? item.at;
      const value = isWholeList ? textOf(at) : spell(item);
      const written = isWholeList ? undefined : item.at;
      const reason: Reason = { code: 'bakefile/type', fault, written };
      this.project.report({ kind: 'invalid-value', at, value, what, allowed, reason }, scope);
      if (isWholeList) return;
    }
  }

  #faultOf(item: Item, property: Property): Fault | undefined {
    const { type, choices, isList } = property;
    if (item.isInList && !isList) return { fault: 'list' };
    const { parts } = item;
    const [first] = parts;
    if (parts.some((part) => part.kind === 'open' && part.source === 'unknown')) return undefined;
    if (parts.some(({ kind }) => kind === 'list')) return { fault: 'joined-list' };
    const isJoined = parts.length > 1 || item.ingredients !== undefined;
    if (!isJoined && first?.kind === 'open') return undefined;

    if (type === 'bool') {
      const isBoolean = !isJoined && (first?.kind === 'boolean' || first?.kind === 'operation');
      return isBoolean ? undefined : { fault: 'not-boolean' };
    }
    if (type === 'string' || type === 'path') return textFault(item, type);
    if (isJoined || first?.kind !== 'word') return { allowed: choices, fault: 'not-one-word' };
    const isOpenEnded = this.project.hasPlugin && choices?.includes('gnu');
    return !choices || isOpenEnded || choices.includes(first.text)
      ? undefined
      : { allowed: choices };
  }
}

function textFault({ parts }: Item, type: 'string' | 'path'): Fault | undefined {
  if (parts.some(({ kind }) => kind === 'boolean')) return { fault: 'bare-boolean' };
  if (type === 'string') return undefined;
  const anchors = parts.filter((part) => part.kind === 'anchor');
  const anchor = anchors.find(({ text }) => !ANCHORS.includes(text));
  if (anchor) return { anchor };
  return anchors.length > 1 ? { fault: 'two-anchors' } : undefined;
}

export function unknownAnchor({ text: value, at }: Anchor): Fact {
  return { kind: 'invalid-value', at, value, what: 'an anchor', allowed: ANCHORS };
}
