import { concatMap, getOrAdd, weaklyCached } from '../../../../base/collections.js';
import { textOf } from '../../../../base/source.js';
import type { Call, Expression, Reference } from '../../../../syntax/tree.js';
import { referencesIn } from '../../../../syntax/walk.js';
import type { Effort } from '../../model/effort.js';
import {
  asList,
  awaitedBy,
  distinct,
  isLeftOpen,
  isNull,
  type Item,
  type Open,
  openParts,
  type Part,
  spell,
  type Truth,
  UNKNOWN,
} from '../../model/item.js';
import type { Guard, Scope, Variable } from '../../model/scope.js';
import { type SourceFile, Target } from '../../model/targets.js';
import { nameOfReference } from '../../syntax/access.js';
import { demandOn } from '../../tables/demands.js';
import { PROJECT_PROPERTIES } from '../../tables/properties.js';
import { MAKEFILE_TOOLSETS } from '../../tables/toolsets.js';
import { Expander } from './expander.js';

/** What is left out stays open, as settings always do. */
export interface Circumstances {
  readonly toolset?: string;
  readonly config?: string;
  readonly arch?: string;
}

/** Expands values for one toolset, and decides the conditions that can be decided. */
export class Evaluator extends Expander {
  protected override readonly mostExceptions = 8;
  readonly #decisions = new Map<Guard | Expression | string, Truth>();

  /** Given a configuration: the values as Bakefile has them, before it or make chooses one. */
  readonly #baked: Evaluator | undefined;
  readonly #isForMake: boolean;

  constructor(
    readonly circumstances: Circumstances,
    effort?: Effort,
    baked?: Evaluator,
  ) {
    super(effort);
    const { toolset, config } = circumstances;
    this.#baked = config === undefined ? undefined : (baked ?? new Evaluator({ toolset }));
    this.#isForMake = MAKEFILE_TOOLSETS.includes(toolset ?? '');
  }

  /** The items of a property, without nulls. */
  itemsOf(scope: Scope, name: string): Item[] {
    const isSwitch = this.#baked && demandOn(name, this.circumstances.toolset ?? '')?.ignoresChoice;
    const branches = isSwitch ? this.#baked.itemsOf(scope, name) : [];
    if (branches.some(({ conditions }) => isLeftOpen(awaitedBy(conditions)))) {
      return [branches.reduce((a, b) => (spell(a) === 'true' ? a : b))];
    }
    const items = this.valueOf(scope, name) ?? [];
    this.effort?.spendOnItems('look', items, scope.at);
    return items.filter((item) => !isNull(item));
  }

  override decide(guard: Guard): Truth {
    const { outer, expression, scope } = guard;
    this.effort?.spend('look', 1, expression.span);
    return getOrAdd(this.#decisions, this.#keyOf(guard), () =>
      this.#all([() => (outer ? this.decide(outer) : true), () => this.#test(expression, scope)]),
    );
  }

  /** Whether a target or setting is part of the build. */
  includes({ guard }: Scope): Truth {
    return guard ? this.decide(guard) : true;
  }

  includesFile(file: SourceFile): Truth {
    if (file.listed.conditions.length === 0) return this.includes(file);
    const tests = file.listed.conditions.map(({ guard, isNegated }) => () => {
      const truth = this.decide(guard);
      return isNegated ? not(truth) : truth;
    });
    return this.#all([() => this.includes(file), ...tests]);
  }

  protected override fill(open: Open): Part {
    const { source } = open;
    const text =
      source === 'setting' || source === 'unknown' ? undefined : this.circumstances[source];
    return text === undefined ? open : { kind: 'word', text, source };
  }

  /** The default is filled in before a configuration is chosen, or not at all. */
  protected override takesDefault(variable: Variable): boolean {
    return this.#baked ? this.#baked.takesDefault(variable) : super.takesDefault(variable);
  }

