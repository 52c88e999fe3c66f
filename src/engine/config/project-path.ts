import { foldersIn } from '../../host/native.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Config } from './config.js';

/** Adds the folders of a GPR_PROJECT_PATH, whose relative ones count from `currentFolder`. */
export function withProjectPath(
  config: Config,
  workspace: Workspace,
  variable: string | undefined,
  currentFolder: string,
): Config {
  const searched = foldersIn(variable, currentFolder).map((folder) => workspace.fromNative(folder));
  const projectPath = [...(config.gpr?.projectPath ?? []), ...searched];
  return { ...config, gpr: { ...config.gpr, projectPath } };
}
