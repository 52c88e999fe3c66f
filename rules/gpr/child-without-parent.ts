import {
  GPRBUILD_REFUSES,
  mayNameUnknownProject,
  projectNamed,
} from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/child-without-parent',
  summary: 'A project with a dotted name neither imports nor extends its parent.',
  level: 'warning',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

function findFaults({ project }: ProjectFact): Fault[] | undefined {
  const parent = project.file.parentName;
  if (parent === undefined || projectNamed(project, parent) || mayNameUnknownProject(project))
    return undefined;
  return [
    {
      message: `project ${project.name} neither imports nor extends its parent ${parent}`,
      remedy: `add a with clause for ${parent} that is not limited, or use a name without a dot`,
      ...GPRBUILD_REFUSES,
    },
  ];
}
