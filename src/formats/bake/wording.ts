// The clauses that bake's facts add to the words of the rules.

import { getOrAdd } from '../../ir/collections.js';
import type { Fact, Fix, Lookup, Particulars, Verdict } from '../../ir/facts.js';
import { type Source, type Span, textOf } from '../../ir/source.js';
import { listOf, plural, quote } from '../../ir/wording.js';
import { folderOf, leavesRoot, nameOf } from '../../workspace/paths.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { Use } from './inspect/substitute.js';
import type { SearchPath } from './lookup/search-path.js';
import type { Stranded } from './merge/heritage.js';
import { type Element, valueOf } from './model/element.js';
import { type Config, fullName, type Project } from './model/files.js';
import { CONFIG_KINDS } from './model/schema.js';
import { aKind, describeConfig, describeElement } from './names.js';
import type { Session } from './session.js';

type Details = Verdict & Particulars & Pick<Lookup, 'candidates'>;

const say = (because: string, remedy: string): Particulars => ({ because, remedy });

export const MISTAKES = {
  annotation: say('it takes no annotations', 'remove the line, or start it with "#"'),
  braceOnNextLine: say(
    'a block opens on the line of its element',
    'move "{" to the end of the line above',
  ),
  carriageReturns: say('it takes only LF and CRLF as line ends', 'save the file with LF line ends'),
  commentAfterComma: say(
    'no comment may follow a comma that continues a line',
    'move the comment above the statement, or remove the comma',
  ),
  crowdedBrace: say(
    '"{" must end its line, and "}" must stand alone',
    'put what the block holds, and its "}", on lines of their own',
  ),
  equalsSign: say(
    'a value follows its element or "label:" with no "="',
    'remove the "=", or write ":" after a label',
  ),
  foreignComment: say('comments start with "#"', 'write "#" instead'),
  missingComma: say('arguments are separated by commas', 'add a comma before it'),
  semicolon: say(
    'only the end of the line ends a statement',
    'remove it, or put the value in double quotes',
  ),
  singleQuotes: say('it has no single quotes', 'use double quotes'),
  strayBrace: say('no block is open', 'remove it, or add the "{" that it should close'),
  strayColon: say(
    'a colon must follow its label directly',
    'remove the space before the colon, or put the value in double quotes',
  ),
  trailingComma: say('another argument must follow a comma', 'remove the comma before it'),
  unclosedBlock: say('a block is still open', 'add the missing "}"'),
  unclosedString: say('the string is not closed on its line', 'add the closing quote'),
  unquoted: say('only a plain name may go without quotes', 'put the value in double quotes'),
};

export const CLAUSES = {
  brokenPattern: say(
    'it reads the text as a regular expression, and this one is malformed',
    'close the bracket, or put a backslash before it',
  ),
  endlessSubstitution: { because: 'substituting it never ends' },
  fromEnvironment: {
    outcome: 'unknown',
    because: 'it is empty unless the environment or --set gives it one (see bake.variables)',
  },
  injectAndInfix: say('infix is the old name of inject, and only one may be set', 'remove infix'),
  internalDefines: say('it is allowed only in DefaultToolchain', 'move it there'),
  needsLabel: { remedy: 'put its label in front, or remove it' },
  needsQuotes: (token: string): Particulars => ({
    because: `without quotes it is read as ${token === 'integer' ? 'an' : 'a'} ${token}`,
  }),
  notAProjectName: say(
    'a dependency is searched under the roots, so it holds no ":" or "../" and no "/" at either end',
    "use the name of the project's folder",
  ),
  noVariables: say(
    'dependencies are loaded before variables are substituted',
    'write the name out, and use an Adapt to choose between dependencies',
  ),
  oneChildOnly: (holder: string): Particulars => say(`${holder} takes only one`, 'join the two'),
  oneMainStep: say('a CustomConfig has one main step', 'move the others to PreSteps or PostSteps'),
  oneValueOnly: { expected: 'a single value' },
  outsideRoot: {
    outcome: 'unknown',
    because: 'the projects under it are not checked; list it in bake.roots to have it read',
  },
  parentElsewhere: say(
    'extends finds only configs of the same Project.meta',
    'correct the name, or define the parent in this file; projects share settings through an Adapt',
  ),
  pathTo: say(
    'pathTo takes projects of the build and folders directly under a root',
    'correct the name, or add a Dependency on the project',
  ),
  projectRequired: say(
    'an adapt file belongs to no project',
    'add project: with a name, __MAIN__ or __ALL__',
  ),
  secondBareValue: say('only one argument may go without a label', 'give the second its label'),
  setsRunOnce: {
    outcome: 'accepted',
    because: 'bake runs each Set once, from the top, so the first reads an empty value',
  },
  unclosedVariable: say('a "$(" is never closed', 'add the ")"'),
  valueAndCommand: say('a Set takes either value or cmd', 'remove one of the two'),
  wrongCase: {
    outcome: 'accepted',
    because: 'names are case-sensitive, so bake puts nothing in its place',
  },
} as const;

/** A fault that would stop bake, in a place where it does not look. */
export function excused(fact: Fact): Fact {
  const excuse = 'no build here reaches it, but bake stops as soon as one does';
  const because = fact.because ? `${fact.because}; ${excuse}` : excuse;
  return { ...fact, outcome: 'accepted', because };
}

export function addQuotes(at: Span): Fix {
  return { description: 'add quotes', safe: true, edits: [{ at, text: `"${textOf(at)}"` }] };
}

export function belongsIn(homes: readonly string[]): Particulars {
  return say(`it belongs in ${listOf(homes, 'or')}`, 'move it there');
}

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

export function stepNeverRuns({ element, parent, child }: Stranded): Fact {
  return {
    kind: 'lost-element',
    at: child.element.at,
    element: describeElement(element),
    from: describeConfig(parent),
    to: describeConfig(child),
    because: 'only a CustomConfig has a main step, so it never runs here',
    remedy: `put the step in PreSteps, or replace extends with a Dependency on ${quote(parent.name)}`,
    related: [{ at: element.at, message: 'the step' }],
  };
}

export function lostOnTheWay(lost: readonly [Stranded, ...Stranded[]], heir: Config): Fact {
  const [{ element, parent, child: gap }] = lost;
  return {
    kind: 'lost-element',
    at: heir.element.at,
    element: lost.length > 1 ? element.kind : describeElement(element),
    from: describeConfig(parent),
    to: describeConfig(heir),
    because: `${describeConfig(gap)} lies between them and cannot hold ${element.kind}`,
    remedy: `state it again in ${quote(heir.name)}, or make ${quote(gap.name)} ${aKind(parent.element)}`,
    related: [
      ...lost.map((one) => ({ at: one.element.at, message: 'set here' })),
      { at: gap.element.at, message: 'dropped here' },
    ],
  };
}

export function heldByNoTarget(element: Element, target: Config, others: number): Fact {
  return {
    kind: 'lost-element',
    at: element.at,
    element: describeElement(element),
    from: 'the adapt',
    to: describeConfig(target) + (others ? ` and ${plural(others, 'other target')}` : ''),
    because: `${others ? 'none of them can' : `${aKind(target.element)} cannot`} hold ${element.kind}`,
    remedy: 'name a config that can hold it, or delete it from the adapt',
    related: [{ at: target.element.at, message: 'the target' }],
  };
}
