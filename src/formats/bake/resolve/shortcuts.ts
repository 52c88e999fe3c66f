import { cached, getOrAdd } from '../../../base/collections.js';
import { type Adapt, isForMainOnly } from '../model/adapt.js';
import { childrenOf, valueOf } from '../model/element.js';
import { MAIN } from '../model/patterns.js';
import { type Config, fullName, type MetaFile } from '../model/project.js';
import { LANGUAGES } from '../tables/schema.js';
import type { BuildView } from './inspect/view.js';
import type { Walk } from './walk.js';

/**
 * Keeps the work linear where many main configs stand on the same deep dependencies. Once a config
 * and all below it are checked, a build whose main config hands down the same need not enter it.
 */
export class Shortcuts {
  readonly #checked = cached<string, Set<Config>>(() => new Set());

  /** The configs that a build can leave out, as long as it stays plain. */
  for(view: BuildView): ReadonlySet<Config> {
    return this.#checked(handedDown(view));
  }

  /** Takes one build on each of its systems, after its configs are inspected. */
  learn(views: readonly BuildView[]): void {
    if (!views.every((view) => isPlain(view.walk) && !view.hasToldOfItself)) return;
    for (const view of views) {
      const checked = this.#checked(handedDown(view));
      for (const config of view.walk.members.keys()) {
        const isEverywhere = views.every(({ walk }) => walk.members.has(config));
        if (isEverywhere && config !== view.walk.start.config) checked.add(config);
      }
    }
  }
}

/** Whether each dependency is resolved alike whatever else the build holds, and in any order. */
export function isPlain(walk: Walk): boolean {
  const { adapter, projects, searchPath } = walk;
  return (
    !walk.isIncomplete &&
    walk.faults.length === 0 &&
    adapter.list.files.every((file) => isImpartial(file, walk)) &&
    [...projects.values()].every(({ name, path }) =>
      searchPath.findProject(name).every((namesake) => namesake === path),
    )
  );
}

/** Of each file, whether its adapts treat dependencies alike in every build that reads it. */
const impartiality = new WeakMap<MetaFile, { ifChosen: boolean; ifLoaded: boolean }>();

function isImpartial(file: MetaFile, { start }: Walk): boolean {
  const { ifChosen, ifLoaded } = getOrAdd(impartiality, file, () => {
    const adapts = file.adapts.filter((adapt) => !isForMainOnly(adapt));
    const ifChosen = adapts.every(ignoresMain);
    return { ifChosen, ifLoaded: ifChosen && adapts.every(({ owner }) => owner !== undefined) };
  });
  return start.adapts.files.some((one) => one.file.path === file.path) ? ifChosen : ifLoaded;
}

function ignoresMain(adapt: Adapt): boolean {
  return (
    adapt.type !== 'replace' &&
    adapt.projects.every(({ text }) => text !== MAIN) &&
    adapt.block.conditions.every(({ name }) => name !== 'mainProject' && name !== 'mainConfig')
  );
}

/** All that a dependency in a plain build can learn without `hasToldOfItself` being set. */
function handedDown(view: BuildView): string {
  const { start, main, searchPath } = view.walk;
  const written = childrenOf(main.state.element, 'Scope', 'Set').map((element) => [
    element.kind,
    ...['name', 'value', 'cmd'].map((attribute) => valueOf(element, attribute)),
  ]);
  // The same text may stand for something else in each main config.
  const isOwn = written.flat().some((text) => text.includes('$('));
  return JSON.stringify([
    [start.isMain, start.system, main.isCertain, searchPath.key],
    start.adapts.files.map(({ file }) => file.path),
    [view.toolchainName, view.keepsEndings, ...LANGUAGES.map(view.endings)],
    written,
    isOwn && fullName(start.config),
  ]);
}
