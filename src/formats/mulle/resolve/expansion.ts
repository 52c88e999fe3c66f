import { cached, getOrAdd } from '../../../base/collections.js';
import type { Fact, Particulars } from '../../../model/facts.js';
import { enforce } from '../../../base/limits.js';
import type { Span } from '../../../base/source.js';
import type { Expression } from '../../../syntax/tree.js';
import { compareText } from '../../../base/paths.js';
import { findIn, type SettingFile } from '../files/bootstrap.js';
import type { Project } from '../files/project.js';
import { isDocument, isKnownKey, isScript, type System } from '../names.js';
import { REASONS } from '../reasons.js';
import type { Body } from './expanded-syntax.js';
import { joined, joinLines, type Line, type Piece, slice, splitLines, UNKNOWN } from './pieces.js';

/** A reference whose variable is being expanded. */
interface Pending {
  readonly from: SettingFile;
  readonly at: Span;
}

/** Each further line of a value is parsed and judged, which costs more than copying a character. */
const STEPS_FOR_A_LINE = 50;

const GIT_VARIABLE = /^GIT_(?:BRANCH$|REMOTE_)/;

/** Expands `${...}` as one system does, each file once. */
export class Expander {
  /** Every name that was looked up. */
  readonly referenced = new Set<string>();
  readonly #expanded = new Map<SettingFile, readonly Line[] | undefined>();
  readonly #pending: Pending[] = [];

  constructor(
    private readonly project: Project,
    private readonly system: System,
    private readonly facts: Fact[],
  ) {}

  /** Absent if the file cannot be known. */
  linesOf(file: SettingFile): readonly Line[] | undefined {
    return getOrAdd(this.#expanded, file, () =>
      this.project.linesOf(file)?.flatMap((line) => splitLines(this.#expandLine(line, file))),
    );
  }

  #expandLine(line: Expression, file: SettingFile): Line {
    const at = line.span;
    const pieces = this.#expand(line, file);
    // The tool scans a line again after each step, so values can join into a new reference.
    const formsReference =
      pieces.some(({ via }) => via) &&
      joined(pieces).split('\n').some(this.project.syntax.hasReference);
    return { at, pieces: formsReference ? [{ text: UNKNOWN, at }] : pieces };
  }

  #expand(expression: Expression, file: SettingFile): readonly Piece[] {
    const at = expression.span;
    if (expression.kind === 'text') return [{ text: expression.value, at }];
    if (expression.kind === 'join') return this.#expandAll(expression.parts, file);
    const computed = expression.kind === 'reference' ? expression.computed : undefined;
    return computed ? this.#substitute(this.#expand(computed, file), at, file) : [];
  }

  #expandAll(parts: readonly Expression[], file: SettingFile): Piece[] {
    let substituted = 0;
    return parts.flatMap((part) => {
      const pieces = this.#expand(part, file);
      if (part.kind === 'reference') substituted += lengthOf(pieces);
      enforce('valueSize', substituted, part.span);
      return pieces;
    });
  }

  #substitute(inside: readonly Piece[], at: Span, file: SettingFile): readonly Piece[] {
    const text = joined(inside);
    const body = this.project.syntax.bodyOf(text);
    if (!body) return withBraces(inside, at);
    const { name, hasDefault } = body;
    if (name.includes(UNKNOWN) || GIT_VARIABLE.test(name)) return [{ text: UNKNOWN, at }];

    this.referenced.add(name);
    const via = { name, at };
    for (const variable of this.#definitions(name, file)) {
      const value = this.#valueOf(variable, { from: file, at });
      if (value.length > 0) return value.map(({ text, at }) => ({ text, at, via }));
    }
    const fallback = hasDefault ? slice(inside, name.length + ':-'.length, text.length) : [];
    if (fallback.length > 0 || !this.#isEmptyAnError) return fallback;
    this.#reportUndefined(body, at, file);
    return [{ text: UNKNOWN, at }];
  }

  /** Strongest first. The local folder is expanded before the shared one is read. */
  #definitions(name: string, { owner }: SettingFile): SettingFile[] {
    const { project, system } = this;
    const files =
      owner.role === 'dependency'
        ? [findIn(project.merged(system), name), owner.fileAt(name)]
        : [...new Set([project.local, owner])].map((folder) => findIn(folder.fold(system), name));
    return files.filter((file) => file !== undefined);
  }

  #valueOf(variable: SettingFile, reference: Pending): readonly Piece[] {
    const { at } = reference;
    this.#pending.push(reference);
    enforce('chainLength', this.#pending.length, at);
    const start = this.#pending.findIndex(({ from }) => from === variable);
    if (start >= 0) this.#reportCycle(this.#pending.slice(start));
    const lines = start < 0 ? this.linesOf(variable) : undefined;
    this.#pending.pop();
    if (!lines) return [{ text: UNKNOWN, at }];

    const pieces = joinLines(lines, at);
    const length = lengthOf(pieces);
    enforce('valueSize', length, at);
    this.project.budget.spend(length + STEPS_FOR_A_LINE * Math.max(lines.length - 1, 0), at);
    return pieces;
  }

  get #isEmptyAnError(): boolean {
    const option = this.project.valueIn(this.project.option('empty_expansion_is_error'));
    return option === '' || option === 'YES';
  }

  #reportCycle(cycle: readonly Pending[]): void {
    const first = cycle.reduce((a, b) => (compareText(b.from.key, a.from.key) < 0 ? b : a));
    const start = cycle.indexOf(first);
    const members = [...cycle.slice(start), ...cycle.slice(0, start)].map(({ from, at }) => ({
      name: from.key,
      at,
    }));
    const reason = cycle.length > 1 ? REASONS.endlessExpansion : REASONS.selfReference;
    this.facts.push({ kind: 'variable-cycle', at: first.at, members, ...reason });
  }

  #reportUndefined(body: Body, at: Span, file: SettingFile): void {
    const reason = this.#whyUndefined(body, file);
    const candidates = this.#variablesBeside(file.owner);
    this.facts.push({ kind: 'undefined-variable', at, name: body.name, candidates, ...reason });
  }

  readonly #variablesBeside = cached((owner: SettingFile['owner']): string[] =>
    [...owner.fold(this.system).top.keys()].filter((key) => !isKnownKey(key)),
  );

  #whyUndefined({ name, hasDefault }: Body, file: SettingFile): Particulars {
    if (isScript(file.key) || isDocument(file.key)) return REASONS.takenForVariable;
    const [empty] = this.#definitions(name, file);
    if (empty) return REASONS.emptyVariable(empty);
    const unseen = this.project.shared.fold(this.system).top.get(name);
    if (unseen && file.owner.role === 'local') return REASONS.sharedFromLocal(unseen);
    if (hasDefault) return REASONS.emptyDefault;
    return /^\w+[-:]/.test(name) ? REASONS.defaultSyntax : REASONS.noVariable(name, file.owner);
  }
}

/** A reference that no longer fits, once those inside it are expanded, stays as text. */
function withBraces(inside: readonly Piece[], { source, start, end }: Span): Piece[] {
  return [
    { text: '$', at: source.span(start, start + 1) },
    { text: '{', at: source.span(start + 1, start + 2) },
    ...inside,
    { text: '}', at: source.span(end - 1, end) },
  ];
}

function lengthOf(pieces: readonly Piece[]): number {
  return pieces.reduce((sum, { text }) => sum + text.length, 0);
}
