import { quote } from '../../src/base/text.js';
import { GPRBUILD_REFUSES, type Project, REFUSED } from '../../src/formats/gpr/index.js';
import type { Verdict } from '../../src/model/verdict.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact, type TreeFact } from './checks.js';

export default {
  id: 'gpr/library-dir',
  summary: 'The folder of a library, or of its ALI files, also serves another purpose.',
  level: 'error',
  checks: { 'gpr/project': judging(ownClashes), 'gpr/tree': judging(memberClashes) },
} satisfies Rule;

function ownClashes({ project }: ProjectFact): Fault[] {
  if (!project.isLibrary || project.mayBeExternallyBuilt) return [];
  // An aggregate library has no objects of its own, unless it names a folder for them.
  const hasObjects = !project.file.isAggregate || project.own('object_dir');
  const objects = hasObjects
    ? clashes(project, [project.folder('object_dir')], 'its object folder', REFUSED)
    : [];
  if (objects.length > 0) return objects;
  return clashes(project, project.sources.folders, 'one of its source folders', GPRBUILD_REFUSES);
}

function memberClashes({ tree }: TreeFact): Fault[] {
  return tree.edges
    .filter(({ relation, to }) => relation === 'aggregates' && to.kind !== 'abstract')
    .flatMap(({ from, to }) => [
      ...clashes(
        from,
        [to.folder('object_dir')],
        `the object folder of its member ${to.name}`,
        REFUSED,
      ),
      ...clashes(
        from,
        to.isLibrary ? [to.folder('library_dir')] : [],
        `the library folder of its member ${to.name}`,
        GPRBUILD_REFUSES,
      ),
    ]);
}

function clashes(
  library: Project,
  taken: readonly (string | undefined)[],
  purpose: string,
  verdict: Verdict,
): Fault[] {
  return (['library_dir', 'library_ali_dir'] as const).flatMap((attribute) => {
    const folder = library.folder(attribute);
    const statement = library.own(attribute)?.statement;
    if (folder === undefined || !statement || !taken.includes(folder)) return [];
    return {
      message: `${statement.name.text} of ${library.name} is ${quote(folder)}, which is also ${purpose}`,
      at: statement.span,
      remedy: 'give it a folder of its own, such as "lib"',
      ...verdict,
    };
  });
}
