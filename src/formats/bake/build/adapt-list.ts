import { getOrAdd } from '../../../ir/collections.js';
import type { Adapt } from '../adapts/block.js';
import { isPlainName, type Pattern } from '../adapts/patterns.js';

export interface Listed {
  readonly adapt: Adapt;
  /** The projects that `bake.adapt` limits it to; empty for all. */
  readonly only: readonly Pattern[];
  readonly position: number;
}

/** The adapts that a build has read so far. Indexed, since most concern one project alone. */
export class AdaptList {
  readonly all: Listed[] = [];
  readonly #broad: Listed[] = [];
  readonly #byProject = new Map<string, Listed[]>();

  add(adapts: readonly Adapt[], only: readonly Pattern[] = []): void {
    for (const adapt of adapts) {
      const listed = { adapt, only, position: this.all.length };
      this.all.push(listed);
      if (!adapt.projects.every(isPlainName)) {
        this.#broad.push(listed);
        continue;
      }
      for (const { text } of new Set(adapt.projects)) {
        getOrAdd(this.#byProject, text, () => []).push(listed);
      }
    }
  }

  /** Those that may select the project, in order. */
  concerning(project: string): readonly Listed[] {
    const named = this.#byProject.get(project);
    return named ? [...this.#broad, ...named].sort((a, b) => a.position - b.position) : this.#broad;
  }
}
