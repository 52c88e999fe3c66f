import type { RE2JS } from 're2js';
import { cached } from '../../base/collections.js';
import { ROOT } from '../../base/paths.js';
import type { Format, FormatContext, PlannedBuild } from '../format.js';
import { resolveBuild } from './build.js';
import { Units } from './explain/units.js';
import { projectFiles } from './load/discovery.js';
import { findRoots } from './load/roots.js';
import { Session } from './load/session.js';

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

/** The library takes long to load, and hardly any project calls the two functions that need it. */
async function patternCompiler({
  workspace,
  discovered,
}: FormatContext): Promise<Session['compilePattern']> {
  const isNeeded = discovered.some((path) => {
    const source = workspace.read(path);
    return typeof source !== 'string' && /\b(?:match|filter_out)\s{0,80}\(/i.test(source.text);
  });
  const library = isNeeded ? await import('re2js') : undefined;
  return cached((pattern): RE2JS | undefined => {
    try {
      return library?.RE2JS.compile(pattern);
    } catch {
      return undefined;
    }
  });
}
