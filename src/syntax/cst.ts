import type { Source, Span } from '../base/source.js';
import type { Name } from './tree.js';

/** One application of a grammar rule, as a format's lowering sees it. */
export class Cst {
  constructor(
    /** An alternative with a case name is a rule of its own: `Term_call`. */
    readonly rule: string,
    readonly source: Source,
    readonly start: number,
    readonly end: number,
    /** The grammar's own rules that are applied in this one. Repetitions and `ListOf` are flattened. */
    readonly children: readonly Cst[],
  ) {}

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get span(): Span {
    return this.source.span(this.start, this.end);
  }

  get name(): Name {
    const { source, start, end } = this;
    return { text: source.text.slice(start, end), span: source.span(start, end) };
  }

  /** The chosen alternative of a rule that only chooses. */
  get chosen(): Cst {
    return this.children[0] ?? this.lacks('an alternative');
  }

  /** A child that the grammar guarantees. */
  child(rule: string): Cst {
    return this.optional(rule) ?? this.lacks(rule);
  }

  optional(rule: string): Cst | undefined {
    const { children } = this;
    for (let index = 0; index < children.length; index++)
      if (children[index]?.rule === rule) return children[index];
    return undefined;
  }

  all(rule: string): Cst[] {
    return this.children.filter((child) => child.rule === rule);
  }

  private lacks(what: string): never {
    throw new Error(`the grammar rule ${this.rule} lacks ${what}`);
  }
}
