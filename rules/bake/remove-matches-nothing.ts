import { cached, concatMap, groupBy, weaklyCached } from '../../src/base/collections.js';
import {
  type Adapt,
  canHold,
  describeElement,
  type Element,
  fits,
  placeOf,
  Removal,
  type Spend,
  type Survey,
  valueOf,
  withDescendants,
} from '../../src/formats/bake/index.js';
import { respell } from '../phrases.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'bake/remove-matches-nothing',
  summary: 'An element of a remove adapt deletes nothing from any of its targets.',
  level: 'warning',
  checks: {
    'bake/block': ({ block, survey }) =>
      block.adapts
        .filter(({ type }) => type === 'remove' && survey.isComplete)
        .flatMap((adapt) => check(adapt, survey)),
  },
} satisfies Rule;

function check(adapt: Adapt, survey: Survey): Report[] {
  const spend = survey.budgetOf(adapt.element.at.path);
  const forms = survey.formsOfTargets(adapt);
  const holders = [...groupBy(forms, ({ kind }) => kind).values()];
  // An element that no target can hold is another rule's finding.
  const patterns = adapt.element.children.filter((one) =>
    holders.some(([form]) => canHold(form, one)),
  );
  const all = concatMap(patterns, (pattern) => withDescendants(pattern));
  const removal = new Removal(spend);
  for (const form of forms) {
    if (removal.matched.size === all.length) break;
    spend('sift', form.children.length);
    const lossesBefore = removal.losses.length;
    removal.from(form, patterns);
    spend('copy', removal.losses.length - lossesBefore);
  }

  const mayBeKept = (pattern: Element): boolean => {
    spend('comparison', survey.switchedOff.length);
    return survey.switchedOff.some((one) => one.kind === pattern.kind && fits(pattern, one));
  };
  const unmatched = (pattern: Element): Element[] =>
    removal.matched.has(pattern) ? pattern.children.flatMap(unmatched) : [pattern];
  const idle = patterns.flatMap(unmatched).filter((pattern) => !mayBeKept(pattern));
  if (idle.length === 0) return [];
  const { size, kinOf } = stockOf(forms);
  spend('glance', size);
  return idle.map((pattern) => report(pattern, kinOf(pattern.kind), spend));
}

/** The elements of one kind. */
interface Kin {
  readonly count: number;
  readonly byValue: ReadonlyMap<string, readonly Element[]>;
}

/** All that the forms hold. Each element is kept once, though many forms have inherited it. */
const stockOf = weaklyCached((forms: readonly Element[]) => {
  const byArguments = new Map<object, Element>();
  let size = 0;
  for (const form of forms) {
    const elements = withDescendants(form);
    size += elements.length;
    for (const one of elements)
      if (!byArguments.has(one.arguments)) byArguments.set(one.arguments, one);
  }
  const byKind = groupBy(byArguments.values(), ({ kind }) => kind);
  const kinOf = cached((kind: string): Kin => {
    const all = byKind.get(kind) ?? [];
    return { count: all.length, byValue: groupBy(all, (one) => valueOf(one)) };
  });
  return { size, kinOf };
});

function report(pattern: Element, { count, byValue }: Kin, spend: Spend): Report {
  spend('comparison', count);
  const value = valueOf(pattern);
  const namesake = byValue.get(value)?.find((element) => !fits(pattern, element));
  const names = namesake ? [] : byValue.keys();
  const { suggestion, fix } = respell(value, names, placeOf(pattern));
  const fault = `${describeElement(pattern)} matches nothing in the adapted configs, so bake removes nothing`;
  return {
    at: pattern.at,
    message: namesake ? `${fault}: every attribute that it sets must be equal` : fault + suggestion,
    remedy: 'write the element as the target has it, or delete it from the adapt',
    related: namesake && [{ at: namesake.at, message: 'this one differs in an attribute' }],
    fix,
  };
}
