import { concatMap, getOrAdd } from '../../../../base/collections.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import { judgedOnce } from '../../../../model/recall.js';
import type { Session } from '../../load/session.js';
import type { Engine } from '../../model/engines.js';
import type { Project } from '../../model/project.js';
import { mainsOf, type SwitchList } from '../../model/switches.js';
import type { ProjectTree } from '../../model/tree.js';
import { builderLists, isForKnownProgram, linkerOptions, ownLists } from './lists.js';
import { addsFolders, scriptsIn } from './scripts.js';

type ListFact = FactOf<'gpr/switches'>;

/** The facts outlive a build and a revision with their project, which has one engine. */
function remembered(
  listsOf: (project: Project) => SwitchList[],
): (project: Project, engine: Engine) => readonly ListFact[] {
  const known = new WeakMap<Project, readonly ListFact[]>();
  return (project, engine) =>
    getOrAdd(known, project, () =>
      listsOf(project)
        .filter((list) => list.items.length > 0 && isForKnownProgram(list, project))
        .map((list) =>
          judgedOnce<ListFact>({
            kind: 'gpr/switches',
            at: list.setting.statement.span,
            list,
            engine,
          }),
        ),
    );
}

const LISTS = {
  own: remembered(ownLists),
  ofEntry: remembered((project) => builderLists(project, true)),
  ofStart: remembered((project) => builderLists(project, false)),
  ofImport: remembered((project) => linkerOptions(project, true)),
};

export const ownSwitchFacts = LISTS.own;

/** The lists of switches that the trees of one build hand to programs. The first is its entry's. */
export function switchFacts(session: Session, trees: readonly ProjectTree[]): Fact[] {
  const { engine } = session;
  return concatMap(trees, ({ root, projects, starts, extensions }, position) => {
    const linksMains = root.kind === 'standard' && (mainsOf(root)?.length ?? 0) > 0;
    const imports = linksMains ? projects.filter((project) => !root.chain.includes(project)) : [];
    // A base's sources are compiled with the switches of its extension.
    const compiled = projects.filter((project) => !extensions.has(project));
    const steering = starts.filter((project) => project.package('builder'));
    const facts = concatMap(compiled, (project) => LISTS.own(project, engine))
      .concat(
        concatMap(imports, (project) => LISTS.ofImport(project, engine)),
        concatMap(steering, (project) =>
          (project === root && position === 0 ? LISTS.ofEntry : LISTS.ofStart)(project, engine),
        ),
      )
      .filter(({ list }) => list.tool !== 'linker' || isForKnownProgram(list, root));
    const linking = facts.map(({ list }) => list).filter(({ tool }) => tool === 'linker');
    const isSearchKnown =
      linking.length > 0 &&
      !linking.some(addsFolders) &&
      projects.every(({ isSelfContained }) => isSelfContained);
    return [...facts, ...linking.flatMap((list) => scriptsIn(session, list, isSearchKnown))];
  });
}
