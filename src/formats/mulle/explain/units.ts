import { cached, lazy } from '../../../base/collections.js';
import type { Effective, Link, Unit } from '../../../model/units.js';
import type { Place } from '../../../base/source.js';
import { BUILD_SUFFIX, type System } from '../names.js';
import type { Chain } from '../resolve/chain.js';
import { isEmbedded, isOwn, type Repository } from '../resolve/repository.js';
import type { Resolution } from '../resolve/resolution.js';
import { buildSettings, rootSettings } from './effective.js';

/** The project and its repositories on the first system, and again on each other where they differ. */
export function unitsOf(resolutions: ReadonlyMap<System, Resolution>): Unit[] {
  const unitsOn = cached(resolvedUnits);
  const defaults = new Map<string, Unit>();
  const fingerprint = cached(fingerprintOf);
  return [...resolutions].flatMap(([system, resolution], index) =>
    unitsOn(resolution).flatMap((unit) => {
      if (index === 0) defaults.set(unit.name, unit);
      const usual = index === 0 ? undefined : defaults.get(unit.name);
      const isAlike = usual && (usual === unit || fingerprint(usual) === fingerprint(unit));
      return isAlike ? [] : { ...unit, context: `system ${system}` };
    }),
  );
}

function fingerprintOf(unit: Unit): string {
  const settings = [...unit.effective().settings].map(([key, values]) => [
    key,
    values.map(({ text, at }) => [text, at.path]),
  ]);
  return JSON.stringify([unit.kind, settings, unit.links.map(({ to }) => to.name)]);
}

function resolvedUnits(resolution: Resolution): Unit[] {
  const { project, merged, dependencies, chains, possible, fetched } = resolution;
  const path = project.entry;
  const importOf = ({ name, at, list }: Repository): Link => ({
    kind: 'imports',
    label: list.key,
    to: { name, path },
    at,
  });
  const unit = (
    name: string,
    kind: string,
    at: Place,
    links: Link[],
    effective: () => Effective,
  ): Unit => ({
    name,
    path,
    kind,
    at,
    links,
    effective: lazy(effective),
  });
  const repositoryUnit = (chain: Chain): Unit => {
    const { name } = chain;
    const dependency = dependencies.byName.get(name);
    const list = dependency?.bootstrap?.fold(resolution.system).top.get('repositories');
    const links = [...resolution.listIn(list).named.map(importOf), ...inheritanceOf(chain, path)];
    const at = dependency?.repository.at ?? merged.folders.get(name + BUILD_SUFFIX) ?? { path };
    const kind = dependency ? 'repository' : 'unlisted repository';
    return unit(name, kind, at, links, () => buildSettings(resolution, chain));
  };

  const embedded = fetched.filter(
    (line) => isEmbedded(line) && !dependencies.byName.has(line.name),
  );
  const embeddedNames = new Set(embedded.map(({ name }) => name));
  const nothing = (): Effective => ({ settings: new Map(), dropped: [] });
  return [
    unit(path, 'project', { path }, fetched.filter(isOwn).map(importOf), () =>
      rootSettings(resolution),
    ),
    ...[...chains, ...possible.filter(({ name }) => !embeddedNames.has(name))].map(repositoryUnit),
    ...embedded.map(({ name, at }) => unit(name, 'embedded repository', at, [], nothing)),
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
