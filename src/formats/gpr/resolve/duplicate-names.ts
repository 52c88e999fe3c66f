import { getOrAdd, lazy, mapPresent } from '../../../base/collections.js';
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

function duplicateProjects({ projects, edges }: ProjectTree): Fact[] {
  const members = lazy(() => new Set(edges.filter(isMembership).map(({ to }) => to)));
  const named = new Map<string, Project>();
  const facts: Fact[] = [];
  for (const project of projects) {
    const { file } = project;
    const first = named.get(file.key);
    if (!first) {
      named.set(file.key, project);
      continue;
    }
    const isMember = members().has(project) || members().has(first);
    facts.push({ ...duplicateProject(file, first.file), ...(isMember && GPRBUILD_REFUSES) });
  }
  return facts;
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

function duplicateLibraries({ projects, extensions }: ProjectTree): Fact[] {
  const libraries = projects.filter((project) => project.isLibrary && !extensions.has(project));
  if (libraries.length < 2) return [];
  const named = new Map<string, { readonly key: string; readonly setting: Setting }>();
  return mapPresent(libraries, (project): Fact | undefined => {
    const setting = project.setting('library_name');
    if (!setting?.value.isKnown) return undefined;
    const { key } = project.file;
    const first = getOrAdd(named, setting.value.text, () => ({ key, setting }));
    // Two projects of one name, or two extensions that inherit one, are faults of another kind.
    if (first.key === key || first.setting.statement === setting.statement) return undefined;
    return {
      kind: 'definition',
      at: setting.statement.span,
      what: 'library',
      name: setting.value.text,
      redefines: first.setting.statement.span,
      reason: 'gpr/same-library-name',
    };
  });
}
