import type { Fact } from '../../../model/facts.js';
import type { Span } from '../../../base/source.js';
import { quote } from '../../../base/text.js';
import type { Engine } from '../engines.js';
import type { Project } from '../eval/project.js';
import { isEmptyList } from '../eval/value.js';
import { forbiddenIn, titled } from '../tables/words.js';
import { BECAUSE } from '../wording.js';

interface Loss {
  readonly element: string;
  readonly from: Project;
  readonly at: Span;
  readonly because: string;
  readonly remedy: string;
}

/** What a base sets in a way that looks as if it reached the extending project, and does not. */
export function lostElements(project: Project, engine: Engine): Fact[] {
  if (!project.base || project.kind === 'abstract') return [];
  const losses = project.file.isAggregate
    ? forbiddenPackages(project)
    : [
        ...folders(project),
        ...libraryKind(project),
        ...(engine === 'gpr2' ? [] : linkerOptions(project)),
      ];
  return losses.map(({ from, at, ...loss }) => ({
    kind: 'lost-element',
    at: project.file.name.span,
    from: `${from.kind} project ${from.name}`,
    to: `project ${project.name}`,
    related: [{ at, message: 'set here' }],
    ...loss,
  }));
}

/** The bases up to the first that has sources, and so has its own use for what it sets. */
function abstractBases({ chain }: Project): readonly Project[] {
  const end = chain.findIndex((base, index) => index > 0 && base.kind !== 'abstract');
  return chain.slice(1, end < 0 ? undefined : end);
}

function notInherited(
  project: Project,
  name: string,
  bases: readonly Project[],
  instead: string,
): Loss[] {
  const from = bases.find((base) => base.own(name));
  const setting = from?.own(name);
  if (!from || !setting || project.own(name)) return [];
  const element = titled(name);
  const remedy = `add "for ${element} use ${from.name}'${element};"`;
  return [
    { element, from, at: setting.statement.span, because: BECAUSE.notInherited(instead), remedy },
  ];
}

function folders(project: Project): Loss[] {
  const bases = abstractBases(project);
  return [
    ...notInherited(project, 'object_dir', bases, "objects go to the project's own folder"),
    ...(project.isLibrary
      ? []
      : notInherited(project, 'exec_dir', bases, 'executables go to the object folder')),
  ];
}

function libraryKind(project: Project): Loss[] {
  const bases = project.chain.slice(1);
  const kind = bases.find((base) => base.own('library_kind'))?.choice('library_kind');
  if (!project.isLibrary || kind === undefined || kind === 'static') return [];
  return notInherited(
    project,
    'library_kind',
    bases,
    `the library is static and not ${quote(kind)}`,
  );
}

function linkerOptions(project: Project): Loss[] {
  const scope = project.package('linker');
  const setting = scope?.settings.get('linker_options');
  if (
    !scope ||
    !setting ||
    isEmptyList(setting.value) ||
    !abstractBases(project).includes(scope.owner)
  )
    return [];
  const from = scope.owner;
  const remedy = `add "package Linker renames ${from.name}.Linker;"`;
  return [
    {
      element: 'Linker_Options',
      from,
      at: setting.statement.span,
      because: BECAUSE.linkerOptionsLost,
      remedy,
    },
  ];
}

function forbiddenPackages(project: Project): Loss[] {
  return [...forbiddenIn(project.kind).packages].flatMap((name) => {
    const scope = project.package(name);
    if (!scope || scope.owner === project || scope.settings.size === 0) return [];
    return {
      element: `package ${titled(name)}`,
      from: scope.owner,
      at: (scope.node.name ?? scope.node).span,
      because: BECAUSE.packageMeansNothing(project.kind),
      remedy:
        name === 'compiler'
          ? "use Builder'Global_Compilation_Switches, or set it in the members"
          : 'set it in the members',
    };
  });
}
