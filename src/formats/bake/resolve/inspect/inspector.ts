import { concatMap, getOrAdd } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import { childrenOf, type Element, valueOf, withDescendants } from '../../model/element.js';
import { invalidValue } from '../../model/records.js';
import type { Spend } from '../../model/work.js';
import { FILE_STEP_KINDS } from '../../tables/schema.js';
import type { Merged } from '../merge/merger.js';
import type { Session } from '../session.js';
import type { Walk } from '../walk.js';
import { lostFlags } from './flags.js';
import { checkPathTo, shadowedPaths } from './paths.js';
import { checkSources } from './sources.js';
import { substitutedIn } from './substituted.js';
import { Variables } from './variables.js';
import { type Ask, BuildView, type Subject } from './view.js';

export interface Inspection extends Pick<Variables, 'outputEdges' | 'fromMain'> {
  readonly facts: readonly Fact[];
  /** The source files that the config names, existing or not. */
  readonly sources: readonly string[];
}

interface Exchange {
  readonly question: (build: BuildView) => unknown;
  readonly answer: unknown;
}

interface Recorded extends Inspection {
  readonly exchanges: readonly Exchange[];
}

/** Enough for the few ways in which the builds of a workspace differ. */
const MOST_REMEMBERED = 4;

export function viewOf(walk: Walk): BuildView {
  return new BuildView(walk, (main) => new Variables(main));
}

/** Checks a merged config once for all builds that look the same to it. */
export class Inspector {
  readonly #recorded = new Map<Merged, Recorded[]>();

  constructor(private readonly session: Session) {}

  inspect(state: Merged, build: BuildView): Inspection {
    const { config, element } = state;
    const spend = build.walk.budgetFor(config.project);
    const earlier = getOrAdd(this.#recorded, state, () => []);
    const known = earlier.find(({ exchanges }) =>
      exchanges.every(({ question, answer }) => {
        spend('sift');
        return question(build) === answer;
      }),
    );
    if (known) return known;

    const { ask, close } = interview(build, spend);
    spend('visit');
    spend('inspection', withDescendants(element).length);
    const inspection = {
      ...inspect({ session: this.session, config, element, ask, spend }, state),
      exchanges: close(),
    };
    earlier.unshift(inspection);
    earlier.splice(MOST_REMEMBERED);
    return inspection;
  }
}

/** The questions are kept and can reach `ask`, so it must let go of the build when it is closed. */
function interview(
  build: BuildView | undefined,
  spend: Spend,
): { ask: Ask; close: () => Exchange[] } {
  const exchanges: Exchange[] = [];
  const ask: Ask = (question) => {
    if (!build) throw new Error('a question about a build came after the inspection');
    spend('question');
    const answer = question(build);
    exchanges.push({ question, answer });
    return answer;
  };
  const close = (): Exchange[] => {
    build = undefined;
    return exchanges;
  };
  return { ask, close };
}

function inspect(subject: Subject, state: Merged): Inspection {
  const { element, config, ask } = subject;
  const variables = new Variables(subject);
  const isInUse = ({ kind }: Element): boolean =>
    kind !== 'Set' && (kind !== 'DefaultToolchain' || ask((build) => build.isMain(config)));
  const inUse = element.children.filter(isInUse);
  const elements = concatMap(inUse, (child) => withDescendants(child));
  for (const child of inUse) {
    for (const [one, attribute] of substitutedIn(child)) variables.expand(one, attribute);
  }
  const sources = checkSources(subject, variables);
  const facts = [
    ...childrenOf(element, 'Set').flatMap(checkSet),
    ...concatMap(elements, (one) => [
      ...checkFileStep(one),
      ...checkPathTo(subject, one, variables),
      ...shadowedPaths(subject, one, variables),
    ]),
    ...lostFlags(
      state,
      subject.session.merger,
      elements.filter(({ children }) => children.length > 1),
    ),
    ...sources.facts,
    ...variables.facts(),
  ];
  const { outputEdges, fromMain } = variables;
  return { facts, sources: sources.sources, outputEdges, fromMain };
}

function checkSet(set: Element): Fact[] {
  if (!valueOf(set, 'value') || !valueOf(set, 'cmd')) return [];
  return [invalidValue(set, 'cmd', { reason: 'bake/value-and-command' })];
}

function checkFileStep(step: Element): Fact[] {
  if (!FILE_STEP_KINDS.includes(step.kind)) return [];
  const lacking = ['name', 'to'].find(
    (name) => step.type.attributes.has(name) && !valueOf(step, name),
  );
  if (lacking === undefined) return [];
  const what = `the ${lacking === 'to' ? 'target (to:)' : 'path'} of ${step.kind}`;
  return [invalidValue(step, lacking, { what, reason: 'bake/needs-path' })];
}
