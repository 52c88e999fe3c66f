import { weaklyCached } from '../../../base/collections.js';
import { countLeading } from '../../../base/sequences.js';
import type { Span } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Name } from '../../../syntax/tree.js';
import { BASE_WORDS, VARIANT_WORDS } from '../tables/tool.js';
import type { Adapt, Block } from './adapt.js';
import { childOf, type Element, isInside, valueOf } from './element.js';

/** What bake keeps of a file after reading it. */
export interface Contents {
  readonly root: Element;
  readonly facts: readonly Fact[];
  /** The elements with `default: off`, which are deleted unless bake is told to keep them. */
  readonly switchedOff: readonly Element[];
  /** The statements that bake refuses, or whose arguments it does, with their depth. */
  readonly flaws: readonly { readonly at: Span; readonly depth: number }[];
}

export interface MetaFile {
  readonly path: string;
  readonly folder: string;
  /** That of its folder. */
  readonly name: string;
  /** Absent if the file is broken. */
  readonly contents?: Contents;
  /** What holds for every build that loads the file. */
  readonly facts: readonly Fact[];
  readonly blocks: readonly Block[];
  readonly adapts: readonly Adapt[];
  /** Whether bake refuses a statement that may be meant as a config, collection or adapt. */
  readonly hidesNames: boolean;
  readonly hasFlawedBlock: boolean;
  /** Whether an adapt adds, changes or removes a DefaultToolchain. */
  readonly adaptsToolchain: boolean;
}

export interface Project extends MetaFile {
  /** Empty if there is none. */
  readonly defaultConfig: string;
  readonly configs: readonly Config[];
  /** The names that some config extends. */
  readonly parentNames: ReadonlySet<string>;
  readonly configsByName: ReadonlyMap<string, readonly [Config, ...Config[]]>;
}

export interface Config {
  readonly project: Project;
  readonly name: string;
  readonly element: Element;
  readonly parents: readonly Name[];
  /** Whether bake refuses a statement in it, which may be meant as anything. */
  readonly isFlawed: boolean;
}

/** Comparing each misspelt name with more than these would take too long. */
const MOST_CANDIDATES = 300;

export function hasFlawIn(contents: Contents, element: Element): boolean {
  const flaws = flawsInOrder(contents);
  const start = element.statement?.span.start ?? 0;
  const next = flaws[countLeading(flaws, (at) => at.start < start)];
  return next !== undefined && isInside(next, element);
}

const flawsInOrder = weaklyCached(({ flaws }: Contents) =>
  flaws.map(({ at }) => at).sort((a, b) => a.start - b.start),
);

/** The names to suggest for a config that the project lacks. */
export function candidatesIn({ configsByName }: Project): string[] {
  return configsByName.size > MOST_CANDIDATES ? [] : [...configsByName.keys()];
}

/** As bake's command line and `explain` spell it. */
export function fullName({ project, name }: Config): string {
  return `${project.name},${name}`;
}

/** Whether bake refuses any statement of the file. */
export function isFlawed({ contents, hidesNames, hasFlawedBlock }: MetaFile): boolean {
  return hidesNames || contents?.flaws.length !== 0 || hasFlawedBlock;
}

export function toolchainOf(config: Element): Element | undefined {
  return childOf(config, 'DefaultToolchain');
}

/** `a/b` for `Dependency "a\\b"`; empty for the project itself. */
export function projectPathOf(dependency: Element): string {
  return valueOf(dependency).replaceAll('\\', '/');
}

/** Empty if it has none, or one that only adds to another. */
export function toolchainNameOf(config: Element): string {
  const toolchain = toolchainOf(config);
  return toolchain ? valueOf(toolchain) : '';
}

export function isProgram({ element }: Config): boolean {
  return element.kind === 'ExecutableConfig';
}

/** Whether others extend it, and plain `bake` does not start on it. */
export function isBase({ project, name }: Config): boolean {
  return project.parentNames.has(name) && name !== project.defaultConfig;
}

/** Nothing but its name tells a `Debug` that `Release` extends from a `Common` that both extend. */
export function isNamedLikeVariant({ name }: Config): boolean {
  return VARIANT_WORDS.test(name) && !BASE_WORDS.test(name);
}
