import {
  type Adapt,
  canHold,
  describeElement,
  type Element,
  fits,
  placeOf,
  Removal,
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
  const forms = survey.formsOfTargets(adapt);
  // An element that no target can hold is another rule's finding.
  const patterns = adapt.element.children.filter((one) => forms.some((form) => canHold(form, one)));
  const removal = new Removal();
  for (const form of forms) removal.from(form, patterns);

  const mayBeKept = (pattern: Element): boolean =>
    survey.switchedOff.some((one) => one.kind === pattern.kind && fits(pattern, one));
  const unmatched = (pattern: Element): Element[] =>
    removal.matched.has(pattern) ? pattern.children.flatMap(unmatched) : [pattern];
  return patterns
    .flatMap(unmatched)
    .filter((pattern) => !mayBeKept(pattern))
    .map((pattern) => report(pattern, forms));
}

function report(pattern: Element, forms: readonly Element[]): Report {
  const kin = forms
    .flatMap((form) => withDescendants(form))
    .filter(({ kind }) => kind === pattern.kind);
  const value = valueOf(pattern);
  const namesake = kin.find((element) => valueOf(element) === value && !fits(pattern, element));
  const names = namesake ? [] : kin.map((element) => valueOf(element));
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
