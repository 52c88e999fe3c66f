import type { Fact, FactOf, Facts, Lookup, Particulars } from '../../model/facts.js';
import { isSpan, type Place, placeKey, type Span, textOf } from '../../base/source.js';
import type { Name, Reference } from '../../syntax/tree.js';
import { listOf, quote } from '../../base/text.js';
import type { Edge } from './cycles.js';
import { ownersOf, TARGET_TYPES } from './model/properties.js';
import { isReadByAccident, type Scope, type Target } from './model/scope.js';
import { guardsOf, type Variable } from './model/variable.js';
import { nameOfReference } from './syntax/access.js';

// What Bakefile adds to the findings of the rules that all formats share.

export function describe({ kind, name }: Scope): string {
  return `${kind} ${quote(name)}`;
}

/** Names the target, if the fault lies in text outside it: a template, or a module's variable. */
export function arisingIn(fact: Fact, target: Target | undefined): Fact {
  if (!target || isOwnText(target, fact.at)) return fact;
  const origin = `this arises in ${describe(target)}`;
  return {
    ...fact,
    because: fact.because ? `${fact.because} (${origin})` : origin,
    related: [...(fact.related ?? []), { at: target.at, message: 'the target that it arises in' }],
  };
}

function isOwnText({ node, guard }: Target, at: Place): boolean {
  const conditions = guardsOf(guard).map(({ expression }) => expression.span);
  return [node.span, ...conditions].some((span) => contains(span, at));
}

function contains(outer: Span, inner: Place): boolean {
  return (
    isSpan(inner) &&
    inner.path === outer.path &&
    inner.start >= outer.start &&
    inner.end <= outer.end
  );
}

export function describeOwners(owners: readonly string[]): string {
  const types = owners.filter((owner) => TARGET_TYPES.has(owner));
  const targets = types.length === TARGET_TYPES.size ? 'targets' : `${listOf(types)} targets`;
  const others = owners.filter((owner) => !TARGET_TYPES.has(owner)).map((owner) => `${owner}s`);
  return listOf(types.length > 0 ? [targets, ...others] : others);
}

export const MODULE_RUNS_AGAIN: Particulars = {
  because: "Bakefile does not count a module's own file as imported, and runs it a second time",
};

export const LEGACY_INCLUDE: Particulars = {
  because: 'that file is XML for Bakefile 0.2, which later versions cannot read',
  remedy: 'rewrite that file in the language of Bakefile 1.x',
};

export const NEEDED_BY_FILE_LIST: Particulars = {
  because:
    'a file list needs its variables at the moment it runs, although the manual lets them come later',
  remedy: 'define it before the file list; for a template, in the module or in a base template',
};

export const UNLISTED_CONFIGURATION: Particulars = {
  because: 'makefiles ignore "configurations", but Bakefile would stop for Visual Studio',
};

export const NEVER_LOOKS: Particulars = {
  because: 'Bakefile does not look, and writes it into the build all the same',
};

export const TYPE_FAULTS = {
  list: { because: 'it is a list', expected: 'one item, in quotes if it holds spaces' },
  joinedList: {
    because: 'a list cannot be joined to other text',
    expected: 'the list on its own, or write out each item',
  },
  notBoolean: { expected: 'true, false (both without quotes) or a comparison' },
  bareBoolean: { because: 'true and false are booleans, not text', expected: 'quotes around it' },
  notOneWord: {
    because: 'it must be one word, with nothing joined to it',
    expected: 'a plain word, or a variable that holds one',
  },
  twoAnchors: {
    because: 'one path cannot be put inside another',
    expected: 'one anchor, at the start',
  },
} satisfies Record<string, Partial<FactOf<'invalid-value'>>>;

export function differsInCase(variant: string): Particulars {
  return { because: `only the letter case differs from ${quote(variant)}` };
}

export function notInSrcdir(form: string): Particulars {
  return { because: `${form} starts from the folder of this file, not from srcdir` };
}

