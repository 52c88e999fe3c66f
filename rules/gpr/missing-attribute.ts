import { listOf } from '../../src/base/text.js';
import {
  GPR2_REFUSES,
  GPRBUILD_REFUSES,
  type Project,
  REFUSED,
} from '../../src/formats/gpr/index.js';
import type { Verdict } from '../../src/model/verdict.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/missing-attribute',
  summary: 'A library lacks its name or folder, or an aggregate its members.',
  level: 'error',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

function findFaults({ project }: ProjectFact): Fault[] | undefined {
  const { base, file, isLibrary, hasUnknownBase } = project;
  if (project.hasMisspeltAttribute) return undefined;
  if (file.isAggregate && !project.own('project_files'))
    return [lacks(project, ['Project_Files'], REFUSED)];
  if (!isLibrary || hasUnknownBase) return undefined;

  const missing = ['Library_Name', 'Library_Dir'].filter(
    (name) => !project.nearest(name.toLowerCase()),
  );
  // gprbuild takes an extension that lacks either for a project that is no library.
  if (missing.length > 0) return [lacks(project, missing, base ? GPR2_REFUSES : REFUSED)];
  if (project.own('library_dir')) return undefined;
  const fault = lacks(
    project,
    ['Library_Dir'],
    base?.isLibrary ? GPRBUILD_REFUSES : { outcome: 'accepted' },
  );
  return [{ ...fault, message: `${fault.message} of its own, and gprbuild does not inherit it` }];
}

function lacks({ kind, name }: Project, attributes: readonly string[], verdict: Verdict): Fault {
  return {
    message: `${kind} project ${name} has no ${attributes.join(' and no ')}`,
    remedy: `declare ${listOf(attributes)}`,
    ...verdict,
  };
}
