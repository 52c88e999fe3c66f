import { cached, concatMap, getOrAdd } from '../../../base/collections.js';
import { enforce } from '../../../base/limits.js';
import type { Span } from '../../../base/source.js';
import type { CycleVerdict, Edge, Graph, Vertex } from '../../../model/edges.js';
import type { Fact } from '../../../model/facts.js';
import type { Reason } from '../../../model/reasons.js';
import type { Expression } from '../../../syntax/tree.js';
import type { Project } from '../load/project.js';
import { type Bootstrap, findIn, type SettingFile } from '../model/bootstrap.js';
import { joined, joinLines, type Line, type Piece, slice, splitLines } from '../model/pieces.js';
import type { Body } from '../syntax/expanded.js';
import { UNKNOWN } from '../tables/characters.js';
import {
  isDocument,
  isKnownKey,
  isScript,
  REPOSITORY_LISTS,
  type System,
} from '../tables/names.js';

interface Reading extends Edge {
  readonly isTolerated: boolean;
}

/** What one `${...}` came to. */
export interface Substitution {
  readonly at: Span;
  readonly name: string;
  /** The file that gave the value, if one did. */
  readonly variable?: SettingFile;
  /** Otherwise the default, or that it is not known. */
  readonly pieces?: readonly Piece[];
}

/** Each further line of a value is parsed and judged, which costs more than copying a character. */
const STEPS_FOR_A_LINE = 50;

const JUDGED_LISTS = new Set([...REPOSITORY_LISTS, 'tarballs', 'required', 'embedded_required']);

const OVERLOOKED = { outcome: 'accepted', reason: 'mulle/list-dropped' } as const;

const GIT_VARIABLE = /^GIT_(?:BRANCH$|REMOTE_)/;

/** Expands `${...}` as one system does, each file once. */
export class Expander {
  /** Every name that was looked up. */
  readonly referenced = new Set<string>();
  /** The references, and which variable reads which. */
  readonly facts: Fact[] = [];
  readonly substitutions: Substitution[] = [];
  readonly #edges: Reading[] = [];
  readonly #vertexOf = cached(({ key }: SettingFile): Vertex => ({ name: key }));
  readonly #expanded = new Map<SettingFile, readonly Line[] | undefined>();
  /** The files that wait for the value of a variable. */
  readonly #waiting: SettingFile[] = [];
  /** Set while a list is expanded whose failure the tool overlooks. */
  #attempt: { hasFailed: boolean } | undefined;

  constructor(
    private readonly project: Project,
    private readonly system: System,
  ) {
    const graph: Graph<Reading> = { edges: this.#edges, blames: 'first-name', verdictOn };
    this.facts.push({ kind: 'graph', at: { path: project.entry }, graph });
  }

  /** Absent if the file cannot be known. */
  linesOf(file: SettingFile): readonly Line[] | undefined {
    return getOrAdd(this.#expanded, file, () => {
      const written = this.project.linesOf(file);
      const lines =
        written && concatMap(written, (line) => splitLines(this.#expandLine(line, file)));
      if (lines && JUDGED_LISTS.has(file.key)) this.project.spendOnEntries(file, lines.length);
      return lines;
    });
  }

  /** None if the expansion fails. To be asked last, since each variable is judged only once. */
  linesIfSound(file: SettingFile): readonly Line[] {
    const attempt: { hasFailed: boolean } = { hasFailed: false };
    this.#attempt = attempt;
    const lines = this.linesOf(file) ?? [];
    this.#attempt = undefined;
    return attempt.hasFailed ? [] : lines;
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
    this.project.spendOnEntries(file, 1);
    const text = joined(inside);
    const body = this.project.syntax.bodyOf(text);
    if (!body) return withBraces(inside, at);
    const { name, hasDefault } = body;
    const lookup = { kind: 'reference', role: 'variable', what: 'variable', name, at } as const;
    if (name.includes(UNKNOWN) || GIT_VARIABLE.test(name)) {
      this.facts.push({ ...lookup, target: 'obscured' });
      this.substitutions.push({ at, name, pieces: [{ text: UNKNOWN, at }] });
      return [{ text: UNKNOWN, at }];
    }

    this.referenced.add(name);
    const via = { name, at };
    for (const variable of this.#definitions(name, file)) {
      const value = this.#valueOf(variable, file, at);
      if (value.length === 0) continue;
      this.facts.push({ ...lookup, target: variable });
      this.substitutions.push({ at, name, variable });
      return value.map(({ text, at }) => ({ text, at, via }));
    }
    const fallback = hasDefault ? slice(inside, name.length + ':-'.length, text.length) : [];
    this.substitutions.push({ at, name, pieces: fallback.length > 0 ? fallback : undefined });
    if (fallback.length > 0 || !this.#isEmptyAnError) {
      this.facts.push({ ...lookup, target: 'obscured' });
      return fallback;
    }
    const reason = this.#whyUndefined(body, file);
    const candidates = this.#variablesIn(file.owner);
    if (this.#attempt) this.#attempt.hasFailed = true;
    const verdict = this.#attempt ? OVERLOOKED : { reason };
    this.facts.push({ ...lookup, target: 'missing', candidates, ...verdict });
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

  #valueOf(variable: SettingFile, reader: SettingFile, at: Span): readonly Piece[] {
    const [from, to] = [this.#vertexOf(reader), this.#vertexOf(variable)];
    this.#edges.push({ relation: 'reads', from, to, at, isTolerated: !!this.#attempt });
    if (this.#attempt && from === to) this.#attempt.hasFailed = true;
    enforce('chainLength', this.#waiting.push(reader), at);
    const lines = this.#waiting.includes(variable) ? undefined : this.linesOf(variable);
    this.#waiting.pop();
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

  readonly #variablesIn = cached((owner: Bootstrap): string[] =>
    [...owner.fold(this.system).top.keys()].filter((key) => !isKnownKey(key)),
  );

  #whyUndefined({ name, hasDefault }: Body, file: SettingFile): Reason {
    if (isScript(file.key) || isDocument(file.key)) return 'mulle/taken-for-variable';
    const [empty] = this.#definitions(name, file);
    if (empty) return { code: 'mulle/empty-variable', file: empty };
    const link = file.owner.fileAt(name);
    if (link?.isLink) return { code: 'mulle/linked-variable', file: link };
    const unseen =
      file.owner.role === 'local' && this.project.shared.fold(this.system).top.get(name);
    if (unseen) return { code: 'mulle/shared-from-local', file: unseen };
    if (hasDefault) return 'mulle/empty-default';
    if (/^\w+[-:]/.test(name)) return 'mulle/default-syntax';
    return { code: 'mulle/no-variable', name, folder: file.owner };
  }
}

function verdictOn([first, ...others]: readonly Reading[]): CycleVerdict {
  if (others.length > 0) return { reason: 'mulle/endless-expansion' };
  return first?.isTolerated ? OVERLOOKED : { reason: 'mulle/self-reference' };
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
