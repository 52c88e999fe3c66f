import type { Format } from '../format.js';
import { lookAlike } from './load/files.js';
import { EngineNeeded, Patterns } from './model/patterns.js';
import { planBuilds } from './resolve/plan.js';
import { Session } from './resolve/session.js';

export const format: Format = {
  tool: 'bake',
  lookAlike,
  async plan(context) {
    try {
      return planBuilds(new Session(context, new Patterns()));
    } catch (thrown) {
      if (!(thrown instanceof EngineNeeded)) throw thrown;
      return planBuilds(new Session(context, new Patterns(await import('re2js'))));
    }
  },
};

export { versionParts } from './load/validate.js';
export type { Adapt, Block, Condition, PatternList } from './model/adapt.js';
export { conditionValuesIn } from './model/condition-values.js';
export type { Decision, Test } from './model/conditions.js';
export {
  appliedElements,
  canHold,
  childrenOf,
  type Element,
  placeOf,
  valueOf,
  withDescendants,
} from './model/element.js';
export {
  aKind,
  describeAdapt,
  describeConfig,
  describeElement,
  textOfCondition,
} from './model/names.js';
export { ALL, anyMatches, effortOf, MAIN, selects, THIS } from './model/patterns.js';
export { candidatesIn, type Config, fullName, type Project } from './model/project.js';
export type { Displacement } from './model/reasons.js';
export type { Survey } from './model/survey.js';
export type { Spend } from './model/work.js';
export { fits } from './resolve/merge/combine.js';
export { Removal } from './resolve/merge/remove.js';
export { addQuotes } from './syntax/mistakes.js';
export { CONFIG_KINDS, INJECTIONS, ON_OR_OFF } from './tables/schema.js';
export { BAKE_VERSION, FLAG_KINDS, SYSTEMS, TOOLCHAINS } from './tables/tool.js';
