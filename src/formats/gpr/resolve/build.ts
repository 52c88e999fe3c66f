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
import { asLeftover } from './unbuilt.js';
import type { Units } from './units.js';

export function resolveBuild(
  run: Omit<LoadRequest, 'budget'>,
  root: ProjectFile,
  environment: Environment,
  units: Units,
): Build {
  const { session } = run;
  const [budget, ofScenarios] = [new WorkBudget(), new WorkBudget()];
  const trees = loadTrees({ ...run, budget }, root, environment);
  const request = { ...run, budget: ofScenarios };
  const ofFiles = new Map<ProjectFile, WorkBudget>();
  const { outcomes, limits } = otherScenarios(request, ofFiles, root, environment, trees);
  const hasRoom =
    limits.length === 0 && [budget, ofScenarios, ...ofFiles.values()].every(isHalfLeft);
  const configured = projectsOf(trees);
  const variants = outcomes.map(({ scenario = '', trees: varied }) => {
    const changed = [...projectsOf(varied)].filter((project) => !configured.has(project));
    return { label: scenario, facts: factsOf(session, varied, changed) };
  });
  const all = [{ trees, externals: environment.externals }, ...outcomes];
  const facts = factsOf(session, trees, [...configured]).concat(limits);
  const judged = lazy(() => {
    const excuse = trees[0] && asLeftover(trees[0].root, session.usage);
    if (!excuse) return { facts, list: variants };
    const list = variants.map((variant) => ({ ...variant, facts: variant.facts.map(excuse) }));
    return { facts: facts.map(excuse), list };
  });
  return {
    get facts() {
      return judged().facts;
    },
    get variants() {
      return { by: 'scenario', list: judged().list } as const;
    },
    inputs: lazy(() => inputsOf(session, projectsOf(all.flatMap((outcome) => outcome.trees)))),
    placements: hasRoom ? () => placementsOf(session, environment.search, all) : undefined,
    units: lazy(() => units.of(all)),
    soundNames: () => [
      // Every arm is evaluated in every scenario, so the variants add no symbols.
      ...concatMap(configured, ({ symbols }) => symbols),
      ...concatMap(projectsOf(all.flatMap((outcome) => outcome.trees)), namesOfHead),
    ],
    latentNames: () => attributesReadIn(outcomes, configured),
    parts: () => new Map([...configured].map(withImports)),
  };
}

/** The other half is for the edits that a later run judges by themselves. */
function isHalfLeft({ spent }: WorkBudget): boolean {
  return spent <= LIMITS.work.most / 2;
}

/** A limit ends the scenarios, but what was found until then stands. */
function otherScenarios(
  request: LoadRequest,
  budgets: Map<ProjectFile, WorkBudget>,
  root: ProjectFile,
  environment: Environment,
  trees: readonly ProjectTree[],
): { outcomes: Outcome[]; limits: Fact[] } {
  const outcomes: Outcome[] = [];
  const known = projectsOf(trees);
  try {
    for (const { label, external, value } of scenariosOf(trees)) {
      enforce('scenarios', outcomes.length + 1, root.name.span);
      const externals = new Map(environment.externals).set(external, { text: value });
      const varied = loadTrees(request, root, { ...environment, externals });
      for (const project of projectsOf(varied)) {
        const { file } = project;
        const budget = getOrAdd(budgets, file, () => new WorkBudget());
        budget.spend(costOfScenario(project, !known.has(project)), file.name.span);
      }
      outcomes.push({ scenario: label, externals, trees: varied });
    }
  } catch (thrown) {
    if (!(thrown instanceof LimitExceeded)) throw thrown;
    return { outcomes, limits: [{ kind: 'limit-exceeded', at: thrown.at, limit: thrown.limit }] };
  }
  return { outcomes, limits: [] };
}

/** Another scenario can read an attribute from another of its declarations. */
function attributesReadIn(outcomes: readonly Outcome[], configured: ReadonlySet<Project>): Fact[] {
  return [...projectsOf(outcomes.flatMap(({ trees }) => trees))]
    .filter((project) => !configured.has(project))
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
  const ofTrees = trees.flatMap((tree): Fact[] => [
    ...tree.facts,
    ...duplicateNames(tree),
    { kind: 'gpr/tree', at: tree.root.file.name.span, tree, engine, usage },
  ]);
  // The members of an aggregate are built with its package Builder, not with their own.
  const starts = new Set(trees[0]?.starts);
  const ofStarts = concatMap(
    projects.filter((project) => starts.has(project)),
    (project) =>
      missingGlobalPragmas(project, session).concat(
        executableClashes(project, session.context.workspace),
      ),
  );
  return concatMap(projects, session.factsOf).concat(
    ofStarts,
    underEngine(ofTrees, engine),
    switchFacts(session, trees),
  );
}
