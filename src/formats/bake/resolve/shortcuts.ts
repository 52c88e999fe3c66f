import { cached, closure, concatMap, getOrAdd } from '../../../base/collections.js';
import { PathSet } from '../../../base/path-set.js';
import { type Adapt, isForMainOnly } from '../model/adapt.js';
import { childrenOf, valueOf } from '../model/element.js';
import { MAIN } from '../model/patterns.js';
import { type Config, fullName, type MetaFile } from '../model/project.js';
import { LANGUAGES } from '../tables/schema.js';
import type { BuildView } from './inspect/view.js';
import type { Checked, Completeness, Member, Walk } from './walk.js';

/** Where each main config hands down something else, keeping all would take quadratic memory. */
const MOST_KEPT = 32;

/** Once this many differ, what a main config hands down is kept only when it comes again. */
const MOST_LEARNT_AT_ONCE = 4;

/**
 * Keeps the work linear where many main configs stand on the same deep dependencies. Once a config
 * and all below it are checked, a build whose main config hands down the same need not enter it.
 */
export class Shortcuts {
  readonly #byHandedDown = new Map<string, Map<Config, Checked>>();
  /** What the builds so far have handed down. */
  readonly #met = new Set<string>();
  readonly #focus: PathSet | undefined;

  constructor(focus: readonly string[] | undefined) {
    this.#focus = focus && new PathSet(focus);
  }

  /** The configs that a build can leave out, as long as it stays plain. */
  for(view: BuildView): ReadonlyMap<Config, Checked> {
    return this.#checked(handedDown(view));
  }

  /** Takes one build on each of its systems, after its configs are inspected. */
  learn(views: readonly BuildView[], inputsOf: InputsOfMember): void {
    if (!views.every((view) => isPlain(view) && !view.hasToldOfItself)) return;
    if (!views.map((view) => this.#mayRecur(handedDown(view))).includes(true)) return;
    const parts = this.#partsOf(views, inputsOf);
    // The engine drops a build that no focused path concerns, so none may rely on it.
    if (this.#focus && ![...parts.values()].some(({ leadsToFocus }) => leadsToFocus)) return;
    for (const view of views) {
      const checked = this.#checked(handedDown(view));
      for (const [config, part] of parts) {
        const isEverywhere = views.every(({ walk }) => walk.members.has(config));
        if (!isEverywhere || config === view.walk.start.config) continue;
        const inBuilds = new Set(checked.get(config)?.inBuilds).add(completenessOf(view.walk));
        checked.set(config, { ...part, inBuilds });
      }
    }
  }

  #mayRecur(key: string): boolean {
    const isMet = this.#met.has(key);
    this.#met.add(key);
    return isMet || this.#met.size <= MOST_LEARNT_AT_ONCE;
  }

  #checked(key: string): Map<Config, Checked> {
    const checked = this.#byHandedDown.get(key) ?? new Map<Config, Checked>();
    this.#byHandedDown.delete(key);
    this.#byHandedDown.set(key, checked);
    const [leastRecent = key] = this.#byHandedDown.keys();
    if (this.#byHandedDown.size > MOST_KEPT) this.#byHandedDown.delete(leastRecent);
    return checked;
  }

  #partsOf(views: readonly BuildView[], inputsOf: InputsOfMember): Map<Config, Checked> {
    const parts = new Map<Config, Checked>();
    const partOf = (config: Config): Checked => getOrAdd(parts, config, emptyPart);
    const users = cached<Checked, Checked[]>(() => []);
    for (const view of views) {
      for (const [config, member] of view.walk.members) {
        view.walk.budgetFor(config.project)('visit');
        const part = partOf(config);
        for (const path of inputsOf(view, member)) part.paths.push(path);
        part.leadsToFocus ||= part.paths.some((path) => this.#focus?.overlaps(path));
        for (const { target } of member.dependencies) {
          const below = target && (view.walk.skipped.get(target) ?? partOf(target));
          part.lacksDependency ||= !below;
          if (!below) continue;
          part.next.push(below);
          users(below).push(part);
        }
      }
    }
    const all = concatMap(parts.values(), (part) => [part, ...part.next]);
    for (const trait of ['lacksDependency', 'leadsToFocus'] as const) {
      const holders = all.filter((part) => part[trait]);
      for (const part of closure(holders, users)) part[trait] = true;
    }
    return parts;
  }
}

type InputsOfMember = (view: BuildView, member: Member) => readonly string[];

function emptyPart(): Checked {
  return { paths: [], next: [], inBuilds: new Set(), lacksDependency: false, leadsToFocus: false };
}

function completenessOf({ isIncomplete }: Walk): Completeness {
  return isIncomplete ? 'incomplete' : 'complete';
}

/** Whether the build, now that it is inspected, can do without the configs that it left out. */
export function isEnough(view: BuildView): boolean {
  const { walk } = view;
  if (walk.skipped.size === 0) return true;
  return (
    isPlain(view) &&
    !view.hasToldOfAll &&
    [...walk.skipped.values()].every(({ inBuilds }) => inBuilds.has(completenessOf(walk)))
  );
}

/** Whether each dependency is resolved alike whatever else the build holds, and in any order. */
function isPlain(view: BuildView): boolean {
  const { walk } = view;
  const { adapter, projects, searchPath } = walk;
  return (
    (walk.isIncomplete ? lacksOnlyDependencies(view) : walk.faults.length === 0) &&
    adapter.list.files.every((file) => isImpartial(file, walk)) &&
    [...projects.values()].every(({ name, path }) =>
      searchPath.findProject(name).every((namesake) => namesake === path),
    )
  );
}

/** Whether every build would miss the same projects and configs, and it makes no difference when it does. */
function lacksOnlyDependencies({ walk, hasToldOfOrder }: BuildView): boolean {
  const { adapter, faults, missing, projects, searchPath } = walk;
  return (
    !walk.isObscured &&
    !hasToldOfOrder &&
    adapter.testedBlocks.size === 0 &&
    faults.every(({ kind }) => kind === 'reference') &&
    missing.every((ending) => ending.split('/').length === 2) &&
    [...projects.keys()].every((name) => searchPath.findProject(name).length > 0)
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
