import { type Element, valueOf } from '../../model/element.js';

/** These are read before variables are, or not as text. */
const PLAIN_ARGUMENTS = new Set(['basedOn', 'filter', 'default']);

/** The arguments in which bake substitutes variables, of an element and all in it. */
export function* substitutedIn(
  element: Element,
  isFolded = element.kind === 'DefaultToolchain',
): Generator<[Element, string]> {
  if (element.kind === 'Dependency') return;
  for (const attribute of element.arguments.keys()) {
    const isSpent = isFolded && attribute === 'remove';
    if (!isSpent && !PLAIN_ARGUMENTS.has(attribute)) yield [element, attribute];
  }
  for (const child of isFolded ? afterFolding(element.children) : element.children) {
    yield* substitutedIn(child, isFolded);
  }
}

/** bake folds a DefaultToolchain into commands and flags first, and substitutes what is left. */
function afterFolding(children: readonly Element[]): Element[] {
  const unused = new Set(['LintPolicy', 'InternalIncludes']);
  const kept: Element[] = [];
  for (const child of children.toReversed()) {
    if (!unused.has(child.kind)) kept.push(child);
    if (child.type.bare === 'overwrite' && valueOf(child)) unused.add(child.kind);
  }
  return kept.reverse();
}
