import { cached, getOrAdd } from '../../../../base/collections.js';
import type { Fact } from '../../../../model/facts.js';
import type { Session } from '../../load/session.js';
import type { Project } from '../../model/project.js';
import { mainsOf, type SwitchList } from '../../model/switches.js';
import type { ProjectTree } from '../../model/tree.js';
import { builderLists, isForKnownProgram, linkerOptions, ownLists } from './lists.js';
import { addsFolders, scriptsIn } from './scripts.js';

/** Gives the same facts for a project in every build, so that each is judged once. */
class Recorder {
  constructor(private readonly session: Session) {}

  readonly own = cached((project: Project) => this.#factsOf(ownLists(project)));
  readonly ofEntry = cached((project: Project) => this.#factsOf(builderLists(project, true)));
  readonly ofStart = cached((project: Project) => this.#factsOf(builderLists(project, false)));
  readonly ofImport = cached((project: Project) => this.#factsOf(linkerOptions(project, true)));

  #factsOf(lists: readonly SwitchList[]): SwitchFact[] {
    const { engine, usage } = this.session;
    return lists
      .filter((list) => list.items.length > 0 && isForKnownProgram(list, list.project))
      .map((list) => ({
        kind: 'gpr/switches',
        at: list.setting.statement.span,
        list,
        engine,
        usage,
      }));
  }
}

type SwitchFact = Extract<Fact, { kind: 'gpr/switches' }>;

const recorders = new WeakMap<Session, Recorder>();

/** The lists of switches that the trees of one build hand to programs. The first is its entry's. */
export function switchFacts(session: Session, trees: readonly ProjectTree[]): Fact[] {
  const recorder = getOrAdd(recorders, session, () => new Recorder(session));
  return trees.flatMap(({ root, projects, starts, extensions }, position) => {
    const linksMains = root.kind === 'standard' && (mainsOf(root)?.length ?? 0) > 0;
    const imports = linksMains ? projects.filter((project) => !root.chain.includes(project)) : [];
    const facts = [
      // A base's sources are compiled with the switches of its extension.
      ...projects.filter((project) => !extensions.has(project)).flatMap(recorder.own),
      ...imports.flatMap(recorder.ofImport),
      ...starts.flatMap((project) =>
        project === root && position === 0 ? recorder.ofEntry(project) : recorder.ofStart(project),
      ),
    ].filter(({ list }) => list.tool !== 'linker' || isForKnownProgram(list, root));
    const linking = facts.map(({ list }) => list).filter(({ tool }) => tool === 'linker');
    const isSearchKnown =
      !linking.some(addsFolders) && projects.every(({ isSelfContained }) => isSelfContained);
    return [...facts, ...linking.flatMap((list) => scriptsIn(session, list, isSearchKnown))];
  });
}
