import { groupBy } from '../../src/base/collections.js';
import {
  type Edge,
  GPRBUILD_REFUSES,
  isImport,
  isMembership,
  needsLinking,
  type Project,
  type ProjectTree,
  REFUSED,
} from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type TreeFact } from './checks.js';

export default {
  id: 'gpr/library-import',
  summary: 'A shared or static-pic library imports a project that it cannot be linked with.',
  level: 'error',
  checks: { 'gpr/tree': judging(findFaults) },
} satisfies Rule;

/** An import that a library has by way of its own clause `first`. The two may be one. */
interface Route {
  readonly first: Edge;
  readonly last: Edge;
}

function* findFaults({ tree }: TreeFact): Generator<Fault> {
  const libraries = tree.projects.filter(isRestricted);
  if (libraries.length === 0) return;
  const outgoing = clausesIn(tree);
  for (const library of libraries) {
    const routes = (outgoing.get(library) ?? []).map((first): Route => ({ first, last: first }));
    const reached = new Set(routes.map(({ last }) => last.to));
    const blamed = new Set<Edge>();
    for (const route of routes) {
      const { first, last } = route;
      if (blamed.has(first)) continue;
      const fault = isImport(last) && mismatch(library, last.to);
      if (fault) {
        blamed.add(first);
        yield located(fault, route);
      } else if (looksBehind(library, last.to)) {
        for (const next of outgoing.get(last.to) ?? []) {
          if (!reached.has(next.to)) routes.push({ first, last: next });
          reached.add(next.to);
        }
      }
    }
  }
}

/** An import of an extended project is redirected, and a member is part of the aggregate library. */
function clausesIn(tree: ProjectTree): Map<Project, Edge[]> {
  const members = new Set(tree.edges.filter(isMembership).map(({ to }) => to));
  const clauses = tree.edges.filter(
    (edge) => !members.has(edge.to) && !(isImport(edge) && tree.extensions.has(edge.to)),
  );
  return groupBy(clauses, ({ from }) => from);
}

/** gprbuild holds a static-pic library to the same terms as a shared one. */
function isRestricted(project: Project): boolean {
  if (project.file.isAggregate) return project.isSharedLibrary && !project.mayBeExternallyBuilt;
  return project.isSharedLibrary || project.libraryKind === 'static-pic';
}

/** gprbuild looks at all indirect imports. Those of a library under the same terms are its own fault. */
function looksBehind(library: Project, imported: Project): boolean {
  if (library.file.isAggregate || imported.file.isAggregate) return false;
  if (!imported.isLibrary) return true;
  return library.choice('library_standalone') === 'encapsulated';
}

function located(fault: Fault, { first, last }: Route): Fault {
  const library = first.from;
  const related = [library, last.to].map((project) => ({
    at: project.own('library_kind')?.statement.span ?? project.file.name.span,
    message: `${project.name} is ${project.libraryKind ?? 'no library'}`,
  }));
  if (first === last) {
    const isPlain = library.isSharedLibrary && !library.mayBeExternallyBuilt;
    return { ...fault, at: first.at, related, ...(isPlain ? REFUSED : GPRBUILD_REFUSES) };
  }
  return {
    ...fault,
    message: `through ${first.to.name}, ${fault.message}`,
    at: first.at,
    related: [...related, { at: last.at, message: `${last.from.name} imports it here` }],
    key: last.to.name,
    ...GPRBUILD_REFUSES,
  };
}

function mismatch(library: Project, imported: Project): Fault | undefined {
  const kind = library.isSharedLibrary ? 'shared' : 'static-pic';
  const subject = `${kind} library ${library.name} imports`;
  if (!imported.isLibrary) {
    if (imported.hasUnknownBase || !imported.sources.own.some(needsLinking)) return undefined;
    return {
      message: `${subject} ${imported.name}, which has sources and is no library`,
      remedy: `make ${imported.name} a ${kind} library, or ${library.name} a static one`,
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
