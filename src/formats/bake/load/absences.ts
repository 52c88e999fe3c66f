// Why a config, project or path is not found.

import { getOrAdd } from '../../../base/collections.js';
import type { Fact, Lookup, Particulars } from '../../../model/facts.js';
import type { Verdict } from '../../../model/verdict.js';
import type { Source } from '../../../base/source.js';
import { listOf, quote } from '../../../base/text.js';
import { folderOf, leavesRoot, nameOf } from '../../../base/paths.js';
import type { Workspace } from '../../../workspace/workspace.js';
import type { Use } from '../resolve/inspect/substitute.js';
import type { SearchPath } from './search-path.js';
import { valueOf } from '../model/element.js';
import { type Config, fullName, type Project } from './files.js';
import { CONFIG_KINDS } from '../tables/schema.js';
import type { Session } from '../resolve/session.js';
import { say } from '../wording/clauses.js';

type Details = Verdict & Particulars & Pick<Lookup, 'candidates'>;

export function switchedOff({ contents }: Project, name: string): Particulars | undefined {
  const config = contents?.switchedOff.find(
    (element) => CONFIG_KINDS.includes(element.kind) && valueOf(element) === name,
  );
  if (!config) return undefined;
  return {
    ...say('it deletes a config that has default: off', 'remove default: off from the config'),
    related: [{ at: config.at, message: 'switched off here' }],
  };
}

const quotedNames = new WeakMap<Project, readonly string[]>();

function configsOf(project: Project): readonly string[] {
  return getOrAdd(quotedNames, project, () => [...project.configsByName.keys()].map(quote));
}

export function noSuchConfig(project: Project): Particulars {
  return { because: `project ${quote(project.name)} has only ${listOf(configsOf(project))}` };
}

export function noDefaultConfig(project: Project): Particulars {
  const names = listOf(configsOf(project), 'or');
  return say(
    'its Project has no default:',
    `add config: with ${names}, or a default: in ${quote(project.path)}`,
  );
}

export function noSuchMain(
  projects: readonly Project[],
  name: string,
): Particulars & { what: string } {
  const [off] = projects.flatMap((project) => switchedOff(project, name) ?? []);
  const what = projects.length > 0 ? 'main config' : 'collection';
  return { what, remedy: 'correct bake.mainConfig', ...off };
}

export function nameTaken({ folder }: Project): Particulars {
  return say(
    `the build already has ${quote(folder)}, and can have only one project of a name`,
    'rename one of the two folders',
  );
}

export function notUnderRoots(
  session: Session,
  searchPath: SearchPath,
  name: string,
  fileName: string,
): Details {
  const sought = { ending: `${name}/${fileName}` };
  return { ...whyNotUnderRoots(session, searchPath, name, fileName), sought };
}

function whyNotUnderRoots(
  { discovered }: Session,
  searchPath: SearchPath,
  name: string,
  fileName: string,
): Details {
  const elsewhere = discovered.find((path) => `/${path}`.endsWith(`/${name}/${fileName}`));
  const where = elsewhere && `${quote(folderOf(elsewhere))} is beyond the roots of this build`;
  if (!searchPath.isExhaustive) {
    const advice = 'what it could change is not checked (see bake.roots)';
    return { outcome: 'unknown', because: where ? `${where}, so ${advice}` : advice };
  }
  if (where) return say(where, 'add a root for it, or raise the depth of one');
  const candidates = searchPath.namesOf(fileName);
  const differsByCase = candidates.some((other) => other.toLowerCase() === name.toLowerCase());
  const roots = listOf(
    searchPath.roots.list.map(({ folder }) => quote(folder)),
    'or',
  );
  const because = differsByCase ? 'only the letter case differs' : `it is not under ${roots}`;
  return { candidates, because };
}

export function absentPath(workspace: Workspace, base: string, name: string): Details {
  const path = workspace.resolve(base, name);
  return { ...whyAbsent(workspace, path, name), sought: { paths: [path] } };
}

/** A source whose absence is no fault as far as one revision shows. A step of `makers` may write it. */
export function excusedSource(path: string, makers: readonly string[]): Details {
  return { outcome: 'unknown', sought: { paths: [path], makers, isSilent: true } };
}

function whyAbsent(workspace: Workspace, path: string, name: string): Details {
  const variant = workspace.caseVariant(path);
  const folder = name.slice(0, name.lastIndexOf('/') + 1);
  if (variant !== undefined) {
    const spelling = variant.slice(-name.length);
    const candidates = spelling.toLowerCase() === name.toLowerCase() ? [spelling] : [];
    return { candidates, because: `only the letter case differs from ${quote(variant)}` };
  }
  if (workspace.isInSubmodule(path)) {
    return { outcome: 'unknown', because: 'it lies in a submodule, which may not be checked out' };
  }
  if (workspace.isBehindDanglingLink(path)) {
    return { outcome: 'unknown', because: 'it lies behind a link whose target is not there yet' };
  }
  if (!leavesRoot(path) && (workspace.isGitIgnored(path) || workspace.isGitIgnored(path, true))) {
    return { outcome: 'unknown', because: 'git ignores it, so it may be made before bake runs' };
  }
  return { candidates: workspace.list(folderOf(path)).map((entry) => folder + nameOf(entry.path)) };
}

export function absentSource({ workspace, options }: Session, base: string, name: string): Details {
  const details = absentPath(workspace, base, name);
  const ignoresCase = options.os === 'Windows' || options.os === 'Mac';
  if (ignoresCase && workspace.caseVariant(workspace.resolve(base, name)) !== undefined) {
    return { ...details, outcome: 'accepted' };
  }
  if (!name.includes('\\') || details.outcome) return details;
  return say('in a pattern, a backslash separates no folders', 'write "/" instead');
}

export function notASource(endings: readonly string[]): Particulars & { exists: true } {
  return {
    exists: true,
    because: `the toolchain compiles only files that end in ${endings.join(' ')}`,
    remedy: 'remove it from Files, or list its ending in SrcFileEndings',
  };
}

export function spoiltByBom(source: Source): Fact {
  return {
    kind: 'missing-path',
    at: source.span(0, source.lineText(1).length),
    what: 'root',
    name: `\ufeff${source.lineText(1).split('#')[0]?.trim() ?? ''}`,
    ...say('it reads the byte-order mark as part of the first line', 'save the file without a BOM'),
    fix: { description: 'remove the byte-order mark', safe: true, edits: [], removesBom: true },
  };
}

export function outsideBuild(
  { name: variable, operands, isMandatory }: Use,
  what: string,
  name: string,
  main: Config | undefined,
): Details & Lookup {
  const written = `$(${[variable, ...operands].join(', ')})`;
  const isMalformed = what === 'variable';
  const fault = isMalformed
    ? 'OutputDir takes a project and a config'
    : `it is not in the build${main ? ` of ${quote(fullName(main))}` : ''}`;
  return {
    what,
    name: isMalformed ? written : name,
    outcome: isMandatory ? undefined : 'accepted',
    because: isMandatory ? fault : `${fault}, so bake leaves ${quote(written)} empty`,
    remedy: isMalformed ? 'name both, or neither' : 'correct the name, or add a Dependency on it',
  };
}
