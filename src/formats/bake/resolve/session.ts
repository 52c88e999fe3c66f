import { cached, getOrAdd } from '../../../base/collections.js';
import type { Fact } from '../../../model/facts.js';
import type { Place } from '../../../base/source.js';
import { expandGlob } from '../../../workspace/glob.js';
import { nameOf, ROOT } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { FormatContext } from '../../format.js';
import type { BakeOptions } from '../../options.js';
import type { Adapt } from '../load/blocks.js';
import type { Patterns } from '../model/patterns.js';
import { type Survey, surveys } from './adapts/survey.js';
import { chooseAdapts } from '../load/adapt-files.js';
import { type SearchPath, searchPaths } from '../load/search-path.js';
import { Heritage } from './merge/heritage.js';
import { Merger } from './merge/merger.js';
import { canHold } from '../model/element.js';
import { Files, type MetaFile } from '../load/files.js';
import { heldByNoTarget } from '../wording/losses.js';

/** What all builds of one run share. */
export class Session {
  readonly workspace: Workspace;
  readonly options: BakeOptions;
  readonly files: Files;
  /** The build files that discovery found, without look-alikes. */
  readonly discovered: readonly string[];
  /** Where a fault in the settings is reported. */
  readonly anchor: Place;
  readonly searchPath: (main: string) => SearchPath;
  readonly surveyAround: (path: string) => Survey;
  readonly merger = new Merger(false);
  readonly heritage = new Heritage(this.merger);
  readonly chosenAdapts = cached((main: string) => chooseAdapts(this, main));

  constructor(
    readonly context: FormatContext,
    readonly patterns: Patterns,
  ) {
    this.workspace = context.workspace;
    this.options = context.options.bake ?? {};
    this.files = new Files(context, patterns);
    this.discovered = context.discovered.filter((path) => !this.files.isLookAlike(path));
    const firstProject = this.discovered.find((path) => nameOf(path) === 'Project.meta');
    this.anchor = { path: context.main ?? firstProject ?? this.discovered[0] ?? ROOT };
    this.searchPath = searchPaths(context, this.files, this.anchor);
    this.surveyAround = surveys(this);
  }

  readonly #fileFacts = new Map<MetaFile, readonly Fact[]>();

  /** Its adapts are judged among the projects around `neighbour`. */
  factsOf(file: MetaFile, neighbour = file.path): readonly Fact[] {
    return getOrAdd(this.#fileFacts, file, () => [
      ...file.facts,
      ...file.blocks
        .filter(({ isFlawed }) => !isFlawed)
        .flatMap((block): Fact[] => {
          const survey = this.surveyAround(neighbour);
          const lost = block.adapts.flatMap((adapt) => unholdable(adapt, survey));
          return [{ kind: 'bake/block', at: block.element.at, block, survey }, ...lost];
        }),
    ]);
  }

  readonly #globs = new Map<string, readonly string[] | undefined>();

  /** Absent if what the pattern names cannot be known. */
  glob(folder: string, pattern: string): readonly string[] | undefined {
    // For Ruby, "**" reaches into folders only where a slash follows.
    const expand = (): string[] | undefined =>
      expandGlob(this.workspace, folder, pattern.replace(/\*\*$/, '*'));
    return getOrAdd(this.#globs, `${folder}\0${pattern}`, expand);
  }
}

/** The elements of an adapt for which none of its targets has a role. */
function unholdable(adapt: Adapt, survey: Survey): Fact[] {
  const targets = survey.targetsOf(adapt) ?? [];
  const [first] = targets;
  if (!first) return [];
  return adapt.element.children
    .filter((element) => !targets.some((target) => canHold(target.element, element)))
    .map((element) => heldByNoTarget(element, first, targets.length - 1));
}
