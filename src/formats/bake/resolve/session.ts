import { cached, getOrAdd, groupBy, weaklyCached } from '../../../base/collections.js';
import { plural } from '../../../base/text.js';
import type { Fact } from '../../../model/facts.js';
import { chooseAdapts } from '../load/adapt-files.js';
import { Loader } from '../load/loader.js';
import type { Adapt } from '../model/adapt.js';
import { canHold, placeOf, spanOfName } from '../model/element.js';
import { describeConfig, describeElement } from '../model/names.js';
import { isPlainName } from '../model/patterns.js';
import type { Config, MetaFile } from '../model/project.js';
import { lossOf, reference } from '../model/records.js';
import type { Survey } from '../model/survey.js';
import { budgets } from '../model/work.js';
import { surveys } from './adapts/survey.js';
import { Heritage } from './merge/heritage.js';
import { Merger } from './merge/merger.js';

/** What all builds of one run share. */
export class Session extends Loader {
  readonly merger = new Merger(false);
  readonly heritage = new Heritage(this.merger);
  readonly chosenAdapts = cached((main: string) => chooseAdapts(this, main));
  readonly surveyAround = surveys(this);
  readonly budgetForQuestions = budgets();
  /** Builds share most of their faults, and the rules judge each once. */
  readonly paidFaults = new Set<Fact>();
  readonly #fileFacts = new Map<MetaFile, readonly Fact[]>();

  /** Its adapts are judged among the projects around `neighbour`. */
  factsOf(file: MetaFile, neighbour = file.path): readonly Fact[] {
    return getOrAdd(this.#fileFacts, file, () => [
      ...file.facts,
      ...file.blocks
        .filter(({ isFlawed }) => !isFlawed)
        .flatMap((block): Fact[] => {
          const survey = this.surveyAround(neighbour);
          const ofAdapts = block.adapts.flatMap((adapt) => targetFacts(adapt, survey));
          return [{ kind: 'bake/block', at: block.element.at, block, survey }, ...ofAdapts];
        }),
    ]);
  }
}

/** The configs that an adapt names outright, and its elements for which no target has a role. */
function targetFacts(adapt: Adapt, survey: Survey): Fact[] {
  survey.budgetOf(adapt.element.at.path)('test');
  const targets = survey.targetsOf(adapt) ?? [];
  const [config] = targets;
  if (!config) return [];
  const references = (adapt.configs.every(isPlainName) ? targets : []).map(({ name, element }) => {
    const at = spanOfName(placeOf(adapt.element), name);
    return reference('name', { at, what: 'config', name }, placeOf(element));
  });
  const others = targets.length - 1;
  const to = describeConfig(config) + (others ? ` and ${plural(others, 'other target')}` : '');
  const losses = adapt.element.children
    .filter((element) => !oneOfEachKind(targets).some((target) => canHold(target.element, element)))
    .map((element): Fact => ({
      ...lossOf(element, { code: 'bake/not-held', element, config, adapt }),
      handover: { element: describeElement(element), from: 'the adapt', to, at: element.at },
      reason: { code: 'bake/no-target-holds', element, target: config, hasOthers: others > 0 },
    }));
  return [...references, ...losses];
}

const oneOfEachKind = weaklyCached((configs: readonly Config[]) =>
  [...groupBy(configs, ({ element }) => element.kind).values()].map(([first]) => first),
);
