import { weaklyCached } from '../../../base/collections.js';
import { LimitExceeded } from '../../../base/limits.js';
import type { Source } from '../../../base/source.js';
import { parse } from '../../../syntax/parse.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { Link, Location } from '../model/project-file.js';
import { language } from '../syntax/language.js';
import { hasFixedShape, holdsPlaceholder, TEMPLATE_ENDING } from '../syntax/placeholders.js';

/** The template of the first of these missing project files that has one. */
export function templateOf(workspace: Workspace, paths: readonly string[]): string | undefined {
  return paths
    .map((path) => path + TEMPLATE_ENDING)
    .find((path) => workspace.kind(path) === 'file');
}

/** A template need not be a project file yet, so what is wrong with its syntax is never reported. */
export function canStandIn(workspace: Workspace, template: string): boolean {
  const source = workspace.read(template);
  return typeof source !== 'string' && isUsable(source);
}

const isUsable = weaklyCached((source: Source): boolean => {
  try {
    const { tree, faults } = parse(source, language);
    return faults.length === 0 && hasFixedShape(tree);
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return false;
    throw thrown;
  }
});

/** The link as it is recorded if it leads to a template, or is itself left open by one. */
export function mindingTemplates(link: Link): Link {
  const { clause, found, target, fact } = link;
  if (holdsPlaceholder(clause.written, clause.at)) {
    const sought = { isSilent: true };
    const open: Location['fact'] = { ...fact, outcome: 'unknown', reason: undefined, sought };
    return { ...link, fact: open };
  }
  if (found !== undefined || !target?.isTemplate) return link;
  const reason = { code: 'gpr/read-from-template', template: target.path } as const;
  return { ...link, fact: { ...fact, outcome: 'unknown', reason } };
}
