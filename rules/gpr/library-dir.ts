import { closure, groupBy } from '../../src/base/collections.js';
import { quote } from '../../src/base/text.js';
import {
  GPRBUILD_REFUSES,
  isMembership,
  type Project,
  REFUSED,
  type Usage,
} from '../../src/formats/gpr/index.js';
import type { Verdict } from '../../src/model/verdict.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type ProjectFact, type TreeFact } from './checks.js';

export default {
  id: 'gpr/library-dir',
  summary:
    'The folder of a library, or of its ALI files or interface copies, also serves another purpose.',
  level: 'error',
  checks: { 'gpr/project': judging(ownClashes), 'gpr/tree': judging(memberClashes) },
} satisfies Rule;

type Attribute = Parameters<Project['folder']>[0];

const FILLED: readonly Attribute[] = ['library_dir', 'library_ali_dir'];

/** Folders that are in use, and what for. */
interface Use {
  readonly folders: readonly (string | undefined)[];
  readonly purpose: string;
  readonly verdict: Verdict;
}

function ownClashes({ project, usage }: ProjectFact): Fault[] | undefined {
  if (!project.isLibrary) return undefined;
  const filled = project.mayBeExternallyBuilt ? [] : FILLED;
  const copies: Attribute[] = project.isStandalone ? ['library_src_dir'] : [];
  // An aggregate library has no objects of its own, unless it names a folder for them.
  const hasObjects = !project.file.isAggregate || project.own('object_dir');
  const objects = {
    folders: hasObjects ? [project.folder('object_dir')] : [],
    purpose: 'its object folder',
  };
  const withObjects = [
    ...clashes(project, filled, { ...objects, verdict: REFUSED }),
    ...clashes(project, copies, { ...objects, verdict: GPRBUILD_REFUSES }),
  ];
  if (withObjects.length > 0 || project.file.isAggregate || project.sourceless) return withObjects;
  return sourceClashes(project, [...filled, ...copies], usage);
}

/** gprbuild knows the source folders of the projects that it has checked before the library. */
function sourceClashes(library: Project, attributes: readonly Attribute[], usage: Usage): Fault[] {
  return attributes.flatMap((attribute) => {
    const folder = library.folder(attribute);
    if (folder === undefined || !usage.isSourceFolder(folder)) return [];
    const earlier = closure([library], ({ loaded }) => loaded.filter((one) => one !== undefined));
    const user = [...earlier].find(({ sources }) => sources.folders.includes(folder));
    if (!user) return [];
    return clashes(library, [attribute], {
      folders: [folder],
      purpose: user === library ? 'one of its source folders' : `a source folder of ${user.name}`,
      verdict: GPRBUILD_REFUSES,
    });
  });
}

function memberClashes({ tree }: TreeFact): Fault[] {
  const members = groupBy(tree.edges.filter(isMembership), ({ from }) => from);
  const membersOf = (project: Project): Project[] =>
    (members.get(project) ?? []).map(({ to }) => to).filter(({ kind }) => kind !== 'abstract');
  return [...members.keys()].flatMap((library) => {
    const direct = new Set(membersOf(library));
    return [...closure(direct, membersOf)]
      .filter((member) => direct.has(member) || member !== library)
      .flatMap((member) => usesOf(member, direct.has(member)))
      .flatMap((use) => clashes(library, FILLED, use));
  });
}

function usesOf(member: Project, isDirect: boolean): Use[] {
  return [
    {
      folders: isDirect || !member.file.isAggregate ? [member.folder('object_dir')] : [],
      purpose: `the object folder of its member ${member.name}`,
      verdict: isDirect ? REFUSED : GPRBUILD_REFUSES,
    },
    {
      folders: member.isLibrary ? [member.folder('library_dir')] : [],
      purpose: `the library folder of its member ${member.name}`,
      verdict: GPRBUILD_REFUSES,
    },
  ];
}

function clashes(library: Project, attributes: readonly Attribute[], use: Use): Fault[] {
  return attributes.flatMap((attribute) => {
    const folder = library.folder(attribute);
    const setting = library.own(attribute);
    if (folder === undefined || !setting || !use.folders.includes(folder)) return [];
    // An empty Library_Src_Dir asks for no copies.
    if (attribute === 'library_src_dir' && setting.value.text === '') return [];
    const { name, span } = setting.statement;
    return {
      message: `${name.text} of ${library.name} is ${quote(folder)}, which is also ${use.purpose}`,
      at: span,
      remedy: 'give it a folder of its own, such as "lib"',
      ...use.verdict,
    };
  });
}
