// The facts about elements that a config was meant to get and cannot hold.

import type { Fact } from '../../../model/facts.js';
import { plural, quote } from '../../../base/text.js';
import type { Stranded } from '../resolve/merge/heritage.js';
import type { Element } from '../model/element.js';
import type { Config } from '../load/files.js';
import { aKind, describeConfig, describeElement } from '../model/names.js';

export function stepNeverRuns({ element, parent, child }: Stranded): Fact {
  return {
    kind: 'lost-element',
    at: child.element.at,
    element: describeElement(element),
    from: describeConfig(parent),
    to: describeConfig(child),
    because: 'only a CustomConfig has a main step, so it never runs here',
    remedy: `put the step in PreSteps, or replace extends with a Dependency on ${quote(parent.name)}`,
    related: [{ at: element.at, message: 'the step' }],
  };
}

export function lostOnTheWay(lost: readonly [Stranded, ...Stranded[]], heir: Config): Fact {
  const [{ element, parent, child: gap }] = lost;
  return {
    kind: 'lost-element',
    at: heir.element.at,
    element: lost.length > 1 ? element.kind : describeElement(element),
    from: describeConfig(parent),
    to: describeConfig(heir),
    because: `${describeConfig(gap)} lies between them and cannot hold ${element.kind}`,
    remedy: `state it again in ${quote(heir.name)}, or make ${quote(gap.name)} ${aKind(parent.element)}`,
    related: [
      ...lost.map((one) => ({ at: one.element.at, message: 'set here' })),
      { at: gap.element.at, message: 'dropped here' },
    ],
  };
}

export function heldByNoTarget(element: Element, target: Config, others: number): Fact {
  return {
    kind: 'lost-element',
    at: element.at,
    element: describeElement(element),
    from: 'the adapt',
    to: describeConfig(target) + (others ? ` and ${plural(others, 'other target')}` : ''),
    because: `${others ? 'none of them can' : `${aKind(target.element)} cannot`} hold ${element.kind}`,
    remedy: 'name a config that can hold it, or delete it from the adapt',
    related: [{ at: target.element.at, message: 'the target' }],
  };
}
