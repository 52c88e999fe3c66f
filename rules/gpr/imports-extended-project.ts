import { closure, groupBy } from '../../src/base/collections.js';
import { nameOf } from '../../src/base/paths.js';
import {
  type Edge,
  GPRBUILD_REFUSES,
  isImport,
  type Project,
  type ProjectTree,
  REFUSED,
} from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';
import { type Fault, judging, type TreeFact } from './checks.js';
import { forksIn } from './routes.js';

export default {
  id: 'gpr/imports-extended-project',
  summary: 'A project tree reaches both a project and an extension of it.',
  level: 'error',
  checks: { 'gpr/tree': judging(findFaults) },
} satisfies Rule;

/** Finding the two ways takes a walk of the tree for each import, and nobody reads more. */
const MOST_REPORTED = 100;

function* findFaults({ tree, usage }: TreeFact): Generator<Fault> {
  if (tree.extensions.size === 0) return;
  const redirected = redirectedProjects(tree);
  const waysTo = forksIn(tree);
  const offending = tree.edges
    .filter((edge) => isImport(edge) && tree.extensions.has(edge.to))
    .filter(({ from }) => !redirected.has(from) && !usage.isNamedByBrokenFile(from.file));
  const isBehind = behindIn(tree);
  const open = offending.filter(({ from, to }) => !isBehind(from, to));
  for (const edge of open.slice(0, MOST_REPORTED)) {
    const [extension = edge] = tree.extensions.get(edge.to) ?? [];
    const [toImporter, toExtension] = waysTo(edge.from, extension.from);
    yield describe([...toImporter, edge], [...toExtension, extension]);
  }
}

/**
 * Whether the tool first meets a project while it is still reading another. An import of that one
 * then closes a cycle with a limited with, and is not looked into.
 */
function behindIn({ root, edges }: ProjectTree): (project: Project, other: Project) => boolean {
  if (!edges.some(({ relation }) => relation === 'limited with')) return () => false;
  const outgoing = groupBy(edges, ({ from }) => from);
  const firstUsers = new Map<Project, Project[]>([[root, []]]);
  const read = (user: Project): void => {
    for (const { to } of outgoing.get(user) ?? []) {
      if (firstUsers.has(to)) continue;
      firstUsers.set(to, [user]);
      read(to);
    }
  };
  read(root);
  return (project, other) => closure([project], (one) => firstUsers.get(one) ?? []).has(other);
}

/** The projects whose imports lead to an extension if there is one: those that are extended too. */
function redirectedProjects({ edges, extensions }: ProjectTree): Set<Project> {
  const outgoing = groupBy(edges, ({ from }) => from);
  const underExtendsAll = closure(
    edges.filter(({ relation }) => relation === 'extends all').map(({ from }) => from),
    (project) => outgoing.get(project)?.map(({ to }) => to) ?? [],
  );
  return new Set([...extensions.keys(), ...underExtendsAll]);
}

function describe(toOriginal: readonly Edge[], toExtension: readonly Edge[]): Fault {
  const [first, imported, extended] = [toOriginal.at(0), toOriginal.at(-1), toExtension.at(-1)];
  if (!first || !imported || !extended) throw new Error('a way to a project has no edge');
  const { to: original, from: extension } = extended;
  return {
    message:
      `project ${first.from.name} reaches both ${original.name} (${show(toOriginal)}) ` +
      `and its extension ${extension.name} (${show(toExtension)})`,
    at: first.at,
    remedy: remedyFor(first.from, imported.from, original, extension),
    related: [...toOriginal, ...toExtension].map((edge) => ({
      at: edge.at,
      message: show([edge]),
    })),
    key: original.name,
    ...(original.isAbstractToGpr2 ? GPRBUILD_REFUSES : REFUSED),
  };
}

/** `App imports B, which imports A` */
function show(way: readonly Edge[]): string {
  const steps = way.map((edge) => `${isImport(edge) ? 'imports' : edge.relation} ${edge.to.name}`);
  return `${way[0]?.from.name ?? ''} ${steps.join(', which ')}`;
}

function remedyFor(
  meeting: Project,
  importer: Project,
  original: Project,
  extension: Project,
): string {
  if (importer === extension) return 'remove the with clause: a base is visible without it';
  if (importer === meeting) return `import ${extension.name} in place of ${original.name}`;
  if (meeting === extension) {
    return `move this extension into a project of its own, then extend ${importer.name} too and import that`;
  }
  const bridge = `${importer.name.replaceAll('.', '_')}_Ext`;
  return (
    `reach ${importer.name} only through a bridging project: ` +
    `with "${nameOf(extension.file.path)}"; ` +
    `project ${bridge} extends "${nameOf(importer.file.path)}" is end ${bridge};`
  );
}
