import type { Scope } from '../model/scope.js';
import { type Item, itemOf, type Open, type Part } from './item.js';

/** What a property of this scope is if nothing sets it. */
export function defaultOf(owner: Scope, name: string): Item[] {
  const { default: value, isList: isInList } = owner.properties.get(name) ?? {};
  const items = (...parts: Part[]): Item[] =>
    parts.map((part) => ({ ...itemOf(part, owner.at), isInList }));

  if (value === undefined) return [];
  if (value === 'open') return items(openValue(name, 'unknown'));
  if (typeof value === 'boolean') return items({ kind: 'boolean', text: String(value) });
  if ('anchor' in value) return items({ kind: 'anchor', text: value.anchor, at: owner.at });
  if ('afterName' in value) return items({ kind: 'word', text: owner.name + value.afterName });
  return items(...value.map((text): Part => ({ kind: 'word', text })));
}

export function openValue(name: string, otherwise: 'setting' | 'unknown'): Open {
  const source = name === 'toolset' || name === 'config' || name === 'arch' ? name : otherwise;
  return { kind: 'open', text: `$(${name})`, source };
}
