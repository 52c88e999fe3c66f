import type { Fact } from '../../../../model/facts.js';
import { type Adapt, isForMainOnly } from '../../model/adapt.js';
import type { Config, MetaFile } from '../../model/project.js';
import { lossOfAdapt } from '../../model/records.js';
import { SYSTEMS } from '../../tables/tool.js';
import type { Session } from '../session.js';
import { Walk } from '../walk.js';

/** What would go wrong if an adapt file that no setting chooses were chosen. */
export function trialFacts(session: Session, file: MetaFile, mains: readonly Config[]): Fact[] {
  if (file.adapts.length === 0 || file.hasFlawedBlock) return [];
  const { merger } = session;
  const survey = session.surveyAround(file.path);
  const merges = file.adapts
    .filter((adapt) => adapt.type === 'remove' || adapt.element.kind === 'CustomConfig')
    .flatMap((adapt) =>
      (survey.targetsOf(adapt) ?? []).flatMap(
        (target) => merger.adapt(merger.derived(target), adapt).facts,
      ),
    );
  const nearby = mains.filter(({ project }) => session.surveyAround(project.path) === survey);
  const faults = session.options.mainConfig ? [] : file.blocks.flatMap((block) => block.faults);
  return [...faults, ...merges, ...spentReplaces(session, file, nearby)];
}

function spentReplaces(session: Session, file: MetaFile, mains: readonly Config[]): Fact[] {
  const untried = new Set(file.adapts.filter(mayReplaceTwice));
  const facts: Fact[] = [];
  for (const config of mains) {
    if (untried.size === 0) break;
    const chosen = session.chosenAdapts(config.project.path);
    const adapts = { ...chosen, files: [...chosen.files, { file, only: [] }] };
    const system = session.options.os ?? SYSTEMS[0];
    const walk = new Walk(session, { config, isMain: true, system, adapts }).followDependencies();
    for (const skip of [...walk.members.values()].flatMap(({ skips }) => skips)) {
      if (skip.code === 'bake/spent' && untried.delete(skip.adapt)) facts.push(lossOfAdapt(skip));
    }
  }
  return facts;
}

function mayReplaceTwice(adapt: Adapt): boolean {
  return adapt.type === 'replace' && adapt.element.children.length > 0 && !isForMainOnly(adapt);
}
