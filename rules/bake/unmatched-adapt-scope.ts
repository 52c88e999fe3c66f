import { didYouMean, listOf, nearest, quote } from '../../src/base/text.js';
import {
  ALL,
  anyMatches,
  type Block,
  type Condition,
  conditionValuesIn,
  CONFIG_KINDS,
  effortOf,
  fullName,
  MAIN,
  type PatternList,
  type Survey,
  SYSTEMS,
  textOfCondition,
  THIS,
  TOOLCHAINS,
  valueOf,
} from '../../src/formats/bake/index.js';
import { respell } from '../phrases.js';
import type { Report, Rule } from '../rule.js';
import { describeTest } from './wording/losses.js';

/** The names whose values are built into bake. */
const FIXED = new Map<string, { noun: string; values: readonly string[] }>([
  ['os', { noun: 'system', values: SYSTEMS }],
  ['toolchain', { noun: 'toolchain', values: TOOLCHAINS }],
]);

export default {
  id: 'bake/unmatched-adapt-scope',
  summary: 'A condition of an Adapt, If or Unless can never hold.',
  level: 'warning',
  checks: {
    'bake/block': ({ block, survey }) => {
      if (block.adapts.length === 0) return undefined;
      if (block.element.kind === 'Unless' && block.conditions.length === 0) {
        return {
          message: 'this Unless has no condition, so bake never applies it',
          remedy: 'add a condition, or write Adapt to apply it always',
        };
      }
      const reports = block.conditions.flatMap((one) => checkCondition(one, block, survey));
      return reports.length > 0
        ? reports
        : (checkMain(block, survey) ?? checkTargets(block, survey));
    },
  },
} satisfies Rule;

function checkCondition(condition: Condition, block: Block, survey: Survey): Report[] {
  const { name, patterns, lists } = condition;
  const spend = survey.budgetOf(block.element.at.path);
  spend('condition');
  const values = (FIXED.get(name)?.values ?? []).concat(conditionValuesIn(survey).of(name, block));
  const orNone = values.concat('');
  spend('match', effortOf(patterns, orNone));
  const fitsNone = anyMatches(patterns, orNone) === false;
  const effect = fitsNone ? effectOn(block) : 'bake never matches that item';
  const reports = lists.flatMap((list) =>
    list.patterns
      .filter((pattern) => anyMatches([pattern], orNone) === false)
      .flatMap(({ text }) => checkItem(name, text, list, effect) ?? []),
  );
  if (reports.length > 0 || !fitsNone || !survey.isComplete) return reports;
  spend('comparison', values.length || conditionValuesIn(survey).scopeNames().size);
  return [matchesNothing(condition, [...new Set(values)], effect, survey)];
}

/** A `mainConfig` that fits only bases, or only configs of other projects than `mainProject`. */
function checkMain(block: Block, survey: Survey): Report | undefined {
  const [ofConfig, ofProject] = ['mainConfig', 'mainProject'].map((name) =>
    block.conditions.find((one) => one.name === name),
  );
  if (!ofConfig || !survey.isComplete) return undefined;
  survey.budgetOf(block.element.at.path)(
    'glance',
    survey.configs.length + survey.switchedOff.length,
  );
  const mayFit = (condition: Condition | undefined, name: string): boolean =>
    !condition || anyMatches(condition.patterns, [name]) !== false;
  const named = survey.configs.filter(({ name }) => mayFit(ofConfig, name));
  const built = named.filter((config) => !survey.isOnlyABase(config));
  if (named.length === 0 || built.some(({ project }) => mayFit(ofProject, project.name)))
    return undefined;
  if (
    survey.switchedOff.some(
      (one) => CONFIG_KINDS.includes(one.kind) && mayFit(ofConfig, valueOf(one)),
    )
  )
    return undefined;
  const isElsewhere = ofProject && built.length > 0;
  const fault = isElsewhere
    ? `is not built in project ${quote(textOfCondition(ofProject))}`
    : 'is only extended and never built itself';
  return {
    at: ofConfig.lists[0].at,
    key: ofConfig.name,
    message: `mainConfig ${quote(textOfCondition(ofConfig))} ${fault}, so ${effectOn(block)}`,
    remedy: 'name a config that bake is started on',
  };
}