export function duplicate(what: string, second: Span, first: Span): Particulars {
  if (placeKey(first) === placeKey(second)) {
    return {
      because: 'this file runs more than once, in modules that do not share the import',
      remedy: 'include it once, from a module above all that need it',
    };
  }
  return what === 'target'
    ? { because: 'an id must be unique in the whole project, whatever conditions stand around it' }
    : { because: `all modules share one set of ${what}s` };
}

export function unknownBase(
  what: string,
  child: Name,
  later: Name | undefined,
  isTarget: boolean,
): Particulars {
  if (later === child)
    return { because: `a ${what} cannot be its own base`, remedy: 'remove the base' };
  if (later) {
    return {
      because: `a ${what} must be defined before it is named`,
      remedy: `move the ${what} up, or import its file earlier; a submodule runs after its whole parent`,
      related: [{ at: later.span, message: 'defined only here' }],
    };
  }
  return isTarget && what === 'template'
    ? {
        because: 'that is a target, and only templates can be bases',
        remedy: 'use "deps" to link with it, or move the common part into a template',
      }
    : {};
}

export function unknownPrefix(scope: Scope): Particulars & Pick<Lookup, 'what'> {
  return scope.kind === 'module'
    ? { what: 'target', because: 'a prefix names a target that this module has defined above' }
    : {
        what: 'file',
        because: `a prefix names a file that ${describe(scope)} has listed above, spelt as it is there`,
        remedy: 'list the file first; for another target, start the prefix with "::"',
      };
}

export function nothingToExtend(name: string, scope: Scope): Particulars {
  const owners = ownersOf(name);
  if (owners.length === 0) {
    return {
      because: '+= needs a value to extend',
      remedy: 'correct the name, or set it with = first',
    };
  }
  if (scope.kind === 'file') {
    return {
      because: 'a single file has no such property, although the manual shows one',
      remedy: 'set it for the whole target, or move the file into a library of its own',
    };
  }
  return {
    because: `it is a property of ${describeOwners(owners)}, which a ${scope.kind} cannot extend`,
    remedy: 'move the statement to where the property exists',
  };
}

export function undefinedReference(reference: Reference, scope: Scope): Particulars | undefined {
  const name = nameOfReference(reference).text;
  const [stem = ''] = name.split(/[./-]/);
  if (!textOf(reference.span).includes('(') && stem !== name && scope.lookup(stem)) {
    return {
      because: 'without parentheses, the whole word is the name',
      remedy: `write $(${stem})${name.slice(stem.length)}`,
    };
  }
  const owners = ownersOf(name);
  if (owners.length > 0) {
    return {
      because: `it is a property of ${describeOwners(owners)}, and this is looked up in a ${scope.kind}`,
    };
  }
  return /^[A-Z][A-Z\d_]+$/.test(name)
    ? {
        remedy: `define it; for a variable of make or MSBuild, write '$(${name})' in single quotes`,
      }
    : undefined;
}

export function recursion({ from, at }: Edge<Variable>, length: number): Particulars {
  const because = 'a reference stands for the final value of a variable, not the one before';
  const isInValue = contains(from.last.expression.span, at);
  if (length > 1) return {};
  if (!isInValue) return { because };
  return { because, remedy: `to add to it, write "${from.name} += ..." without the reference` };
}

export function notBuilt(target: Target): Particulars {
  return {
    because: 'it is not built for this toolset',
    remedy: 'put the dependency under the same condition as the target',
    related: [
      { at: target.guard?.expression.span ?? target.at, message: 'the target is dropped here' },
    ],
  };
}

export function lostInTemplate(
  element: string,
  [template, ...through]: readonly [Name, ...Name[]],
  target: Target,
  owners: readonly string[],
): Facts['lost-element'] & Particulars {
  const isTolerated = isReadByAccident(element, target);
  const named = (through.at(-1) ?? template).text;
  const base = target.node.parents.find(({ name }) => name.text === named);
  return {
    element,
    from: `template ${quote(template.text)}`,
    to: describe(target),
    isTolerated,
    because: `it is a property only of ${describeOwners(owners)}${isTolerated ? ', and works here by accident' : ''}`,
    related: [{ at: base?.span ?? target.at, message: 'the template is applied here' }],
  };
}
