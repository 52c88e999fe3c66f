import { sharedRules } from '../../rules/index.js';
import type { Check, Report, Rule, RuleContext } from '../../rules/rule.js';
import type { Level } from '../model/verdict.js';
import { type Wording, wordReason } from '../../rules/wording.js';
import { getOrAdd, groupBy } from '../base/collections.js';
import {
  type Fact,
  type FactKind,
  type Fix,
  type Former,
  isSound,
  type Particulars,
  type Related,
  type Sought,
} from '../model/facts.js';
import type { Build, Variants } from '../model/build.js';
import { type Place, placeKey } from '../base/source.js';
import { listOf } from '../base/text.js';
import type { Kinship } from './filters/fold.js';
import { SEVERITY } from './finding.js';
import { FloodGate } from './flood.js';
import { factOfFailure } from './reader.js';

/** A finding before the configuration, ignore comments and the baseline have had their say. */
export interface Diagnostic extends Kinship {
  readonly rule: string;
  readonly level: Level;
  readonly message: string;
  readonly remedy?: string;
  readonly at: Place;
  readonly related: readonly Related[];
  readonly fix?: Fix;
  readonly key?: string;
  readonly cause?: string;
  readonly formerly?: readonly Former[];
  readonly isUnchecked: boolean;
  /** For an absence, what kind of thing is absent and where it was looked for. */
  readonly sought?: Sought & { readonly what?: string };
  /** The circumstances that it is limited to. */
  readonly provisos: readonly string[];
}

/** A format's own rules and words. */
export interface Rulebook {
  readonly tool: string;
  readonly rules: readonly Rule[];
  readonly wording: Wording;
}

interface RuleCheck {
  readonly rule: Rule;
  readonly check: Check<FactKind>;
}

type Answer = { readonly rule: Rule; readonly report: Report } | { readonly failure: Fact };

/** Each is a search through all names, so thousands of wrong names would take quadratic time. */
const MOST_SUGGESTIONS = 300;

const NONE: readonly never[] = [];

const LEVEL_OF_OUTCOME = { refused: 'error', accepted: 'warning', unknown: 'note' } as const;

const PROVISO: Readonly<Record<Variants['by'], (labels: string[]) => string>> = {
  system: (labels) => `only on ${listOf(labels)}`,
  scenario: (labels) => `with ${listOf(labels, 'or')}`,
  toolset: (labels) => `for ${listOf(labels)}`,
};

/** Runs the rules over facts, and keeps one diagnostic for each cause. */
export class Judge {
  readonly #rulesByKind: ReadonlyMap<string, readonly RuleCheck[]>;
  readonly #context: RuleContext;
  readonly #kept = new Map<string, Diagnostic>();
  /** Every diagnostic as its rule gave it, before those of one identity became one. */
  readonly #given: Diagnostic[] = [];
  readonly #settled = new Set<Fact>();
  /** What was said of the facts that may be met again. */
  readonly #unsettled = new Map<Fact, readonly Diagnostic[]>();
  readonly #gate = new FloodGate();
  #suggestionsLeft = MOST_SUGGESTIONS;

  constructor({ rules, tool, wording }: Rulebook) {
    this.#context = { tool, word: (reason) => wordReason(wording, reason) };
    const checks = [...sharedRules, ...rules].flatMap((rule) =>
      Object.entries(rule.checks).map(([kind, check]) => ({
        kind,
        rule,
        check: check as Check<FactKind>,
      })),
    );
    this.#rulesByKind = groupBy(checks, ({ kind }) => kind);
  }

