import { quote } from '../../src/base/text.js';
import { GPRBUILD_REFUSES, type Project } from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/shared-object-dir',
  summary: 'An extending project with Ada sources of its own has the object folder of a base.',
  level: 'warning',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

function hasObjectFolder(project: Project): boolean {
  if (project.kind === 'abstract') return false;
  return !project.sourceless || project.own('object_dir') !== undefined;
}

function findFaults({ project }: ProjectFact): Fault[] | undefined {
  const folder = project.base && project.folder('object_dir');
  if (folder === undefined || !project.sources.own.some(({ language }) => language === 'ada'))
    return undefined;
  const base = project.chain
    .slice(1)
    .find((other) => hasObjectFolder(other) && other.folder('object_dir') === folder);
  if (!base) return undefined;
  return [
    {
      message: `project ${project.name} has Ada sources of its own and the same object folder ${quote(folder)} as its base ${base.name}`,
      remedy: `give ${project.name} an Object_Dir of its own`,
      related: [project, base].flatMap((owner) => {
        const at = owner.own('object_dir')?.statement.span;
        return at ? { at, message: `the object folder of ${owner.name}` } : [];
      }),
      ...GPRBUILD_REFUSES,
    },
  ];
}
