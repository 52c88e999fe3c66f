import { groupBy, lazy } from '../../../base/collections.js';
import type { Link, Unit, UnitId } from '../../../model/units.js';
import { placeKey } from '../../../base/source.js';
import type { Parent } from '../../../syntax/tree.js';
import type { BakefileOptions } from '../../options.js';
import { Selection } from '../generate/selection.js';
import type { Definition, Project } from '../model/project.js';
import type { Module, Scope, Target } from '../model/scope.js';
import { nameOfReference, referencesIn } from '../syntax/access.js';
import { plainText } from '../values/item.js';
import { asWritten } from './as-written.js';
import { effectiveIn, signatureOf } from './settings.js';

const DEFAULT_TOOLSET = 'gnu';

interface Variant {
  readonly context: string;
  readonly selection: () => Selection;
}

/** Targets and modules as each toolset and configuration has them; the rest as it is written. */
export function unitsOf(
  project: Project,
  toolsets: readonly string[],
  options: BakefileOptions,
): Unit[] {
  const variants = variantsOf(project, toolsets, options);
  const inclusions = groupBy(project.inclusions, ({ at }) => at.path);
  const linksOfFile = (path: string): Link[] => {
    const distinct = new Map(inclusions.get(path)?.map((found) => [placeKey(found.at), found]));
    return [...distinct.values()]
      .filter(({ form }) => form !== 'plugin')
      .map(({ form, path, at }) => ({
        kind: 'imports',
        label: form,
        to: { name: path, path },
        at,
      }));
  };
  const modulePaths = new Set(project.modules.map(({ path }) => path));
  const imported = [...project.files.values()].filter(
    ({ source }) => !modulePaths.has(source.path),
  );

  return [
    ...[...project.targets.values()].flatMap((target) => targetUnits(project, target, variants)),
    ...project.modules.flatMap((module) => moduleUnits(module, variants, linksOfFile(module.path))),
    ...[...project.templates.values(), ...project.configurations.values()].map((definition) =>
      definitionUnit(project, definition),
    ),
    ...imported.map(({ source: { path }, statements }) => ({
      name: path,
      path,
      kind: 'imported file',
      at: { path },
      links: linksOfFile(path),
      effective: () => asWritten(statements),
    })),
  ];
}

/** The first toolset that the project names and the first configuration are the default. */
function variantsOf(
  project: Project,
  named: readonly string[],
  options: BakefileOptions,
): Variant[] {
  const toolsets = options.toolset ? [options.toolset] : named.length ? named : [DEFAULT_TOOLSET];
  const all = project.configurationNames;
  const configs = options.config ? [options.config] : readsConfig(project) ? all : all.slice(0, 1);
  return toolsets.flatMap((toolset) =>
    configs.map((config) => ({
      context: `toolset ${toolset}, config ${config}`,
      selection: lazy(() => new Selection(project, { toolset, config }, named.includes(toolset))),
    })),
  );
}

function readsConfig({ configurations, expressions }: Project): boolean {
  const references = expressions.flatMap(({ expression }) => referencesIn(expression));
  return (
    configurations.size > 0 || references.some((found) => nameOfReference(found).text === 'config')
  );
}

function targetUnits(project: Project, target: Target, variants: readonly Variant[]): Unit[] {
  const { name, kind, at, module, node } = target;
  const building = variants.filter(({ selection }) => selection().targets.has(name));
  return distinctVariants(target, [...new Set([...building, ...variants])]).map(
    ({ context, selection }) => ({
      name,
      path: at.path,
      kind,
      at,
      context,
      links: [
        {
          kind: 'inherits',
          label: 'module',
          to: { name: module.path, path: module.path },
          at: module.at,
        },
        ...baseLinks(project, node.parents, project.templates),
        ...dependencyLinks(selection(), target),
      ],
      effective: () => effectiveIn(selection(), target),
    }),
  );
}

function moduleUnits(module: Module, variants: readonly Variant[], links: readonly Link[]): Unit[] {
  const { path, kind } = module;
  return distinctVariants(module, variants).map(({ context, selection }) => ({
    name: path,
    path,
    kind,
    at: { path },
    context,
    links,
    effective: () => effectiveIn(selection(), module),
  }));
}

/** The first of each group of variants in which the scope comes out alike. */
function distinctVariants(scope: Scope, variants: readonly Variant[]): Variant[] {
  if (variants.length === 1) return [...variants];
  const alike = groupBy(variants, ({ selection }) => signatureOf(selection(), scope));
  return [...alike.values()].map(([first]) => first);
}

function dependencyLinks({ evaluator, project }: Selection, target: Target): Link[] {
  return evaluator.itemsOf(target, 'deps').flatMap((item) => {
    const name = plainText(item);
    if (name === undefined) return [];
    const to = { name, path: project.targets.get(name)?.at.path ?? '' };
    return [{ kind: 'imports', label: 'deps', to, at: item.at }];
  });
}

function definitionUnit(project: Project, definition: Definition): Unit {
  const { name, node } = definition;
  const siblings = node.form === 'template' ? project.templates : project.configurations;
  const parents = node.parents.filter(
    ({ name: { text } }) => node.form === 'template' || siblings.has(text),
  );
  return {
    ...idOf(project, definition),
    kind: node.form,
    at: name.span,
    links: baseLinks(project, parents, siblings),
    effective: () => asWritten(node.body),
  };
}

/** Targets have a namespace of their own, and first claim to a name. */
function idOf({ targets }: Project, { name: { text, span }, node }: Definition): UnitId {
  return { name: targets.has(text) ? `${node.form}:${text}` : text, path: span.path };
}

function baseLinks(
  project: Project,
  parents: readonly Parent[],
  definitions: ReadonlyMap<string, Definition>,
): Link[] {
  return parents.map(({ name, relation }) => {
    const base = definitions.get(name.text);
    const to = base ? idOf(project, base) : { name: name.text, path: '' };
    return { kind: 'inherits', label: base?.node.form ?? relation, to, at: name.span };
  });
}
