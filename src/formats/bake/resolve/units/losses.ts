import type { Dropped } from '../../../../model/units.js';
import { placeKey } from '../../../../base/source.js';
import { listOf, quote } from '../../../../base/text.js';
import type { Adapt } from '../../load/blocks.js';
import type { Test, Verdict } from '../../model/conditions.js';
import { isPlainName } from '../../model/patterns.js';
import type { Skip } from '../adapts/adapter.js';
import type { Member, Walk } from '../walk.js';
import type { Loss } from '../merge/combine.js';
import type { Merged } from '../merge/merger.js';
import { type Element, isInside, keyOf, valuesOf } from '../../model/element.js';
import { fullName } from '../../load/files.js';
import { aKind, describeAdapt, describeElement, tellingArgument } from '../../model/names.js';

/** The elements that were written for a config or its ancestors, and are not in the result. */
export function droppedFrom(last: Merged): Dropped[] {
  const states = new Set([last]);
  for (const { previous, parent } of states) {
    if (previous) states.add(previous);
    if (parent) states.add(parent);
  }
  const dropped = [...states]
    .reverse()
    .flatMap((state) =>
      state.previous ? state.losses.map((loss) => describeLoss(loss, state)) : switchedOffIn(state),
    );
  return [...new Map(dropped.map((one) => [`${placeKey(one.at)}\0${one.reason}`, one])).values()];
}

function switchedOffIn({ config }: Merged): Dropped[] {
  return (config.project.contents?.switchedOff ?? [])
    .filter(({ at }) => isInside(at, config.element))
    .map((element) => ({ ...summarise(element, ''), reason: 'switched off by default: off' }));
}

function summarise(
  element: Element,
  holderKey: string,
  attribute?: string,
): Omit<Dropped, 'reason'> {
  const key = keyOf(element, holderKey);
  const shown = attribute ?? tellingArgument(element);
  if (shown === undefined) return { key, values: [], at: element.at };
  return {
    key: shown === element.type.bare ? key : `${key}:${shown}`,
    values: valuesOf(element, shown),
    at: element.arguments.get(shown)?.at ?? element.at,
  };
}

function describeLoss(loss: Loss, state: Merged): Dropped {
  const { element, holderKey, attribute, by } = loss;
  const displacer = by?.arguments.get(attribute ?? '')?.at ?? by?.at ?? state.config.element.at;
  return {
    ...summarise(element, holderKey, attribute),
    reason: reasonFor(loss, state),
    by: displacer,
  };
}

function reasonFor({ why, element, by }: Loss, { config, parent, adapt }: Merged): string {
  const actor = adapt ? describeAdapt(adapt) : config.name;
  switch (why) {
    case 'not-held': {
      const how = parent ? `not inherited from ${parent.config.name}` : `not added by ${actor}`;
      return `${how}: ${config.name} is ${aKind(config.element)}, which cannot hold ${element.kind}`;
    }
    case 'overridden':
      return `overridden by ${actor}`;
    case 'other-step':
      return `lost to ${by ? describeElement(by) : 'a step'}: a step of another kind is kept`;
    case 'second-block':
      return `lost in merging ${actor}: only the first Compiler block of the language is kept`;
    case 'replaced':
      return `replaced by ${actor}`;
    case 'removed':
      return `removed by ${actor}`;
  }
}

/** The adapts of a build that are meant for a config, or seem to be, and do not change it. */
export function unappliedAdapts(walk: Walk, { state, skips, adaptsRead }: Member): Dropped[] {
  const { config } = state;
  const { adapter, session, members } = walk;
  const unapplied = skips.map((skip) => notApplied(skip.adapt, reasonForSkip(skip, state)));
  const bases = session.merger.lineage(config).links.filter(({ parent }) => !members.has(parent));
  const listed = adapter.list.concerning(config, ...bases.map(({ parent }) => parent));
  for (const { adapt, position } of listed) {
    if (adapter.names(adapt, config) !== false) {
      const reason = `its file is read after ${fullName(config)} is finished`;
      if (position >= adaptsRead) unapplied.push(notApplied(adapt, reason));
    } else if (adapt.configs.some(isPlainName)) {
      const base = bases.find(({ parent }) => adapter.names(adapt, parent))?.parent.name;
      const reason = `it names ${base ?? ''}, and adapts do not apply to the parents of a config`;
      if (base !== undefined) unapplied.push(notApplied(adapt, reason));
    }
  }
  return unapplied;
}

function notApplied(adapt: Adapt, reason: string): Dropped {
  const { children, at } = adapt.element;
  return { key: describeAdapt(adapt), values: children.map(describeElement), at, reason };
}

function reasonForSkip(skip: Skip, { element }: Merged): string {
  switch (skip.why) {
    case 'condition':
      return reasonForVerdict(skip.verdict);
    case 'spent':
      return `a replace moves its elements, and ${fullName(skip.first)} has taken them`;
    case 'filter':
      return 'bake.adapt limits its file to other projects';
    case 'strict':
      return `it is strict, and is ${aKind(skip.adapt.element)} while this is ${aKind(element)}`;
    case 'unknown-target':
      return 'whether it names this config is not known';
  }
}

function reasonForVerdict({ applies, tests }: Verdict): string {
  const describe = (holds: boolean | undefined): string =>
    tests
      .filter((test) => test.holds === holds)
      .map(describeTest)
      .join('; ');
  if (applies === undefined) return `it is not known whether ${describe(undefined)}`;
  if (tests.length === 0) return 'an Unless without a condition never applies';
  const failed = describe(false);
  return failed ? `its condition fails: ${failed}` : `it is an Unless, and ${describe(true)}`;
}

function describeTest({ condition: { name, patterns }, values, holds }: Test): string {
  const wanted = quote(patterns.map(({ text }) => text).join(';'));
  if (holds !== false) return `${name} matches ${wanted}`;
  const actual = listOf(values.filter((value) => value !== '').map(quote));
  return actual
    ? `${name} is ${actual}, not ${wanted}`
    : `${name} is not set, and must be ${wanted}`;
}
