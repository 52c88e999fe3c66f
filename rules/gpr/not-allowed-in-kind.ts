import {
  attributesOf,
  folded,
  forbiddenIn,
  GPRBUILD_REFUSES,
  isEmptyList,
  knownStringsOf,
  type Project,
  type ProjectFile,
  REFUSED,
} from '../../src/formats/gpr/index.js';
import type { Name, Statement } from '../../src/syntax/tree.js';
import { childStatements } from '../../src/syntax/walk.js';
import type { Rule } from '../rule.js';
import { type Fault, type FileFact, judging, type ProjectFact, type TreeFact } from './checks.js';

export default {
  id: 'gpr/not-allowed-in-kind',
  summary: 'A project declares something that its kind of project may not.',
  level: 'error',
  checks: {
    'gpr/file': judging(forbiddenDeclarations),
    'gpr/project': judging(contradictions),
    'gpr/tree': judging(abstractWithSources),
  },
} satisfies Rule;

function forbiddenDeclarations({ file }: FileFact): Fault[] {
  const { packages, attributes } = forbiddenIn(file.qualifier);
  const faults: Fault[] = [];
  const visit = (scope: string, statement: Statement): void => {
    if (statement.kind !== 'assignment') {
      for (const child of childStatements(statement)) visit(scope, child);
    } else if (statement.form === 'for') {
      const name = folded(statement.name);
      if (attributes.has(name) && attributesOf(scope)?.has(name))
        faults.push(notAllowed('attribute', statement.name, file));
    }
  };
  for (const item of file.node.body) {
    const name = item.kind === 'unit' ? item.name : undefined;
    const scope = folded(name);
    if (name && packages.has(scope)) faults.push(notAllowed('package', name, file));
    else visit(scope, item);
  }
  return faults;
}

function notAllowed(
  what: string,
  { text, span }: Name,
  { isAggregate, qualifier }: ProjectFile,
): Fault {
  const place = isAggregate ? `an ${qualifier} project` : 'a project that is no aggregate';
  return {
    message: `${what} ${text} is not allowed in ${place}`,
    at: span,
    remedy: isAggregate
      ? 'move it to the members'
      : 'remove it, or declare the project an aggregate',
    ...GPRBUILD_REFUSES,
  };
}

function contradictions({ project }: ProjectFact): Fault[] {
  return [mainsOfLibrary(project), wrongQualifier(project)].filter((fault) => fault !== undefined);
}

function mainsOfLibrary(project: Project): Fault | undefined {
  const main = project.kind === 'library' ? project.own('main') : undefined;
  if (!main || knownStringsOf(main.value).length === 0) return undefined;
  return {
    message: `library project ${project.name} cannot have mains`,
    at: main.statement.span,
    remedy: 'move Main to a project that imports the library',
    ...GPRBUILD_REFUSES,
  };
}

function wrongQualifier(project: Project): Fault | undefined {
  const { file, sourceless } = project;
  if (file.extension || file.isAggregate) return undefined;
  const isEmpty = sourceless !== undefined || file.qualifier === 'abstract';
  if (!isEmpty && file.qualifier !== 'standard') return undefined;
  const isLibrary = project.isLibrary || project.namesLibrary;
  if (isLibrary && isEmpty && !project.mayBeExternallyBuilt) {
    return {
      message: `project ${project.name} is a library but ${sourceless ? 'declares that it has no sources' : 'is abstract'}`,
      remedy:
        'give it sources, or leave Library_Name and Library_Dir to the projects that have some',
      ...REFUSED,
    };
  }
  if (file.qualifier !== 'standard' || !(isLibrary || sourceless)) return undefined;
  return {
    message: `standard project ${project.name} cannot ${isLibrary ? 'be a library' : 'be without sources'}`,
    remedy: `declare it ${isLibrary ? 'a library' : 'an abstract'} project`,
    ...REFUSED,
  };
}

/** A base may hold such attributes for the projects that extend it. */
function abstractWithSources({ tree, usage }: TreeFact): Fault[] {
  return tree.projects
    .filter((project) => project.kind === 'abstract' && !tree.extensions.has(project))
    .filter(({ file }) => !usage.isNamedByBrokenFile(file))
    .flatMap(sourcesOfAbstract);
}

function sourcesOfAbstract(project: Project): Fault[] {
  const settings = ['source_dirs', 'source_files', 'languages'].flatMap(
    (name) => project.own(name) ?? [],
  );
  const [first] = settings;
  const mayBeEmpty = settings.some(({ value }) => knownStringsOf(value).length === 0);
  if (!first || mayBeEmpty || isEmptyList(project.setting('languages')?.value)) return [];
  return [
    {
      message: `abstract project ${project.name} sets ${first.statement.name.text} as if it had sources`,
      at: first.statement.span,
      remedy: 'add "for Source_Files use ();", or remove "abstract"',
      ...REFUSED,
    },
  ];
}
