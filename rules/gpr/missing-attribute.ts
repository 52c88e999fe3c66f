import { GPR2_REFUSES, GPRBUILD_REFUSES, REFUSED } from '../../src/formats/gpr/engines.js';
import type { Project } from '../../src/formats/gpr/eval/project.js';
import { titled } from '../../src/formats/gpr/tables/words.js';
import type { Verdict } from '../../src/ir/facts.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact } from './checks.js';

export default {
  id: 'gpr/missing-attribute',
  summary: 'A library lacks its name or folder, or an aggregate its members.',
  level: 'error',
  checks: { 'gpr/project': judging(findFaults) },
} satisfies Rule;

function* findFaults({ project }: ProjectFact): Generator<Fault> {
  const { base, file } = project;
  if (project.hasMisspeltAttribute) return;
  if (file.isAggregate && !project.own('project_files'))
    yield lacks(project, 'project_files', REFUSED);
  if (!project.isLibrary || project.hasUnknownBase) return;

  // gprbuild takes an extension that lacks either for a project that is no library.
  const verdict = base ? GPR2_REFUSES : REFUSED;
  if (!project.nearest('library_name')) yield lacks(project, 'library_name', verdict);
  if (!project.nearest('library_dir')) {
    yield lacks(project, 'library_dir', verdict);
  } else if (!project.own('library_dir')) {
    const fault = lacks(
      project,
      'library_dir',
      base?.isLibrary ? GPRBUILD_REFUSES : { outcome: 'accepted' },
    );
    yield { ...fault, message: `${fault.message} of its own, and gprbuild does not inherit it` };
  }
}

function lacks({ kind, name }: Project, attribute: string, verdict: Verdict): Fault {
  return {
    message: `${kind} project ${name} has no ${titled(attribute)}`,
    remedy: `add "for ${titled(attribute)} use …;"`,
    key: attribute,
    ...verdict,
  };
}
