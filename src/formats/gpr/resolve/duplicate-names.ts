import { lazy } from '../../../base/collections.js';
import type { Fact } from '../../../model/facts.js';
import type { Setting } from '../model/declarations.js';
import { GPRBUILD_REFUSES } from '../model/engines.js';
import type { ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import { isMembership, type ProjectTree } from '../model/tree.js';

/** The projects, and the libraries, that have the name of another in the tree. */
export function duplicateNames(tree: ProjectTree): Fact[] {
  return [...duplicateProjects(tree), ...duplicateLibraries(tree)];
}

function* duplicateProjects({ projects, edges }: ProjectTree): Generator<Fact> {
  const members = lazy(() => new Set(edges.filter(isMembership).map(({ to }) => to)));
  const named = new Map<string, Project>();
  for (const project of projects) {
    const { file } = project;
    const first = named.get(file.key);
    named.set(file.key, first ?? project);
    if (!first) continue;
    const fact = duplicateProject(file, first.file);
    yield members().has(project) || members().has(first) ? { ...fact, ...GPRBUILD_REFUSES } : fact;
  }
}

export function duplicateProject({ name }: ProjectFile, first: ProjectFile): Fact {
  return {
    kind: 'definition',
    at: name.span,
    what: 'project',
    name: name.text,
    redefines: first.name.span,
    reason: 'gpr/same-project-name',
  };
}

function* duplicateLibraries({ projects, extensions }: ProjectTree): Generator<Fact> {
  const named = new Map<string, { readonly key: string; readonly setting: Setting }>();
  for (const project of projects) {
    const setting = project.setting('library_name');
    if (!setting?.value.isKnown || !project.isLibrary || extensions.has(project)) continue;
    const first = named.get(setting.value.text);
    named.set(setting.value.text, first ?? { key: project.file.key, setting });
    // Two projects of one name, or two extensions that inherit one, are faults of another kind.
    if (!first || first.key === project.file.key || first.setting.statement === setting.statement)
      continue;
    yield {
      kind: 'definition',
      at: setting.statement.span,
      what: 'library',
      name: setting.value.text,
      redefines: first.setting.statement.span,
      reason: 'gpr/same-library-name',
    };
  }
}
