// How findings and explain name elements, configs and adapts.

import { quote, shorten, visible } from '../../../base/text.js';
import type { Step } from '../../../model/units.js';
import type { Adapt, Condition } from './adapt.js';
import { type Element, valueOf, valuesOf } from './element.js';
import type { Config } from './project.js';

/** `an ExecutableConfig` */
export function aKind({ kind }: Element): string {
  return `${/^[AEIOU]/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** The argument that tells most about an element. */
export function tellingArgument({
  type: { bare = '' },
  arguments: given,
}: Element): string | undefined {
  return given.has(bare) ? bare : [...given.keys()][0];
}

/** `Files "main.cpp"`, `Flags add: "-g"` */
export function describeElement(element: Element): string {
  const { kind, type } = element;
  const shown = tellingArgument(element);
  if (shown === undefined) return kind;
  const label = shown === type.bare ? '' : `${shown}: `;
  return `${kind} ${label}${quote(valuesOf(element, shown).join(' '))}`;
}

export function describeConfig({ element, name }: Config): string {
  return `${element.kind} ${quote(name)}`;
}

/** `Adapt os: Linux (extend Main)` */
export function describeAdapt({ block, type, element }: Adapt): string {
  const conditions = block.conditions.map(
    (condition) => `${condition.name}: ${textOfCondition(condition)}`,
  );
  const head = [block.element.kind, conditions.join(', ')].join(' ').trimEnd();
  return visible(`${shorten(head, 100)} (${type} ${shorten(valueOf(element), 60)})`);
}

export function adaptStep(adapt: Adapt): Step {
  return { how: 'adapted by', name: describeAdapt(adapt), at: adapt.element.at };
}

export function textOfCondition({ patterns }: Condition): string {
  return patterns.map(({ text }) => text).join(';');
}
