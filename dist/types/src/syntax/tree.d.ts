import type { Source, Span } from '../base/source.js';
/** The syntax tree that all formats are lowered to. docs/architecture.md maps each format onto it. */
export interface Tree {
    readonly source: Source;
    readonly statements: readonly Statement[];
}
export interface Name {
    /** As written, with quotes and escapes decoded. */
    readonly text: string;
    readonly span: Span;
}
export type Statement = UnitNode | Assignment | Conditional | Import | Directive;
interface StatementBase {
    readonly span: Span;
    /** Which of the format's statements this is, in the format's own word: `template`, `for`, `Set`. */
    readonly form: string;
    readonly attributes: readonly Attribute[];
    readonly body: readonly Statement[];
}
/** A labelled argument (`type: extend`) or a modifier (`limited`, which has no value). */
export interface Attribute {
    readonly span: Span;
    /** Absent for an argument that is written without its label. */
    readonly name?: Name;
    readonly value?: Expression;
}
/** Something that holds settings and can inherit them. */
export interface UnitNode extends StatementBase {
    readonly kind: 'unit';
    readonly name?: Name;
    readonly parents: readonly Parent[];
    /** The name that is repeated where the unit closes. */
    readonly endName?: Name;
}
export interface Parent {
    readonly span: Span;
    /** In the format's own word: `extends`, `extends all`, `renames`. */
    readonly relation: string;
    readonly name: Name;
}
export interface Assignment extends StatementBase {
    readonly kind: 'assignment';
    readonly name: Name;
    /** The qualifiers in front of the name, outermost first. */
    readonly scope?: readonly Name[];
    readonly index?: Expression;
    readonly operator: 'set' | 'append';
    readonly value?: Expression;
}
export interface Conditional extends StatementBase {
    readonly kind: 'conditional';
    readonly subject?: Expression;
    /** The arms of a conditional that has several. One that has a single arm keeps it in `body`. */
    readonly branches: readonly Branch[];
}
export interface Branch {
    readonly span: Span;
    readonly labels: readonly Expression[];
    readonly body: readonly Statement[];
}
export interface Import extends StatementBase {
    readonly kind: 'import';
    readonly target?: Expression;
}
export interface Directive extends StatementBase {
    readonly kind: 'directive';
    readonly name?: Name;
    readonly arguments: readonly Expression[];
}
export type Expression = Text | Reference | List | Join | Call;
export interface Text {
    readonly kind: 'text';
    readonly span: Span;
    /** With quotes and escapes decoded. */
    readonly value: string;
    /** The kind of token, in the format's own word: `string`, `word`, `integer`, `anchor`. */
    readonly token: string;
}
export interface Reference {
    readonly kind: 'reference';
    readonly span: Span;
    /** A plain or dotted name, outermost part first. */
    readonly path: readonly Name[];
    /** The name, where it is itself put together from other references. */
    readonly computed?: Expression;
    readonly attribute?: Name;
    readonly index?: Expression;
}
export interface List {
    readonly kind: 'list';
    readonly span: Span;
    readonly items: readonly Expression[];
}
/** Concatenation. */
export interface Join {
    readonly kind: 'join';
    readonly span: Span;
    readonly parts: readonly Expression[];
}
/** A built-in function, or an operator with all the operands of one chain: `a && b && c`. */
export interface Call {
    readonly kind: 'call';
    readonly span: Span;
    readonly name: Name;
    readonly arguments: readonly Expression[];
}
export {};
