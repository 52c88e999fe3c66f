// Why a config, project or path is not found.

import { groupBy, weaklyCached } from '../../../base/collections.js';
import { folderOf, leavesRoot, nameOf } from '../../../base/paths.js';
import type { Reason } from '../../../model/reasons.js';
import type { Workspace } from '../../../workspace/workspace.js';
import { valueOf } from '../model/element.js';
import type { Contents, Project } from '../model/project.js';
import type { Mention } from '../model/records.js';
import { CONFIG_KINDS } from '../tables/schema.js';

export type Absence = Pick<Mention, 'outcome' | 'reason' | 'candidates' | 'sought'>;

export function switchedOff({ contents }: Project, name: string): Reason | undefined {
  const config = contents && switchedOffConfigs(contents).get(name)?.[0];
  return config && { code: 'bake/switched-off', config };
}

const switchedOffConfigs = weaklyCached((contents: Contents) =>
  groupBy(
    contents.switchedOff.filter(({ kind }) => CONFIG_KINDS.includes(kind)),
    (config) => valueOf(config),
  ),
);

export function absentPath(workspace: Workspace, base: string, name: string): Absence {
  const path = workspace.resolve(base, name);
  return { ...whyAbsent(workspace, path, name), sought: { paths: [path] } };
}

function whyAbsent(workspace: Workspace, path: string, name: string): Absence {
  const variant = workspace.caseVariant(path);
  if (variant !== undefined) {
    const spelling = variant.slice(-name.length);
    const candidates = spelling.toLowerCase() === name.toLowerCase() ? [spelling] : [];
    return { candidates, reason: { code: 'case-differs', variant } };
  }
  if (workspace.isInSubmodule(path)) return { outcome: 'unknown', reason: 'bake/in-submodule' };
  if (workspace.isBehindDanglingLink(path))
    return { outcome: 'unknown', reason: 'bake/dangling-link' };
  if (!leavesRoot(path) && (workspace.isGitIgnored(path) || workspace.isGitIgnored(path, true))) {
    return { outcome: 'unknown', reason: 'bake/git-ignored' };
  }
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  return { candidates: workspace.list(folderOf(path)).map((entry) => folder + nameOf(entry.path)) };
}
