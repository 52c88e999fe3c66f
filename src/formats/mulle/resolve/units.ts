import { cached, lazy } from '../../../base/collections.js';
import { type Effective, fingerprintOf, type Link, type Unit } from '../../../model/units.js';
import { isEmbedded, isOwn, type Repository } from '../model/repository.js';
import { BUILD_SUFFIX, type System } from '../tables/names.js';
import type { Chain } from './chain.js';
import type { Resolution } from './resolution.js';
import { buildSettings, rootSettings } from './settings.js';

/** The project and its repositories on the first system, and again on each other where they differ. */
export function unitsOf(resolutions: ReadonlyMap<System, Resolution>): Unit[] {
  const unitsOn = cached(resolvedUnits);
  const defaults = new Map<string, Unit>();
  const likeness = cached(likenessOf);
  return [...resolutions].flatMap(([system, resolution], index) =>
    unitsOn(resolution).flatMap((unit) => {
      if (index === 0) defaults.set(unit.name, unit);
      const usual = index === 0 ? undefined : defaults.get(unit.name);
      const isAlike = usual && (usual === unit || likeness(usual) === likeness(unit));
      return isAlike ? [] : { ...unit, context: `system ${system}` };
    }),
  );
}

function likenessOf(unit: Unit): string {
  const settings = fingerprintOf(unit.effective().settings, ({ at }) => at.path);
  return JSON.stringify([unit.kind, settings, unit.links.map(({ to }) => to.name)]);
}

function resolvedUnits(resolution: Resolution): Unit[] {
  const { project, merged, lists, dependencies, chains, possible, fetched } = resolution;
  const path = project.entry;
  const importOf = ({ name, at, list }: Repository): Link => ({
    kind: 'imports',
    label: list.key,
    to: { name, path },
    at,
  });
  const repositoryUnit = (chain: Chain): Unit => {
    const { name } = chain;
    const dependency = dependencies.byName.get(name);
    const imports = lists.read(dependency?.list).named.map(importOf);
    const links = [...imports, ...inheritanceOf(chain, path)];
    const at = dependency?.repository.at ?? merged.folders.get(name + BUILD_SUFFIX) ?? { path };
    const kind = dependency ? 'repository' : 'unlisted repository';
    return { name, path, kind, at, links, effective: lazy(() => buildSettings(resolution, chain)) };
  };

  const embedded = fetched.filter(
    (line) => isEmbedded(line) && !dependencies.byName.has(line.name),
  );
  const embeddedNames = new Set(embedded.map(({ name }) => name));
  const embeddedUnit = ({ name, at }: Repository): Unit => {
    const effective = (): Effective => ({ settings: new Map(), losses: [] });
    return { name, path, kind: 'embedded repository', at, links: [], effective };
  };
  const links = fetched.filter(isOwn).map(importOf);
  const effective = lazy(() => rootSettings(resolution));
  return [
    { name: path, path, kind: 'project', at: { path }, links, effective },
    ...[...chains, ...possible.filter(({ name }) => !embeddedNames.has(name))].map(repositoryUnit),
    ...embedded.map(embeddedUnit),
  ];
}

/** The folders of other units that hand settings to the repository. */
function inheritanceOf({ name, layers }: Chain, path: string): Link[] {
  return layers.flatMap(({ files, skipped, dependency = path, name: label }): Link[] => {
    const [file] = files.values();
    if (!file?.folder || skipped || dependency === name) return [];
    return [{ kind: 'inherits', label, to: { name: dependency, path }, at: file.folder }];
  });
}
