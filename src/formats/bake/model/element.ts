import { weaklyCached } from '../../../base/collections.js';
import { lineOf, type Span, textOf } from '../../../base/source.js';
import type { Step } from '../../../model/units.js';
import type { Statement } from '../../../syntax/tree.js';
import type { ElementType } from '../tables/schema.js';

/** An element as bake holds it: valid, switched on, and perhaps merged from several. */
export interface Element {
  readonly kind: string;
  readonly type: ElementType;
  readonly statement?: Statement;
  /** The command and its arguments, without the block. */
  readonly at: Span;
  /** Only those that are set. */
  readonly arguments: ReadonlyMap<string, Argument>;
  readonly children: readonly Element[];
  /** How the element and all in it arrived, after any steps of their own. */
  readonly steps: readonly Step[];
}

export interface Argument {
  readonly values: readonly string[];
  readonly at: Span;
  readonly steps: readonly Step[];
}

export function valuesOf(element: Element, attribute: string): readonly string[] {
  const written = element.arguments.get(attribute);
  return written?.values ?? [element.type.attributes.get(attribute)?.initial ?? ''];
}

/** By default, of the argument that needs no label. */
export function valueOf(element: Element, attribute = element.type.bare ?? ''): string {
  const written = element.arguments.get(attribute)?.values[0];
  return written ?? element.type.attributes.get(attribute)?.initial ?? '';
}

export function isOn(element: Element, attribute: string): boolean {
  return valueOf(element, attribute) === 'true';
}

/** Where to report an argument: on the line of its command, as bake does. */
export function placeOf(element: Element, attribute = element.type.bare ?? ''): Span {
  const at = element.arguments.get(attribute)?.at;
  return at ? pointAt(at, element.at) : element.at;
}

export function pointAt(part: Span, head: Span): Span {
  const isInHead = part.source === head.source && head.start <= part.start && part.end <= head.end;
  return isInHead && lineOf(part) !== lineOf(head) ? head : part;
}

/** Searching a longer one for each of its names would take quadratic time. */
export const LONGEST_SEARCHED = 2000;

/** Where an argument that holds several names spells this one. */
export function spanOfName(argument: Span, name: string): Span {
  const text = textOf(argument).slice(0, LONGEST_SEARCHED);
  for (let at = text.indexOf(name); name && at >= 0; at = text.indexOf(name, at + 1)) {
    if (/\w/.test(text.charAt(at - 1) + text.charAt(at + name.length))) continue;
    return argument.source.span(argument.start + at, argument.start + at + name.length);
  }
  return argument;
}

export function isInside({ source, start }: Span, { statement }: Element): boolean {
  const whole = statement?.span;
  return whole?.source === source && whole.start <= start && start < whole.end;
}

export function childOf(element: Element | undefined, kind: string): Element | undefined {
  return element?.children.find((child) => child.kind === kind);
}

export function childrenOf(element: Element | undefined, ...kinds: string[]): Element[] {
  return element?.children.filter((child) => kinds.includes(child.kind)) ?? [];
}

/** The element and everything in it, in the order written. */
export function withDescendants(element: Element, found: Element[] = []): Element[] {
  found.push(element);
  for (const child of element.children) withDescendants(child, found);
  return found;
}

export function canHold(holder: Element, { kind }: Element): boolean {
  return holder.type.roles.has(kind);
}

/** The name of the role that a child has, or would have, in `holder`. */
export function roleIn(holder: Element, { kind }: Element): string {
  return holder.type.roles.get(kind)?.name ?? '';
}

export function takesMany(holder: Element, { kind }: Element): boolean {
  return holder.type.roles.get(kind)?.many ?? false;
}

export function arriving<Item extends Element | Argument>(item: Item, by: readonly Step[]): Item {
  return { ...item, steps: [...item.steps, ...by] };
}

/** Moves the steps to the arguments and children, so that these can be mixed with another's. */
export function opened(element: Element): Element {
  return element.steps.length === 0 ? element : withStepsMoved(element);
}

/** All heirs of a config open the same elements. */
const withStepsMoved = weaklyCached((element: Element): Element => {
  const { steps } = element;
  return {
    ...element,
    arguments: new Map([...element.arguments].map(([name, one]) => [name, arriving(one, steps)])),
    children: element.children.map((child) => arriving(child, steps)),
    steps: [],
  };
});

/** The element's path as `explain` spells it, given that of its holder. */
export function keyOf(element: Element, holderKey: string): string {
  const own = element.kind === 'Compiler' ? `Compiler[${valueOf(element)}]` : element.kind;
  return holderKey ? `${holderKey}/${own}` : own;
}

/** Splits as Ruby does, which drops empty items at the end. */
export function splitList(list: string, separator = ';'): string[] {
  const items = list.split(separator);
  while (items.at(-1) === '') items.pop();
  return items;
}

/** All elements of a file but those in a `remove`, which only describe what is written elsewhere. */
export function appliedElements(file: Element): Element[] {
  return file.children.flatMap((block) => [
    block,
    ...block.children
      .filter((child) => valueOf(child, 'type') !== 'remove')
      .flatMap((child) => withDescendants(child)),
  ]);
}
