import { weaklyCached } from '../../../base/collections.js';
import type { Project, Scope } from './project.js';

export function projectNamed(project: Project, name: string): Project | undefined {
  const key = name.toLowerCase();
  return key === 'project' ? project : project.visible.get(key);
}

/** Whether a name that is not visible may be that of a project which could not be read. */
export function mayNameUnknownProject(project: Project): boolean {
  return project.links.some((link, index) => {
    const loaded = project.loaded[index];
    return loaded ? loaded.hasUnknownBase : link.clause.relation !== 'limited with';
  });
}

interface Ancestry {
  readonly scopes: readonly Scope[];
  /** Whether every base and parent could be read. */
  readonly isComplete: boolean;
}

/** Where a bare name is looked for: the project, its bases, then the parents of dotted names. */
export const ancestry = weaklyCached((project: Project): Ancestry => {
  const scopes = new Set(project.chain.map(({ top }) => top));
  let isComplete = !project.hasUnknownBase;
  for (const { owner } of scopes) {
    if (owner.file.parentName === undefined) continue;
    const parent = projectNamed(owner, owner.file.parentName);
    for (const { top } of parent?.chain ?? []) scopes.add(top);
    if (parent ? parent.hasUnknownBase : mayNameUnknownProject(owner)) isComplete = false;
  }
  return { scopes: [...scopes], isComplete };
});
