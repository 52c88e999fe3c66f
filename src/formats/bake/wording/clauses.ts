// The clauses that bake's facts add to the words of the rules.

import type { Fact, Fix, Particulars } from '../../../model/facts.js';
import { type Span, textOf } from '../../../base/source.js';
import { listOf } from '../../../base/text.js';

export const say = (because: string, remedy: string): Particulars => ({ because, remedy });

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
