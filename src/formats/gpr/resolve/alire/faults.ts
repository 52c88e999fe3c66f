import { getOrAdd, groupBy, weaklyCached } from '../../../../base/collections.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import type { Name } from '../../../../syntax/tree.js';
import { describeAbsence, excuseFor } from '../../load/absence.js';
import type { Crates } from '../../load/alire/crates.js';
import type { Solution } from '../../load/alire/solution.js';
import { faultOfValue } from '../../load/alire/variables.js';
import type { Manifest } from '../../model/alire/manifest.js';
import { folded } from '../../syntax/read.js';

/** What is wrong with a crate in any build. */
export function faultsOfCrate(crates: Crates, manifest: Manifest): Fact[] {
  return [...manifest.facts, ...pinFaults(crates, manifest), ...absentProjects(crates, manifest)];
}

/** What is wrong with the crates of one build, taken together. */
export function faultsOfSolution(solution: Solution): Fact[] {
  const members = [...solution.members];
  const profiles = solution.root.profiles.filter(({ key }) => key.text !== '*');
  const externals = members
    .flatMap((member) => member.externals)
    .filter(({ value }) => value.isCertain)
    .map(({ name, value }) => [name.text, value] as const);
  const values = members
    .flatMap((member) => member.values)
    .flatMap(({ qualifier, key, value, isCertain }) =>
      isCertain && 'text' in value
        ? [[`${folded(qualifier)}.${folded(key)}`, { text: value.text, span: value.at }] as const]
        : [],
    );
  return [
    ...profiles.flatMap(({ key }) => strangers(solution, key)),
    ...members.flatMap((member) => valueFaults(solution, member)),
    ...conflicts('external', externals),
    ...conflicts('configuration variable', values),
  ];
}

function pathReference(what: string, { text, span }: Name): Omit<FactOf<'reference'>, 'target'> {
  return { kind: 'reference', at: span, role: 'path', what, name: text };
}

function pinFaults(crates: Crates, manifest: Manifest): Fact[] {
  const { workspace } = crates;
  return manifest.pins.flatMap(({ crate, path }): Fact[] => {
    if (!path) return [];
    const folder = crates.resolve(manifest, path.text);
    if (workspace.kind(folder) !== 'folder') {
      const absence = describeAbsence(
        workspace,
        folder,
        path.text,
        excuseFor(workspace, folder, true),
      );
      return [
        {
          ...pathReference('pinned folder', path),
          ...absence,
          reason: absence.reason ?? 'gpr/alr-refuses',
          kin: absence.outcome === 'unknown' ? `pins of ${path.span.path}` : undefined,
        },
      ];
    }
    const name = crates.manifestIn(folder)?.name;
    if (!name || name.text === crate.text) return [];
    const what = `the pin of crate ${crate.text}`;
    const reason = { code: 'gpr/pins-another', name } as const;
    return [{ kind: 'invalid-value', at: path.span, value: path.text, what, reason }];
  });
}

/** A crate with no project at all only sets up an environment, for `alr exec`. */
function absentProjects(crates: Crates, manifest: Manifest): Fact[] {
  const { workspace } = crates;
  const others = workspace
    .list(manifest.folder)
    .filter(({ name, path }) => name.endsWith('.gpr') && !crates.isGenerated(path))
    .map(({ name }) => name);
  return manifest.projectFiles.flatMap((file): Fact[] => {
    const path = crates.resolve(manifest, file.text);
    if (workspace.kind(path) === 'file' || !file.isCertain) return [];
    const excuse = manifest.runsCommands ? 'generated' : excuseFor(workspace, path, false);
    const absence = {
      ...pathReference('project file', file),
      ...describeAbsence(workspace, path, file.text, excuse),
    };
    if (manifest.namesProjectFiles) return [absence];
    if (others.length === 0) return [{ ...absence, sought: { paths: [path], isSilent: true } }];
    const reason = { code: 'gpr/default-project-file', others } as const;
    return [excuse ? absence : { ...absence, candidates: [], reason }];
  });
}

function unknownName(
  what: string,
  { text, span }: Name,
  candidates: readonly string[],
): FactOf<'reference'> {
  return {
    kind: 'reference',
    at: span,
    role: 'name',
    what,
    name: text,
    target: 'missing',
    candidates,
    reason: 'gpr/alr-refuses',
  };
}

/** A crate that is not at hand may depend on any other. */
function strangers(solution: Solution, crate: Name): Fact[] {
  if (solution.memberNamed(crate.text) || solution.unknownCrates().length > 0) return [];
  const names = [...solution.members].map(({ name }) => name.text);
  return [{ ...unknownName('crate', crate, names), reason: 'gpr/not-in-build' }];
}

function valueFaults(solution: Solution, { values }: Manifest): Fact[] {
  return values.flatMap(({ qualifier, key, value }) => {
    const variables = solution.memberNamed(qualifier.text)?.variables;
    if (!variables) return strangers(solution, qualifier);
    const { byName, names } = indexOf(variables);
    const variable = byName.get(folded(key))?.[0];
    if (variable) return faultOfValue(variable, value) ?? [];
    return unknownName('configuration variable', key, names);
  });
}

const indexOf = weaklyCached((variables: Manifest['variables']) => ({
  byName: groupBy(variables, ({ name }) => folded(name)),
  names: variables.map(({ name }) => name.text),
}));

/** The settings come root first, and the one nearest to the root is the one to change. */
function conflicts(
  what: FactOf<'gpr/crate-conflict'>['what'],
  settings: readonly (readonly [string, Name])[],
): Fact[] {
  const firsts = new Map<string, Name>();
  return settings.flatMap(([name, other]) => {
    const { text: value, span: at } = getOrAdd(firsts, name, () => other);
    const isConflict = value !== other.text && at.path !== other.span.path;
    return isConflict ? { kind: 'gpr/crate-conflict', at, what, name, value, other } : [];
  });
}
