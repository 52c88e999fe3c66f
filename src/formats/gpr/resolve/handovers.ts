import type { Fact } from '../../../model/facts.js';
import type { Handover } from '../../../model/losses.js';
import type { Reason } from '../../../model/reasons.js';
import type { Engine } from '../model/engines.js';
import type { Project } from '../model/project.js';
import { isEmptyList } from '../model/value.js';
import { forbiddenIn, titled } from '../tables/words.js';
import { asLoss, leftBehind, type LostSetting, notInherited } from './losses.js';

/** The losses where a base sets something in a way that looks as if it reached the project. */
export function handovers(project: Project, engine: Engine): Fact[] {
  if (!project.base || project.kind === 'abstract') return [];
  if (project.file.isAggregate) return unusedPackages(project);
  const linker = engine === 'gpr2' ? undefined : project.package('linker');
  const options = linker?.settings.get('linker_options');
  const lost = [
    ...notInherited(project),
    ...(linker && options ? leftBehind(project, linker, options) : []),
  ];
  return lost.flatMap((one) => {
    const reason = surpriseIn(project, one);
    const handover = handoverOf(titled(one.setting.name), one.scope.owner, project);
    return reason ? { kind: 'loss', ...asLoss(one), handover, reason } : [];
  });
}

function handoverOf(element: string, from: Project, to: Project): Handover {
  return {
    element,
    from: `${from.kind} project ${from.name}`,
    to: `project ${to.name}`,
    at: to.file.name.span,
  };
}

function surpriseIn(project: Project, { scope, setting }: LostSetting): Reason | undefined {
  const { owner } = scope;
  const { name, value, statement } = setting;
  const where = { base: owner.name, at: statement.span };
  if (!scope.name && project.nearest(name) !== setting) return undefined;
  if (name === 'library_kind') {
    const kind = owner.choice(name) ?? 'static';
    return project.isLibrary && kind !== 'static'
      ? { code: 'gpr/kind-withheld', kind, ...where }
      : undefined;
  }
  // A base with sources has its own use for what it sets, and for what it gets.
  const between = project.chain.slice(1, project.chain.indexOf(owner) + 1);
  if (between.some(({ kind }) => kind !== 'abstract')) return undefined;
  if (name === 'object_dir' || (name === 'exec_dir' && !project.isLibrary))
    return { code: 'gpr/folder-withheld', attribute: name, ...where };
  return name === 'linker_options' && !isEmptyList(value)
    ? { code: 'gpr/options-withheld', ...where }
    : undefined;
}

function unusedPackages(project: Project): Fact[] {
  const qualifier = project.kind;
  return [...forbiddenIn(qualifier).packages].flatMap((packageName) => {
    const scope = project.package(packageName);
    if (!scope || scope.owner === project || scope.settings.size === 0) return [];
    const at = (scope.node.name ?? scope.node).span;
    const code = 'gpr/package-unused';
    return {
      kind: 'loss',
      key: packageName,
      values: [],
      at,
      why: { code, qualifier },
      handover: handoverOf(`package ${titled(packageName)}`, scope.owner, project),
      reason: { code, qualifier, packageName, base: scope.owner.name, at },
    };
  });
}
