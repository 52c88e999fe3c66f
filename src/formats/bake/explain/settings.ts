import { getOrAdd } from '../../../ir/collections.js';
import type { Value } from '../../../ir/model.js';
import type { Merged } from '../merge/merger.js';
import { type Element, keyOf, opened } from '../model/element.js';

/** Every argument of a merged config by its key, as written. */
export function settingsOf({ element: root, config }: Merged): Map<string, Value[]> {
  const settings = new Map<string, Value[]>();
  const add = (key: string, value: Value): number => getOrAdd(settings, key, () => []).push(value);

  const addArguments = (element: Element, key: string): void => {
    for (const [name, { values, at, steps }] of element.arguments) {
      if (element === root && (name === 'name' || name === 'extends')) continue;
      const ownKey = name === element.type.bare ? key : `${key}:${name}`;
      for (const text of values) add(ownKey, { text, at, steps });
    }
  };
  const addElement = (closed: Element, holderKey: string): void => {
    const element = opened(closed);
    const key = keyOf(element, holderKey);
    const { kind, at, steps } = closed;
    if (kind === 'Dependency' && !element.arguments.has('name')) {
      add(key, { text: config.project.name, at, steps });
    } else if (element.arguments.size === 0 && element.children.length === 0) {
      add(key, { text: '', at, steps });
    }
    addArguments(element, key);
    for (const child of element.children) addElement(child, key);
  };

  addArguments(root, '');
  for (const child of root.children) addElement(child, '');
  return settings;
}
