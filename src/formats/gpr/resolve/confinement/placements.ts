import type { Placement } from '../../../../model/build.js';
import { type Environment, withAggregate } from '../../load/aggregates.js';
import type { SearchPath } from '../../load/links.js';
import type { Session } from '../../load/session.js';
import type { Project } from '../../model/project.js';
import type { Outcome, ProjectTree } from '../../model/tree.js';

type Surroundings = readonly [
  externals: readonly (readonly [name: string, text: string])[],
  projectPath: readonly string[],
  rootFolder: string,
];

export function* placementsOf(
  session: Session,
  search: SearchPath,
  outcomes: readonly Outcome[],
): Generator<Placement> {
  for (const { externals, trees } of outcomes) {
    const [first] = trees;
    if (!first) continue;
    const given = surroundingsOf({ externals, search });
    const shared = surroundingsOf(withAggregate(session, { externals, search }, first.root));
    for (const tree of trees) {
      // The first tree has projects from both before and after its aggregate sets anything.
      const isPlain =
        (tree !== first || given === shared) && tree.projects.every(isEvaluatedAsAlone);
      yield {
        paths: tree.projects.map(({ file }) => file.identity),
        surroundings: isPlain ? shared : undefined,
      };
      yield { paths: takenInWhole(session, tree), surroundings: undefined };
    }
  }
}

/** In a cycle, or by way of a symbolic link, it matters from where a project is reached. */
function isEvaluatedAsAlone({ file, links, loaded }: Project): boolean {
  return (
    file.path === file.identity &&
    links.every(
      ({ target, clause }, index) => !target || clause.relation === 'limited with' || loaded[index],
    )
  );
}

/** The files that another reads without writing their project's name. */
function takenInWhole(
  { context, memory }: Session,
  { projects, extensions }: ProjectTree,
): string[] {
  const lists = projects.flatMap(({ file }) => [...(memory.lists.get(file) ?? [])]);
  return [
    ...Array.from(extensions.keys(), ({ file }) => file.identity),
    ...lists.map((path) => context.workspace.realPath(path)),
  ];
}

function surroundingsOf({ externals, search }: Environment): string | undefined {
  if ([...externals.values()].some(({ from }) => from && !from.isKnown)) return undefined;
  const texts = Array.from(externals, ([name, { text }]) => [name, text] as const);
  return JSON.stringify([texts, search.projectPath, search.rootFolder] satisfies Surroundings);
}

export function environmentOf(surroundings: string): Environment {
  const [texts, projectPath, rootFolder] = JSON.parse(surroundings) as Surroundings;
  const externals = new Map(texts.map(([name, text]) => [name, { text }]));
  return { externals, search: { projectPath, rootFolder } };
}
