import type { MatchResult } from 'ohm-js';
import type { Source, Span } from '../ir/source.js';
import type { Name } from '../ir/tree.js';

// Ohm's semantics wrap every node, down to single characters, and must be compiled at each start.
// This reads its nodes directly instead, which is why package.json pins Ohm's exact version.

interface OhmNode {
  readonly ruleName?: string;
  readonly matchLength: number;
  readonly children?: readonly OhmNode[];
  /** From the start of the nearest rule application. */
  readonly childOffsets?: readonly number[];
}

interface OhmMatch {
  readonly _cst: OhmNode;
  readonly _cstOffset: number;
}

const LIST_RULE = /^(?:[Nn]onempty|[Ee]mpty)?[Ll]istOf$/;

/** One application of a grammar rule, as a format's lowering sees it. */
export class Cst {
  #children: Cst[] | undefined;

  private constructor(
    private readonly node: OhmNode,
    readonly source: Source,
    readonly start: number,
  ) {}

  /** `offset` is where the matched text starts in the source. */
  static of(match: MatchResult, source: Source, offset = 0): Cst {
    const { _cst, _cstOffset } = match as unknown as OhmMatch;
    return new Cst(_cst, source, offset + _cstOffset);
  }

  /** An alternative with a case name is a rule of its own: `Term_call`. */
  get rule(): string {
    return this.node.ruleName ?? '';
  }

  get end(): number {
    return this.start + this.node.matchLength;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get span(): Span {
    return this.source.span(this.start, this.end);
  }

  get name(): Name {
    return { text: this.text, span: this.span };
  }

  /** The rules applied directly in this one, in order. Repetitions and `ListOf` are flattened. */
  get children(): readonly Cst[] {
    this.#children ??= this.#collect(this.node, this.start, []).sort((a, b) => a.start - b.start);
    return this.#children;
  }

  /** The chosen alternative of a rule that only chooses. */
  get chosen(): Cst {
    return this.children[0] ?? this.#lacks('an alternative');
  }

  /** A child that the grammar guarantees. */
  child(rule: string): Cst {
    return this.optional(rule) ?? this.#lacks(rule);
  }

  optional(rule: string): Cst | undefined {
    return this.children.find((child) => child.rule === rule);
  }

  all(rule: string): Cst[] {
    return this.children.filter((child) => child.rule === rule);
  }

  #collect({ children = [], childOffsets = [] }: OhmNode, base: number, found: Cst[]): Cst[] {
    children.forEach((child, index) => {
      if (!child.children) return;
      const start = base + (childOffsets[index] ?? 0);
      if (child.ruleName === undefined) this.#collect(child, base, found);
      else if (isListRule(child.ruleName)) this.#collect(child, start, found);
      else found.push(new Cst(child, this.source, start));
    });
    return found;
  }

  #lacks(what: string): never {
    throw new Error(`the grammar rule ${this.rule} lacks ${what}`);
  }
}

function isListRule(rule: string): boolean {
  return rule.endsWith('istOf') && LIST_RULE.test(rule);
}
