import { ROOT } from '../../base/paths.js';
import type { Format, FormatContext, PlannedBuild } from '../format.js';
import { projectFiles } from './load/discovery.js';
import { findRoots } from './load/roots.js';
import { patternCompiler, Session } from './load/session.js';
import { resolveBuild } from './resolve/build.js';
import { Units } from './resolve/units.js';

export type { Setting, TypedExternal } from './model/declarations.js';
export { GPR2_REFUSES, GPRBUILD_REFUSES, REFUSED, underEngine } from './model/engines.js';
export type { Circumstances, EngineFeature } from './model/facts.js';
export { isGeneratedConfig, type ProjectFile, stemOf } from './model/project-file.js';
export type { Project, Scope } from './model/project.js';
export type { Excuse, Flaw, Withheld } from './model/reasons.js';
export { needsLinking, type SourceFile } from './model/sources.js';
export { type Edge, isImport, isMembership, type ProjectTree } from './model/tree.js';
export type { Usage } from './model/usage.js';
export { isEmptyList, knownStringsOf, type Value } from './model/value.js';
export { mayNameUnknownProject, projectNamed } from './model/visibility.js';
export { endNameFix } from './syntax/lower.js';
export { dotted, folded, isOthers, literalOf } from './syntax/read.js';
export { attributeKey, attributesOf, canonicalName, SWITCHES } from './tables/attributes.js';
export { forbiddenIn, RESERVED_IN_GPRBUILD, titled } from './tables/words.js';

export const format: Format = { tool: 'gprbuild', plan };

async function plan(context: FormatContext): Promise<PlannedBuild[]> {
  const { workspace, options } = context;
  const projectPath = (options.gpr?.projectPath ?? []).map((folder) =>
    workspace.resolve(ROOT, folder),
  );
  const given = Object.entries(options.gpr?.externals ?? {});
  const externals = new Map(given.map(([name, text]) => [name, { text }]));

  const paths = projectFiles(context, [...projectPath, ROOT]);
  const session = new Session(context, await patternCompiler(context));
  const roots = findRoots(session, paths, projectPath);
  const units = new Units();
  return roots.paths.map((entry) => ({
    entry,
    resolve() {
      const root = session.file(entry);
      if (!root) return { facts: [], inputs: () => [entry], units: () => [] };
      const environment = { externals, search: { projectPath, rootFolder: root.folder } };
      return resolveBuild({ session, isStart: roots.isStart }, root, environment, units);
    },
  }));
}