  /** The macro for negation in a generated makefile never yields true. */
  protected override operate(operation: Call, scope: Scope): Truth {
    const { name, span: negation } = operation;
    if (!this.#isForMake || !name.text.startsWith('!')) return this.#outcome(operation, scope);
    if (this.#baked && isLeftOpen(this.#baked.operate(operation, scope))) return false;
    const truth = this.#outcome(operation, scope);
    return typeof truth === 'boolean' ? truth : truth.map((open) => ({ negation, ...open }));
  }

  /** Targets share what the built-ins decide. What stays open has a place, so only its template's do. */
  #keyOf(guard: Guard): Guard | Expression | string {
    const text = textOnBuiltins(guard);
    if (text === undefined) return guard;
    const { toolset, config, arch } = this.circumstances;
    return toolset && config && arch ? text : guard.expression;
  }

  #outcome({ name, arguments: operands, span }: Call, scope: Scope): Truth {
    this.effort?.spend('evaluation', 1, span);
    const tests = operands.map((operand) => () => this.#test(operand, scope));
    switch (name.text) {
      case '&&':
        return this.#all(tests);
      case '||':
        return any(tests.map((test) => test()));
      case '!':
        return not(this.#all(tests));
      default: {
        const truth = areEqual(operands.map((operand) => this.expand(operand, scope)));
        return name.text === '==' ? truth : not(truth);
      }
    }
  }

  #test(expression: Expression, scope: Scope): Truth {
    this.effort?.spend('evaluation', 1, expression.span);
    const items = this.expand(expression, scope);
    const awaited = openIn(items);
    if (awaited.length > 0) return awaited;
    const [item, ...others] = items.filter((candidate) => !isNull(candidate));
    if (!item) return false;
    const isBoolean = item.parts.every(({ kind }) => kind === 'boolean' || kind === 'operation');
    return isBoolean && others.length === 0 ? spell(item) === 'true' : [UNKNOWN];
  }

  /**
   * Bakefile reads `&&` from the left, and gives up at the first open operand even if a later one is
   * false. That matters while it generates; once the configuration is chosen, only the outcome does.
   */
  #all(tests: readonly (() => Truth)[]): Truth {
    const awaited: Open[] = [];
    for (const test of tests) {
      const truth = test();
      if (typeof truth !== 'boolean') awaited.push(...truth);
      else if (!truth && (awaited.length === 0 || this.circumstances.config)) return false;
    }
    return awaited.length === 0 || distinct(awaited);
  }
}

/** A target's condition with those around it, if they read nothing but built-ins. */
const textOnBuiltins = weaklyCached(({ expression, scope, outer }: Guard): string | undefined => {
  const isBuiltin = (reference: Reference): boolean => {
    const { text: name } = nameOfReference(reference);
    return PROJECT_PROPERTIES.has(name) && !scope.lookup(name);
  };
  if (!(scope instanceof Target) || !referencesIn(expression).every(isBuiltin)) return undefined;
  const around = outer ? textOnBuiltins(outer) : '';
  return around === undefined ? undefined : `${around}\0${textOf(expression.span)}`;
});

function any(truths: readonly Truth[]): Truth {
  if (truths.includes(true)) return true;
  const awaited = truths.flatMap((truth) => (typeof truth === 'boolean' ? [] : truth));
  return awaited.length > 0 && distinct(awaited);
}

function not(truth: Truth): Truth {
  return typeof truth === 'boolean' ? !truth : truth;
}

function openIn(items: readonly Item[]): Open[] {
  return distinct(concatMap(items, (item) => [...awaitedBy(item.conditions), ...openParts(item)]));
}

function areEqual(sides: readonly (readonly Item[])[]): Truth {
  const awaited = openIn(concatMap(sides, (side) => side));
  if (awaited.length > 0) return awaited;
  return new Set(sides.map(signature)).size === 1;
}

/** A list never equals a word, nor `true` the string "true". */
function signature(items: readonly Item[]): string {
  const isList = items.some(({ isInList }) => isInList);
  const present = isList ? asList(items) : items.filter((item) => !isNull(item));
  const values = present.map((item) => {
    const isText = item.parts.every(({ kind }) => kind !== 'boolean' && kind !== 'operation');
    const text = spell(item);
    return `${String(isList)} ${String(isText)} ${text.length} ${text}`;
  });
  return values.join();
}
