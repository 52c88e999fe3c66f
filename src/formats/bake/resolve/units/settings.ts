import { getOrAdd, groupBy } from '../../../../base/collections.js';
import type { Value } from '../../../../model/units.js';
import { type Element, keyOf, opened, valueOf } from '../../model/element.js';
import type { Merged } from '../merge/merger.js';

/** Every argument of a merged config by its key, as written. */
export function settingsOf({ element: root, config }: Merged): Map<string, Value[]> {
  const settings = new Map<string, Value[]>();
  const add = (key: string, value: Value): number => getOrAdd(settings, key, () => []).push(value);

  for (const [name, { values, at, steps }] of root.arguments) {
    if (name === 'name' || name === 'extends') continue;
    for (const text of values) add(`:${name}`, { text, at, steps });
  }
  for (const [key, entries] of groupBy(entriesIn(root, ''), (entry) => entry.key)) {
    const inUse = new Set(entries.flatMap(({ element }) => [...element.arguments.keys()]));
    for (const { element } of entries) {
      for (const name of new Set([element.type.bare ?? '', ...inUse])) {
        const ownKey = name === (element.type.bare ?? '') ? key : `${key}:${name}`;
        for (const value of valuesFor(element, name, config.project.name)) add(ownKey, value);
      }
    }
  }
  return settings;
}

function valuesFor(element: Element, attribute: string, project: string): Value[] {
  const argument = element.arguments.get(attribute);
  const { kind, type, at, steps, children } = element;
  if (argument) {
    return argument.values.map((text) => ({
      text,
      at: argument.at,
      steps: [...argument.steps, ...steps],
    }));
  }
  const isBare = attribute === (type.bare ?? '');
  if (isBare && kind === 'Dependency') return [{ text: project, at, steps }];
  // An empty element would not show at all, and a list of labelled values would not be in step
  // with the list of names.
  const needsDefault = isBare
    ? element.arguments.size + children.length === 0
    : type.bare === 'name';
  return needsDefault ? [{ text: valueOf(element, attribute), at, steps }] : [];
}

function entriesIn(holder: Element, holderKey: string): { key: string; element: Element }[] {
  return opened(holder).children.flatMap((element) => {
    const key = keyOf(element, holderKey);
    return [{ key, element }, ...entriesIn(element, key)];
  });
}
