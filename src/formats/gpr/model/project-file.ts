import { mapPresent } from '../../../base/collections.js';
import { folderOf, nameOf } from '../../../base/paths.js';
import type { Span } from '../../../base/source.js';
import type { FactOf } from '../../../model/facts.js';
import type { Name, Tree, UnitNode } from '../../../syntax/tree.js';
import { allExpressions } from '../../../syntax/walk.js';
import { isTemplate } from '../syntax/placeholders.js';
import { folded, literalOf } from '../syntax/read.js';
import type { Spelling } from './spelling.js';

export type Qualifier =
  '' | 'standard' | 'abstract' | 'library' | 'aggregate' | 'aggregate library' | 'configuration';

export type Relation = 'with' | 'limited with' | 'extends' | 'extends all';

/** A mention of another project file in the head of this one. */
export interface Clause {
  readonly relation: Relation;
  readonly written: string;
  readonly spelling: Spelling;
  readonly at: Span;
  /** In lower case, the name that its project has if the file is named after it. */
  readonly projectName: string;
}

/** Where a clause leads. */
export interface Location {
  readonly clause: Clause;
  readonly found?: string;
  /** Whether it is found from the folder of the file that names it. */
  readonly isLocal: boolean;
  /** The file that was found, or else those that were looked for. */
  readonly paths: readonly string[];
  readonly fact: FactOf<'reference'>;
}

export interface Link extends Location {
  /** Absent if the file is missing or broken. */
  readonly target: ProjectFile | undefined;
}

export function isGeneratedConfig({ projectName }: Clause): boolean {
  return projectName.endsWith('_config');
}

/** A file name in lower case, without its folder and its `.gpr` or `.gpr.in`. */
export function stemOf(path: string): string {
  const name = nameOf(path);
  return name
    .slice(name.lastIndexOf('\\') + 1)
    .toLowerCase()
    .replace(/\.gpr(?:\.in)?$/, '');
}

/** What a project file says of itself before anything is evaluated. */
export class ProjectFile {
  readonly path: string;
  readonly folder: string;
  readonly node: UnitNode;
  readonly name: Name;
  /** The name in lower case. */
  readonly key: string;
  readonly qualifier: Qualifier;
  readonly isAggregate: boolean;
  /** The imports in order, then the extension. */
  readonly clauses: readonly Clause[];
  readonly extension: Clause | undefined;
  /** The name of an external is always a literal, so those that matter are known beforehand. */
  readonly externalNames: readonly string[];

  constructor(
    readonly tree: Tree,
    /** The same for every link to one file. */
    readonly identity: string,
    readonly spelling: Spelling,
  ) {
    const node = tree.statements.at(-1);
    if (node?.kind !== 'unit' || !node.name) throw new Error('a project file has no project');
    this.path = tree.source.path;
    this.folder = folderOf(this.path);
    this.node = node;
    this.name = node.name;
    this.key = folded(node.name);
    this.qualifier = node.attributes.map(({ name }) => folded(name)).join(' ') as Qualifier;
    this.isAggregate = this.qualifier.startsWith('aggregate');

    const parent = node.parents[0];
    this.extension =
      parent && clause(parent.relation, parent.name.text, parent.name.span, spelling);
    const imports = mapPresent(tree.statements, (statement) => {
      const target = statement.kind === 'import' ? literalOf(statement.target) : undefined;
      return target && clause(statement.form, target.value, target.span, spelling);
    });
    this.clauses = imports.concat(this.extension ?? []);
    this.externalNames = /external/i.test(tree.source.text) ? externalsIn(node) : [];
  }

  /** Of `A.B`, `A`. */
  get parentName(): string | undefined {
    const dot = this.name.text.lastIndexOf('.');
    return dot < 0 ? undefined : this.name.text.slice(0, dot);
  }

  get isTemplate(): boolean {
    return isTemplate(this.path);
  }
}

function externalsIn({ body }: UnitNode): string[] {
  const names = mapPresent(allExpressions(body), (expression) =>
    expression.kind === 'call' && folded(expression.name).startsWith('external')
      ? literalOf(expression.arguments.find(({ kind }) => kind === 'text'))?.value
      : undefined,
  );
  return [...new Set(names)];
}

function clause(relation: string, written: string, at: Span, spelling: Spelling): Clause {
  const projectName = stemOf(written).replaceAll('-', '.');
  return { relation: relation as Relation, written, spelling, at, projectName };
}