/** Conditions that hold in some builds, but in none that has the adapt's target. */
function checkTargets(block: Block, survey: Survey): Report[] {
  const deadEnds = block.adapts.map((adapt) => ({ adapt, deadEnd: survey.deadEndOf(adapt) }));
  const isAllDead = deadEnds.every(({ deadEnd }) => deadEnd);
  return deadEnds.flatMap(({ adapt: { element }, deadEnd }) => {
    if (deadEnd?.why !== 'condition') return [];
    const { config, decision } = deadEnd;
    const isUnless = block.element.kind === 'Unless';
    const test = decision.tests.find(({ holds }) => holds === isUnless);
    if (!test) return [];
    return {
      at: isAllDead ? test.condition.lists[0].at : element.at,
      key: valueOf(element),
      message: `bake never applies this ${block.element.kind} to ${quote(valueOf(element))}: in the build of ${quote(fullName(config))}, ${describeTest(test)}`,
      remedy: 'correct the condition or the name of the config, or remove the adapt',
      related: [{ at: config.element.at, message: 'the target' }],
    };
  });
}

function effectOn({ element: { kind } }: Block): string {
  return `bake ${kind === 'Unless' ? 'always' : 'never'} applies this ${kind}`;
}

/** The faults that show in one item, whatever else the workspace holds. */
function checkItem(
  name: string,
  item: string,
  { at }: PatternList,
  effect: string,
): Report | undefined {
  const report = (fault: string, remedy: string): Report => {
    return { at, key: item, message: `${name} ${quote(item)} ${fault}, so ${effect}`, remedy };
  };
  if ([MAIN, ALL, THIS].includes(item)) {
    return report(
      'is a keyword, which a condition reads as a plain name',
      'name what is meant, or drop the condition',
    );
  }
  if (item !== item.trim())
    return report('has a space, which is part of the name', 'remove the space');
  if (/,(?!\d*\})/.test(item))
    return report('has a comma, which separates nothing', 'separate the items with ";"');
  const fixed = FIXED.get(name);
  if (!fixed) return undefined;
  const { suggestion, fix } = respell(item, fixed.values, at);
  const unknown = report(`is no ${fixed.noun} of bake`, `use one of ${fixed.values.join(', ')}`);
  return { ...unknown, message: unknown.message + suggestion, fix };
}

function matchesNothing(
  condition: Condition,
  values: readonly string[],
  effect: string,
  survey: Survey,
): Report {
  const {
    name,
    lists: [{ at }],
  } = condition;
  if (values.length === 0) {
    const isElsewhere = conditionValuesIn(survey).scopeNames().has(name);
    const { suggestion, fix } = respell(
      name,
      isElsewhere ? [] : conditionValuesIn(survey).scopeNames(),
      at,
    );
    return {
      at,
      key: name,
      message: `no target or main config has a Scope ${quote(name)}, so ${effect}${suggestion}`,
      remedy: 'correct the name, or add the Scope to the adapted config or to a main config',
      fix,
    };
  }
  const written = textOfCondition(condition);
  const isScope = name !== 'mainProject' && name !== 'mainConfig';
  const subject = isScope ? `Scope ${quote(name)} with value` : name;
  const noun = name === 'mainProject' ? 'project' : 'config';
  const stopsShort = written.includes('*') && values.some((value) => /\W/.test(value));
  const hint = stopsShort
    ? ': "*" matches only letters, digits and "_"'
    : didYouMean(nearest(written, values));
  return {
    at,
    key: name,
    message: `${subject} ${quote(written)} fits no ${noun}, so ${effect}${hint}`,
    remedy: `use ${listOf(values.map(quote), 'or')}, or remove the block`,
    fix: respell(written, values, at).fix,
  };
}