  get diagnostics(): Diagnostic[] {
    this.addFacts(this.#gate.overflows.values());
    if (!this.#given.some(({ formerly }) => formerly)) return [...this.#kept.values()];
    const given = groupBy(this.#given, identity);
    return [...this.#kept].map(([key, kept]) => withFormers(kept, given.get(key) ?? []));
  }

  addFacts(facts: Iterable<Fact>): this {
    for (const fact of facts) {
      if (isSound(fact) || this.#settled.has(fact)) continue;
      this.#settled.add(fact);
      const diagnostics = this.#unsettled.get(fact) ?? this.#runChecks(fact);
      for (const diagnostic of diagnostics) this.#keep(diagnostic);
    }
    return this;
  }

  addBuild({ facts, variants }: Build): void {
    this.addFacts(facts);
    const isOpen = (fact: Fact): boolean => !this.#settled.has(fact);
    for (const diagnostic of this.#ofVariants(variants, isOpen)) this.#keep(diagnostic);
  }

  /** All that stops this one build, whether or not it stops others too. */
  errorsOf({ facts, variants }: Pick<Build, 'facts' | 'variants'>): Diagnostic[] {
    return [...facts.flatMap(this.#diagnose), ...this.#ofVariants(variants, () => true)].filter(
      (diagnostic) => diagnostic.level === 'error' && !isSilent(diagnostic),
    );
  }

  #ofVariants(variants: Variants | undefined, isWanted: (fact: Fact) => boolean): Diagnostic[] {
    if (!variants) return [];
    const sightings: { label: string; diagnostic: Diagnostic }[] = [];
    for (const { label, facts } of variants.list) {
      for (const fact of facts) {
        if (isSound(fact) || !isWanted(fact)) continue;
        for (const diagnostic of this.#diagnose(fact)) sightings.push({ label, diagnostic });
      }
    }
    return [...groupBy(sightings, ({ diagnostic }) => identity(diagnostic)).values()].map(
      (group) => {
        const { diagnostic } = group.reduce((a, b) =>
          outranks(b.diagnostic, a.diagnostic) ? b : a,
        );
        const alike = group.filter((sighting) => sighting.diagnostic.level === diagnostic.level);
        return qualify(diagnostic, [...new Set(alike.map(({ label }) => label))], variants);
      },
    );
  }

  #keep(diagnostic: Diagnostic): void {
    const key = identity(diagnostic);
    const rival = this.#kept.get(key);
    if (!rival || outranks(diagnostic, rival)) this.#kept.set(key, diagnostic);
  }

  #worded(fact: Fact): Fact & Particulars {
    const isOverdrawn = 'candidates' in fact && this.#suggestionsLeft-- <= 0;
    const rationed = isOverdrawn ? { ...fact, candidates: [] } : fact;
    return fact.reason ? ({ ...rationed, ...this.#context.word(fact.reason) } as Fact) : rationed;
  }

  readonly #diagnose = (fact: Fact): readonly Diagnostic[] =>
    isSound(fact) ? NONE : getOrAdd(this.#unsettled, fact, this.#runChecks);

  readonly #runChecks = (recorded: Fact): readonly Diagnostic[] => {
    const fact = this.#worded(recorded);
    const answers = fact.recall ? fact.recall(fact, this.#answersTo) : this.#answersTo(fact);
    if (answers.length === 0) return NONE;
    return answers.flatMap((answer) => {
      if ('failure' in answer) return this.#runChecks(answer.failure);
      const diagnostic = toDiagnostic(answer.rule, fact, answer.report);
      if (!this.#gate.admits(diagnostic)) return NONE;
      this.#given.push(diagnostic);
      return diagnostic;
    });
  };

  readonly #answersTo = (fact: Fact & Particulars): readonly Answer[] => {
    const answers: Answer[] = [];
    for (const { rule, check } of this.#rulesByKind.get(fact.kind) ?? []) {
      try {
        const result = check(fact, this.#context);
        if (!result || isEmptyArray(result)) continue;
        for (const report of 'message' in result ? [result] : [...result]) {
          answers.push({ rule, report });
        }
      } catch (thrown) {
        answers.push({ failure: factOfFailure(thrown, fact.at.path) });
      }
    }
    return answers.length > 0 ? answers : NONE;
  };
}

function isEmptyArray(result: object): boolean {
  return Array.isArray(result) && result.length === 0;
}

function toDiagnostic(rule: Rule, fact: Fact & Particulars, report: Report): Diagnostic {
  const outcome = report.outcome ?? fact.outcome;
  const engine = report.refusedOnlyBy ?? fact.refusedOnlyBy;
  const level = outcome ? LEVEL_OF_OUTCOME[outcome] : rule.level;
  const at = report.at ?? fact.at;
  const related = [...(report.related ?? []), ...(fact.related ?? [])];
  const sought = report.sought ?? fact.sought;
  return {
    rule: rule.id,
    level: engine ? atMostWarning(level) : level,
    message: report.message,
    remedy: fact.remedy ?? report.remedy,
    at,
    related: related.filter((other) => placeKey(other.at) !== placeKey(at)),
    fix: fact.fix ?? report.fix,
    key: report.key,
    cause: report.cause,
    kin: report.kin ?? fact.kin,
    formerly: report.formerly ?? fact.formerly,
    isUnchecked: rule.meansUnchecked ?? outcome === 'unknown',
    sought: sought && { ...sought, what: 'what' in fact ? fact.what : undefined },
    provisos: engine ? [`only ${engine} refuses this`] : [],
  };
}

/** Each build knows only its own part of what a finding stands for. One that names none means itself. */
function withFormers(kept: Diagnostic, alike: readonly Diagnostic[]): Diagnostic {
  if (!alike.some(({ formerly }) => formerly)) return kept;
  const formers = alike.flatMap((diagnostic) => diagnostic.formerly ?? diagnostic);
  return { ...kept, formerly: [...groupBy(formers, identity).values()].map(([first]) => first) };
}

function qualify(diagnostic: Diagnostic, labels: string[], { by, list }: Variants): Diagnostic {
  if (by === 'system' && labels.length === list.length) return diagnostic;
  const stops = diagnostic.level === 'error' || diagnostic.provisos.length > 0;
  return {
    ...diagnostic,
    scenarios: by === 'scenario' && stops ? labels.join() : undefined,
    level: by === 'toolset' ? diagnostic.level : atMostWarning(diagnostic.level),
    provisos: [PROVISO[by](labels), ...diagnostic.provisos],
  };
}

function atMostWarning(level: Level): Level {
  return level === 'error' ? 'warning' : level;
}

function identity({ rule, at, key = '' }: Former): string {
  return `${rule}\0${placeKey(at)}\0${key}`;
}

export function isSilent({ sought }: Diagnostic): boolean {
  return sought?.isSilent ?? false;
}

function outranks(a: Diagnostic, b: Diagnostic): boolean {
  if (isSilent(a) !== isSilent(b)) return isSilent(b);
  return (SEVERITY[a.level] - SEVERITY[b.level] || b.provisos.length - a.provisos.length) > 0;
}
