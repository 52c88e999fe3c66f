import { ROOT } from '../../base/paths.js';
import type { Format, FormatContext, PlannedBuild } from '../format.js';
import { openCrates } from './load/alire/discovery.js';
import { lookAlike, narrowsBuilds, projectFiles } from './load/discovery.js';
import { findRoots } from './load/roots.js';
import { patternCompiler, Session } from './load/session.js';
import { CratePlanner } from './resolve/alire/plan.js';
import { resolveBuild } from './resolve/build.js';
import { viewsOf } from './resolve/confinement/views.js';
import { Units } from './resolve/units.js';

export type { NotGenerated } from './model/alire/facts.js';
export type { Setting, TypedExternal } from './model/declarations.js';
export { GPR2_REFUSES, GPRBUILD_REFUSES, REFUSED, underEngine } from './model/engines.js';
export type { Circumstances, EngineFeature } from './model/facts.js';
export { Naming } from './model/naming.js';
export { isGeneratedConfig, type ProjectFile, stemOf } from './model/project-file.js';
export type { Project, Scope } from './model/project.js';
export type { Excuse, Flaw, Withheld } from './model/reasons.js';
export { needsLinking, type SourceFile } from './model/sources.js';
export { compiledSources, languagesOf, mainsOf, type SwitchList } from './model/switches.js';
export { type Edge, isImport, isMembership, type ProjectTree } from './model/tree.js';
export type { Usage } from './model/usage.js';
export { isEmptyList, knownStringsOf, originOf, type Value } from './model/value.js';
export { mayNameUnknownProject, projectNamed } from './model/visibility.js';
export { endNameFix } from './syntax/lower.js';
export { declaredType, dotted, folded, isOthers, keyDeclaredBy, literalOf } from './syntax/read.js';
export { MANIFEST_KEYS, SWITCHES_VARIABLE } from './tables/alire.js';
export { attributeKey, attributesOf, canonicalName, SWITCHES } from './tables/attributes.js';
export { type Home, homeOf } from './tables/homes.js';
export { GCC_LANGUAGES, TAKES_OPERAND } from './tables/switches.js';
export { forbiddenIn, RESERVED_IN_GPRBUILD, titled } from './tables/words.js';

export const format: Format = {
  tool: 'gprbuild',
  plan,
  lookAlike,
  confinement: { isPlainFocus: narrowsBuilds, viewsOf },
};

async function plan(found: FormatContext): Promise<PlannedBuild[]> {
  const { context, crates, manifests } = await openCrates(found);
  const { workspace, options } = context;
  const projectPath = (options.gpr?.projectPath ?? []).map((folder) =>
    workspace.resolve(ROOT, folder),
  );
  const given = Object.entries(options.gpr?.externals ?? {});
  const externals = new Map(given.map(([name, text]) => [name, { text }]));

  const paths = projectFiles(context, [...projectPath, ROOT]);
  const session = new Session(context, crates, await patternCompiler(context));
  const roots = findRoots(session, paths, projectPath);
  const units = new Units();
  const planner = new CratePlanner(session);
  const entries = planner.entries(roots.paths, paths);
  const builds = entries.map((entry): PlannedBuild => ({
    entry,
    resolve() {
      const root = session.file(entry);
      const environment = { externals, search: { projectPath, rootFolder: root?.folder ?? ROOT } };
      return planner.build(entry, environment, (own) =>
        root
          ? resolveBuild({ session, isStart: roots.isStart }, root, own, units)
          : { facts: [], inputs: () => [entry], units: () => [] },
      );
    },
  }));
  return [...builds, ...planner.checks(entries, manifests)];
}
