import { groupBy, lazy } from '../../../../base/collections.js';
import { placeKey } from '../../../../base/source.js';
import type { Link, Unit, UnitId } from '../../../../model/units.js';
import type { UnitNode } from '../../../../syntax/tree.js';
import { referencesIn } from '../../../../syntax/walk.js';
import type { BakefileOptions } from '../../../options.js';
import type { Project, Template } from '../../model/project.js';
import type { Scope } from '../../model/scope.js';
import type { Module, Target } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import { dependenciesOf } from '../generate/dependencies.js';
import { Selection } from '../generate/selection.js';
import { Evaluator } from '../values/evaluator.js';
import { asWritten, effectiveIn, signatureOf } from './settings.js';

const DEFAULT_TOOLSET = 'gnu';

/** A toolset and a configuration. */
export interface Choice {
  readonly context: string;
  readonly selection: () => Selection;
}

/** Targets and modules as each toolset and configuration has them; the rest as it is written. */
export function unitsOf(project: Project, choices: readonly Choice[]): Unit[] {
  const inclusions = groupBy(project.inclusions, ({ at }) => at.path);
  const linksOfFile = (path: string): Link[] => {
    const distinct = new Map(inclusions.get(path)?.map((found) => [placeKey(found.at), found]));
    return [...distinct.values()]
      .filter(({ form }) => form !== 'plugin')
      .map(({ form, path, at }) => ({ kind: 'imports', label: form, to: fileId(path), at }));
  };
  const modulePaths = new Set(project.modules.map(({ path }) => path));
  const imported = [...project.files.values()].filter(
    ({ source }) => !modulePaths.has(source.path),
  );

  return [
    ...[...project.targets.values()].flatMap((target) => targetUnits(project, target, choices)),
    ...project.modules.flatMap((module) => moduleUnits(module, choices, linksOfFile(module.path))),
    ...[...project.templates.values(), ...project.configurations.values()].map((template) =>
      templateUnit(project, template),
    ),
    ...imported.map(({ source: { path }, statements }) => ({
      ...fileId(path),
      kind: 'imported file',
      at: { path },
      links: linksOfFile(path),
      effective: () => asWritten(statements),
    })),
  ];
}

/** The first toolset that the project names and the first configuration are the default. */
export function choicesOf(
  project: Project,
  named: readonly string[],
  options: BakefileOptions,
): Choice[] {
  const toolsets = options.toolset ? [options.toolset] : named.length ? named : [DEFAULT_TOOLSET];
  const all = project.configurationNames;
  const configs = options.config ? [options.config] : readsConfig(project) ? all : all.slice(0, 1);
  return toolsets.flatMap((toolset) =>
    configs.map((config) => ({
      context: `toolset ${toolset}, config ${config}`,
      selection: lazy(
        () => new Selection(project, new Evaluator({ toolset, config }), named.includes(toolset)),
      ),
    })),
  );
}

function readsConfig({ configurations, expressions }: Project): boolean {
  const references = expressions.flatMap(({ expression }) => referencesIn(expression));
  return (
    configurations.size > 0 || references.some((found) => nameOfReference(found).text === 'config')
  );
}

function targetUnits(project: Project, target: Target, choices: readonly Choice[]): Unit[] {
  const { name, kind, at, module, node } = target;
  const building = choices.filter(({ selection }) => selection().targets.has(name));
  return distinctChoices(target, [...new Set([...building, ...choices])]).map(
    ({ context, alsoIn, selection }) => ({
      name,
      path: at.path,
      kind,
      at,
      context,
      alsoIn,
      links: [
        { kind: 'inherits', label: 'module', to: fileId(module.path), at: module.at },
        ...baseLinks(project, node),
        ...dependencyLinks(selection(), target),
      ],
      effective: () => effectiveIn(selection(), target),
    }),
  );
}

function moduleUnits(module: Module, choices: readonly Choice[], links: readonly Link[]): Unit[] {
  const { path, kind } = module;
  return distinctChoices(module, choices).map(({ context, selection }) => ({
    ...fileId(path),
    kind,
    at: { path },
    context,
    links,
    effective: () => effectiveIn(selection(), module),
  }));
}

/** The first of each group of choices in which the scope comes out alike. */
function distinctChoices(
  scope: Scope,
  choices: readonly Choice[],
): (Choice & Pick<Unit, 'alsoIn'>)[] {
  if (choices.length === 1) return [...choices];
  const alike = groupBy(choices, ({ selection }) => signatureOf(selection(), scope));
  return [...alike.values()].map(([first, ...others]) => ({
    ...first,
    alsoIn: others.map(({ context }) => context),
  }));
}

function dependencyLinks(selection: Selection, target: Target): Link[] {
  return dependenciesOf(selection, target).map(({ item: { at }, name, named }) => {
    const to = { name, path: named?.at.path ?? '' };
    return { kind: 'imports', label: 'deps', to, at };
  });
}

function templateUnit(project: Project, template: Template): Unit {
  const { name, node } = template;
  return {
    ...idOf(project, template),
    kind: node.form,
    at: name.span,
    links: baseLinks(project, node),
    effective: () => asWritten(node.body),
  };
}

function fileId(path: string): UnitId {
  return { name: path, path };
}

/** Targets have a namespace of their own, and first claim to a name. */
export function idOf({ targets }: Project, { name: { text, span }, node }: Template): UnitId {
  return { name: targets.has(text) ? `${node.form}:${text}` : text, path: span.path };
}

function baseLinks(project: Project, node: UnitNode): Link[] {
  return (project.bases.get(node) ?? [])
    .filter(({ what, named }) => what === 'template' || named)
    .map(({ parent: { name, relation }, named }) => {
      const to = named ? idOf(project, named) : { name: name.text, path: '' };
      return { kind: 'inherits', label: named?.node.form ?? relation, to, at: name.span };
    });
}
