import { cached, getOrAdd, lazy } from '../../../../base/collections.js';
import { childPath, folderOf, upwardFrom } from '../../../../base/paths.js';
import type { Build } from '../../../../model/build.js';
import type { Fact } from '../../../../model/facts.js';
import type { Unit } from '../../../../model/units.js';
import type { PlannedBuild } from '../../../format.js';
import type { Environment } from '../../load/aggregates.js';
import type { Solution } from '../../load/alire/solution.js';
import type { Session } from '../../load/session.js';
import type { Manifest } from '../../model/alire/manifest.js';
import { MANIFEST } from '../../tables/alire.js';
import { faultsOfCrate, faultsOfSolution } from './faults.js';
import { withoutExcuse } from './not-generated.js';

/** Makes the builds of project files into those that alr starts. */
export class CratePlanner {
  readonly #units = new Map<Unit, Unit>();

  constructor(private readonly session: Session) {}

  /** A crate's own project is built by itself, even if another crate reaches it. */
  entries(roots: readonly string[], wanted: readonly string[]): string[] {
    const owned = wanted.filter((path) => this.session.crates.ownerOf(path));
    return [...new Set([...owned, ...roots])];
  }

  /** For the manifests that none of the entries brings in. */
  checks(entries: readonly string[], wanted: readonly string[]): PlannedBuild[] {
    const { crates } = this.session;
    const covered = new Set(entries.map((entry) => crates.nearestTo(entry)?.path));
    return wanted
      .filter((path) => !covered.has(path))
      .map((entry) => ({
        entry,
        resolve: () => {
          const manifest = crates.manifestIn(folderOf(entry));
          const solution = manifest && crates.solutionOf(manifest);
          return {
            isOnlyCheck: true,
            facts: solution ? this.#factsOf(solution) : (crates.unnamed.get(entry) ?? []),
            inputs: () => (solution ? this.#inputsOf(solution) : [entry]),
            units: () => [],
          };
        },
      }));
  }

  /** A project that no manifest names may be meant for use without Alire, so it gets no externals. */
  build(entry: string, given: Environment, resolve: (environment: Environment) => Build): Build {
    const { crates } = this.session;
    const manifest = crates.nearestTo(entry);
    if (!manifest) return this.#withManifests(entry, resolve(given));
    const solution = crates.solutionOf(manifest);
    const isOwn = crates.ownerOf(entry) !== undefined;
    const projectPath = [...given.search.projectPath, ...solution.projectPath()];
    const build = resolve({
      externals: new Map([...(isOwn ? solution.externals() : []), ...given.externals]),
      search: { ...given.search, projectPath, solution },
    });
    const facts = build.facts.map((fact) => (isOwn ? withoutExcuse(crates, solution, fact) : fact));
    return this.#withManifests(entry, {
      ...build,
      placements: undefined,
      facts: facts.concat(this.#factsOf(solution)),
      inputs: () => [...build.inputs(), ...this.#inputsOf(solution)],
      units: lazy(() => build.units().map((unit) => this.#inContext(unit, manifest))),
    });
  }

  /** Puts the manifests in the place of what is generated from them. Any above the entry may arrive. */
  #withManifests(entry: string, build: Build): Build {
    const { crates } = this.session;
    const { parts } = build;
    const inputs = lazy(() => {
      const paths = [...build.inputs()];
      const nearest = crates.nearestTo(entry)?.folder;
      const above = [...upwardFrom(folderOf(entry))];
      return [
        ...paths,
        ...paths.flatMap((path) => crates.generatorOf(path)?.path ?? []),
        ...above
          .slice(0, nearest === undefined ? undefined : above.indexOf(nearest) + 1)
          .map((folder) => childPath(folder, MANIFEST))
          .filter((path) => crates.workspace.kind(path) === 'file'),
      ];
    });
    return {
      ...build,
      inputs,
      parts: parts && (() => new Map([...parts()].filter(([path]) => !crates.isGenerated(path)))),
    };
  }

  #inContext(unit: Unit, root: Manifest): Unit {
    return getOrAdd(this.#units, unit, () => {
      const home = this.session.crates.nearestTo(unit.path);
      if (home === root || !home) return unit;
      const context = [`crate ${root.name.text}`, unit.context].filter(Boolean).join(', ');
      return { ...unit, context };
    });
  }

  readonly #faultsOf = cached((crate: Manifest) => faultsOfCrate(this.session.crates, crate));

  readonly #factsOf = cached((solution: Solution): Fact[] => [
    ...[...solution.members].flatMap(this.#faultsOf),
    ...faultsOfSolution(solution),
    {
      kind: 'gpr/crate',
      at: solution.root.name.span,
      manifest: solution.root,
      projectFiles: solution.projectFiles(),
      unknownCrates: solution.unknownCrates(),
      runsCommands: solution.runsCommands,
      usage: this.session.usage,
    },
  ]);

  #inputsOf(solution: Solution): string[] {
    return [
      ...[...solution.members].map(({ path }) => path),
      ...[...solution.pinnedFolders.values()].map((folder) => childPath(folder, MANIFEST)),
      ...solution.projectFiles(),
    ];
  }
}
