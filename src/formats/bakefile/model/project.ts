import { folderOf } from '../../../base/paths.js';
import type { Span } from '../../../base/source.js';
import type { Vertex } from '../../../model/edges.js';
import type { Fact } from '../../../model/facts.js';
import type { Name, Parent, Tree, UnitNode } from '../../../syntax/tree.js';
import { PROJECT_PROPERTIES } from '../tables/properties.js';
import { BUILTIN_CONFIGURATIONS } from '../tables/toolsets.js';
import { Effort } from './effort.js';
import { within } from './reasons.js';
import { type Bound, Scope, type Variable } from './scope.js';
import { type Module, type Target, targetOf } from './targets.js';

/** Statements that run wherever they are used. A configuration is one too. */
export interface Template {
  readonly name: Name;
  readonly node: UnitNode;
  readonly bases: readonly Template[];
  readonly lacksBase: boolean;
}

/** A template or configuration that a unit names as its base. */
export interface Base {
  readonly parent: Parent;
  readonly what: 'template' | 'configuration';
  /** The one of this name, even if it is defined too late to count. */
  named: Template | undefined;
}

export interface Inclusion {
  /** `import`, `submodule` or `plugin`. */
  readonly form: string;
  readonly written: string;
  readonly path: string;
  readonly at: Span;
}

/** All that Bakefile holds after reading a root file, before it looks at any toolset. */
export class Project {
  readonly scope: Scope;
  /** In the order in which they ran; the root is first. */
  readonly modules: Module[] = [];
  readonly targets = new Map<string, Target>();
  readonly templates = new Map<string, Template>();
  /** Debug and Release are here only if they are given a body. */
  readonly configurations = new Map<string, Template>();
  readonly settings = new Map<string, Scope>();
  /** Every scope, each before those in it. */
  readonly scopes: Scope[];
  /** The files that ran. */
  readonly files = new Set<Tree>();
  readonly inclusions: Inclusion[] = [];
  readonly srcdirs = new Map<string, string>();
  /** Every value and condition that ran, even if nothing is left of it. */
  readonly expressions: Bound[] = [];
  /** The variables whose value a reference, a file list or an inner `+=` has taken. */
  readonly consumed = new Set<Variable>();
  /** The variables of the cycles that file lists have met. */
  readonly recursive = new Set<Vertex>();
  readonly bases = new Map<UnitNode, readonly Base[]>();
  readonly facts: Fact[] = [];
  readonly effort = new Effort();

  constructor(
    readonly root: Tree,
    /** A plugin may add target types, toolsets, file types and properties. */
    readonly hasPlugin: boolean,
    /** Whether a file could not be read so far, which may define any name. */
    public isIncomplete: boolean,
  ) {
    this.scope = new Scope('project', '', root.source.span(0, 0), PROJECT_PROPERTIES);
    this.scopes = [this.scope];
  }

  get configurationNames(): string[] {
    return [...new Set([...BUILTIN_CONFIGURATIONS, ...this.configurations.keys()])];
  }

  get variables(): Variable[] {
    return this.scopes.flatMap((scope) => [...scope.variables.values()]);
  }

  /** The folder that the paths written in a file start from. */
  srcdirOf(file: string): string {
    return this.srcdirs.get(file) ?? folderOf(file);
  }

  /** Whether a name that is not found from this scope is certain to be missing. */
  knowsAllNames(scope = this.scope): boolean {
    return !this.hasPlugin && !this.isIncomplete && !targetOf(scope)?.isIncomplete;
  }

  /** What becomes of a name that is not found from this scope. */
  absence(scope?: Scope): 'missing' | 'obscured' {
    return this.knowsAllNames(scope) ? 'missing' : 'obscured';
  }

  /** With a scope, a fault in text that several targets share says which one it arises in. */
  report(fact: Fact, scope?: Scope): void {
    this.facts.push(within(scope, fact));
  }
}
