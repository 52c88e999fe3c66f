import { childPath, folderOf, nameOf, relativePath } from '../../../../base/paths.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import { excuseFor } from '../../load/absence.js';
import type { Crates } from '../../load/alire/crates.js';
import type { Solution } from '../../load/alire/solution.js';
import type { NotGenerated } from '../../model/alire/facts.js';
import { stemOf } from '../../model/project-file.js';

/** An absence that was put down to alr, as a refusal if the manifest shows that alr will not help. */
export function withoutExcuse(crates: Crates, solution: Solution, fact: Fact): Fact {
  if (fact.kind !== 'reference' || fact.target !== 'missing') return fact;
  const path = fact.sought?.paths?.[0];
  const { root } = solution;
  if (path === undefined || solution.runsCommands || crates.ownerOf(fact.at.path) !== root)
    return fact;
  const excuse = excuseFor(crates.workspace, path, fact.role === 'path');
  if (excuse && excuse !== 'ignored') return fact;
  if (!isExpected(crates, solution, fact, path)) return fact;

  const project = crates.generatedPath(root, '.gpr');
  const instead = relativePath(
    folderOf(fact.at.path),
    fact.role === 'path' ? folderOf(project) : project,
  );
  const writesProject = fact.role === 'path' || root.generates?.includes('.gpr');
  const written: NotGenerated = writesProject
    ? { why: 'elsewhere', instead }
    : { why: 'no-project' };
  const cause: NotGenerated = root.generates ? written : { why: 'disabled' };
  const reason = { code: 'gpr/not-generated', crate: root.name.span, ...cause } as const;
  return { ...fact, outcome: undefined, candidates: [], reason };
}

function isExpected(
  crates: Crates,
  solution: Solution,
  { role, what, name }: FactOf<'reference'>,
  path: string,
): boolean {
  const { root } = solution;
  const folders = [childPath(root.folder, 'config'), crates.resolve(root, root.outputFolder)];
  if (role === 'path') return what === 'source folder' && folders.includes(path);
  const crate = /^(.+)_config$/.exec(stemOf(path))?.[1];
  // A bare name may mean an installed project.
  if (crate === undefined || nameOf(name) === name) return false;
  if (crate === root.name.text) return true;
  // The folder of each dependency is on the project path, so its own "config/…" is found there.
  const unknown = solution.unknownCrates();
  const mayBeDependency =
    unknown.includes(crate) || (unknown.length > 0 && importsOwn(crates, solution));
  return folders.includes(folderOf(path)) && !mayBeDependency;
}

function importsOwn(crates: Crates, { root }: Solution): boolean {
  return crates.projectFilesOf(root).some((path) => {
    const source = crates.workspace.read(path);
    return typeof source !== 'string' && source.text.includes(`${root.name.text}_config`);
  });
}
