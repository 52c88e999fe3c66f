import { GPRBUILD_REFUSES, needsLinking, type Project } from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { extendsClause, type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/invalid-extension',
  summary: 'A project extends one of a kind that gprbuild does not let it extend.',
  level: 'warning',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

function findFaults({ project }: ProjectFact): Fault[] | undefined {
  const { base } = project;
  const fault = base && mismatch(project, base);
  if (!fault) return undefined;
  const related = [{ at: base.file.name.span, message: `${base.name} is declared here` }];
  return [{ ...fault, at: extendsClause(project), related, ...GPRBUILD_REFUSES }];
}

function mismatch(project: Project, base: Project): Fault | undefined {
  if (base.kind === 'aggregate') {
    return {
      message: `project ${project.name} cannot extend the aggregate project ${base.name}`,
      remedy: 'move what they share into an abstract project, and extend that',
    };
  }
  if (project.kind === 'abstract' && base.kind !== 'abstract') {
    return {
      message: `abstract project ${project.name} cannot extend ${base.name}, which is not declared abstract`,
      remedy: `declare ${base.name} abstract, or remove "abstract" here`,
    };
  }
  if (project.file.qualifier === 'standard' && base.isLibrary) {
    return {
      message: `standard project ${project.name} cannot extend the library project ${base.name}`,
      remedy: 'declare it a library project, with a Library_Dir of its own',
    };
  }
  if (!project.isSharedLibrary && project.libraryKind !== 'static-pic') return undefined;
  const kind = project.isSharedLibrary ? 'shared' : 'static-pic';
  if (!base.isLibrary && base.sources.own.some(needsLinking)) {
    return {
      message: `${kind} library ${project.name} cannot extend ${base.name}, which has sources and is no library`,
      remedy: `make ${base.name} a ${kind} library, or this one static`,
    };
  }
  if (base.libraryKind === 'static' && !project.own('library_standalone')) {
    return {
      message: `${kind} library ${project.name} cannot extend the static library ${base.name}`,
      remedy: `make ${base.name} shared or static-pic`,
    };
  }
  return undefined;
}
