import { concatMap, getOrAdd, lazy, weaklyCached } from '../../../base/collections.js';
import { enforce, LimitExceeded, LIMITS, WorkBudget } from '../../../base/limits.js';
import type { Build } from '../../../model/build.js';
import { type Fact, isSound } from '../../../model/facts.js';
import type { Environment } from '../load/aggregates.js';
import type { Session } from '../load/session.js';
import { underEngine } from '../model/engines.js';
import type { ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import type { Outcome, ProjectTree } from '../model/tree.js';
import { placementsOf } from './confinement/placements.js';
import { duplicateNames } from './duplicate-names.js';
import { executableClashes } from './executables.js';
import { loadTrees } from './forest.js';
import { inputsOf } from './inputs.js';
import { missingGlobalPragmas } from './needed-files.js';
import { costOfScenario } from './scenario-cost.js';
import { scenariosOf } from './scenarios.js';
import { switchFacts } from './switches/facts.js';
import type { LoadRequest } from './tree-loader.js';
import { mindingLeftover } from './unbuilt.js';
import type { Units } from './units.js';

export function resolveBuild(
  run: Omit<LoadRequest, 'budget'>,
  root: ProjectFile,
  environment: Environment,
  units: Units,
): Build {
  const { session, isStart } = run;
  const budget = new WorkBudget();
  const trees = loadTrees({ session, isStart, budget }, root, environment);
  const configured = projectsOf(trees);
  const request = { session, isStart, budget: new WorkBudget() };
  const others = otherScenarios(request, trees[0].root, environment, configured);
  const { outcomes, limits } = others;
  const hasRoom = others.hasRoom && isHalfLeft(budget);
  const list = outcomes.map(({ scenario, trees: varied, changed }) => ({
    label: scenario,
    facts: factsOf(session, varied, changed),
  }));
  const all = [{ trees, externals: environment.externals }, ...outcomes];
  const build: Build = {
    facts: factsOf(session, trees, [...configured]).concat(limits),
    variants: { by: 'scenario', list },
    inputs: lazy(() => inputsOf(session, projectsOf(all.flatMap((outcome) => outcome.trees)))),
    placements: hasRoom ? () => placementsOf(session, environment.search, all) : undefined,
    units: lazy(() => units.of(all)),
    soundNames: () => [
      // Every arm is evaluated in every scenario, so the variants add no symbols.
      ...concatMap(configured, ({ symbols }) => symbols),
      ...concatMap(projectsOf(all.flatMap((outcome) => outcome.trees)), namesOfHead),
    ],
    latentNames: () => attributesReadIn(outcomes),
    parts: () => new Map([...configured].map(withImports)),
  };
  return mindingLeftover(build, trees[0].root, session.usage);
}

/** The other half is for the edits that a later run judges by themselves. */
function isHalfLeft({ spent }: WorkBudget): boolean {
  return spent <= LIMITS.work.most / 2;
}

interface ScenarioOutcome extends Outcome {
  readonly scenario: string;
  /** The projects that are not those of the build as it is configured. */
  readonly changed: readonly Project[];
}

interface OtherScenarios {
  readonly outcomes: readonly ScenarioOutcome[];
  readonly limits: readonly Fact[];
  /** Whether half of each budget is left. */
  readonly hasRoom: boolean;
}

/** A limit ends the scenarios, but what was found until then stands. */
function otherScenarios(
  request: LoadRequest,
  root: Project,
  environment: Environment,
  configured: ReadonlySet<Project>,
): OtherScenarios {
  const outcomes: ScenarioOutcome[] = [];
  const budgets = new Map<ProjectFile, WorkBudget>();
  try {
    for (const { label, external, value } of scenariosOf(root, configured)) {
      enforce('scenarios', outcomes.length + 1, root.file.name.span);
      const externals = new Map(environment.externals).set(external, { text: value });
      const trees = loadTrees(request, root.file, { search: environment.search, externals });
      const changed: Project[] = [];
      for (const project of projectsOf(trees)) {
        const { file } = project;
        const isChanged = !configured.has(project);
        if (isChanged) changed.push(project);
        const budget = getOrAdd(budgets, file, () => new WorkBudget());
        budget.spend(costOfScenario(project, isChanged), file.name.span);
      }
      outcomes.push({ scenario: label, externals, trees, changed });
    }
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    const { at, limit } = thrown;
    return { outcomes, limits: [{ kind: 'limit-exceeded', at, limit }], hasRoom: false };
  }
  const hasRoom = isHalfLeft(request.budget) && [...budgets.values()].every(isHalfLeft);
  return { outcomes, limits: [], hasRoom };
}

/** Another scenario can read an attribute from another of its declarations. */
function attributesReadIn(outcomes: readonly ScenarioOutcome[]): Fact[] {
  return [...new Set(outcomes.flatMap(({ changed }) => changed))]
    .flatMap(({ symbols }) => symbols)
    .filter((fact) => fact.kind === 'reference' && fact.what === 'attribute');
}

function namesOfHead({ file, links }: Project): Fact[] {
  return [definitionOf(file), ...links.map(({ fact }) => fact).filter(isSound)];
}

const definitionOf = weaklyCached(({ name }: ProjectFile): Fact => {
  return { kind: 'definition', at: name.span, what: 'project', name: name.text, isOfFile: true };
});

function withImports({ file, links }: Project): [string, string[]] {
  return [file.path, links.flatMap(({ found }) => found ?? [])];
}

function projectsOf(trees: readonly ProjectTree[]): Set<Project> {
  const all = new Set<Project>();
  for (const { projects } of trees) for (const project of projects) all.add(project);
  return all;
}

function factsOf(
  session: Session,
  trees: readonly ProjectTree[],
  projects: readonly Project[],
): Fact[] {
  const { engine, usage } = session;
  // The members of an aggregate are built with its package Builder, not with their own.
  const starts = new Set(trees[0]?.starts);
  const ofStarts = concatMap(projects, (project) =>
    starts.has(project)
      ? [
          ...missingGlobalPragmas(project, session),
          ...executableClashes(project, session.context.workspace),
        ]
      : [],
  );
  const ofTrees = concatMap(trees, (tree): Fact[] => [
    ...tree.facts,
    ...duplicateNames(tree),
    { kind: 'gpr/tree', at: tree.root.file.name.span, tree, engine, usage },
  ]);
  return concatMap(projects, session.factsOf).concat(
    ofStarts,
    engine ? underEngine(ofTrees, engine) : ofTrees,
    switchFacts(session, trees),
  );
}
