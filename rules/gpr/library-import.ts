import {
  isImport,
  isMembership,
  needsLinking,
  type Project,
  REFUSED,
} from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type TreeFact } from './checks.js';

export default {
  id: 'gpr/library-import',
  summary: 'A shared library imports a project that it cannot be linked with.',
  level: 'error',
  checks: { 'gpr/tree': judging(findFaults) },
} satisfies Rule;

function* findFaults({ tree }: TreeFact): Generator<Fault> {
  const members = new Set(tree.edges.filter(isMembership).map(({ to }) => to));
  for (const edge of tree.edges) {
    const { from, to, at } = edge;
    if (!isImport(edge) || !from.isSharedLibrary || from.mayBeExternallyBuilt) continue;
    // An import of an extended project is redirected, and a member is part of the aggregate library.
    const fault = !tree.extensions.has(to) && !members.has(to) && mismatch(from, to);
    if (!fault) continue;
    const related = [from, to].map((project) => ({
      at: project.own('library_kind')?.statement.span ?? project.file.name.span,
      message: `${project.name} is ${project.libraryKind ?? 'no library'}`,
    }));
    yield { ...fault, at, related, ...REFUSED };
  }
}

function mismatch(library: Project, imported: Project): Fault | undefined {
  const subject = `shared library ${library.name} imports`;
  if (!imported.isLibrary) {
    if (imported.hasUnknownBase || !imported.sources.own.some(needsLinking)) return undefined;
    return {
      message: `${subject} ${imported.name}, which has sources and is no library`,
      remedy: `make ${imported.name} a shared library, or ${library.name} a static one`,
    };
  }
  const standalone = library.own('library_standalone')
    ? library.choice('library_standalone')
    : 'no';
  if (standalone === 'encapsulated' && imported.isSharedLibrary) {
    return {
      message: `encapsulated ${subject} the shared library ${imported.name}`,
      remedy: `make ${imported.name} static-pic`,
    };
  }
  if (
    standalone === undefined ||
    standalone === 'encapsulated' ||
    imported.libraryKind !== 'static'
  )
    return undefined;
  return {
    message: `${subject} the static library ${imported.name}`,
    remedy: 'give both the same Library_Kind, from one external with one default',
  };
}
