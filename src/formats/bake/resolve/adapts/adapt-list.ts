import { getOrAdd } from '../../../../base/collections.js';
import type { Adapt } from '../../model/adapt.js';
import { ALL, isPlainName, type Pattern } from '../../model/patterns.js';
import type { Config, MetaFile } from '../../model/project.js';
import type { Spend } from '../../model/work.js';

export interface Listed {
  readonly adapt: Adapt;
  /** The projects that `bake.adapt` limits it to; empty for all. */
  readonly only: readonly Pattern[];
  readonly position: number;
}

/** Adapts by the config that they name, each with its position in its file. */
type ByConfig = Map<string, (readonly [number, Adapt])[]>;

/** What one file has for one project. */
interface Section {
  readonly byConfig: ByConfig;
  readonly only: readonly Pattern[];
  readonly offset: number;
}

/** The adapts that a build has read so far. Indexed, since most concern one config alone. */
export class AdaptList {
  /** Those that have adapts. */
  readonly files: MetaFile[] = [];
  #length = 0;
  readonly #byProject = new Map<string, Section[]>();

  get length(): number {
    return this.#length;
  }

  add(file: MetaFile, spend: Spend, only: readonly Pattern[] = []): void {
    if (file.adapts.length === 0) return;
    const sections = getOrAdd(indexes, file, indexOf);
    spend('copy', sections.size);
    for (const [project, byConfig] of sections) {
      getOrAdd(this.#byProject, project, () => []).push({ byConfig, only, offset: this.#length });
    }
    this.files.push(file);
    this.#length += file.adapts.length;
  }

  /** Those that may select one of these configs of a project, in order. */
  concerning(...configs: readonly Config[]): Listed[] {
    if (this.#length === 0) return [];
    const found = new Map<number, Listed>();
    const names = [ALL, ...configs.map(({ name }) => name)];
    for (const project of new Set([ALL, ...configs.map(({ project }) => project.name)])) {
      for (const { byConfig, only, offset } of this.#byProject.get(project) ?? []) {
        for (const name of names) {
          for (const [index, adapt] of byConfig.get(name) ?? []) {
            found.set(offset + index, { adapt, only, position: offset + index });
          }
        }
      }
    }
    return [...found.values()].sort((a, b) => a.position - b.position);
  }
}

const indexes = new WeakMap<MetaFile, ReadonlyMap<string, ByConfig>>();

/** By project and then config. */
function indexOf({ adapts }: MetaFile): Map<string, ByConfig> {
  const byProject = new Map<string, ByConfig>();
  for (const entry of adapts.entries()) {
    const [, { projects, configs }] = entry;
    const projectKeys = keysOf(projects);
    // Two long lists would make an entry for each pair.
    const configKeys = projectKeys.length > 1 ? [ALL] : keysOf(configs);
    for (const project of projectKeys) {
      const byConfig = getOrAdd(byProject, project, (): ByConfig => new Map());
      for (const config of configKeys) getOrAdd(byConfig, config, () => []).push(entry);
    }
  }
  return byProject;
}

function keysOf(patterns: readonly Pattern[]): string[] {
  return patterns.every(isPlainName) ? patterns.map(({ text }) => text) : [ALL];
}
