import type { Fact } from '../../../model/facts.js';
import type { Span } from '../../../base/source.js';
import type { Name, Tree, UnitNode } from '../../../syntax/tree.js';
import { folderOf } from '../../../base/paths.js';
import { arisingIn } from '../wording.js';
import { PROJECT_PROPERTIES } from './properties.js';
import { type Module, Scope, type Target } from './scope.js';
import { BUILTIN_CONFIGURATIONS } from './toolsets.js';
import type { Bound, Variable } from './variable.js';

/** A template or a configuration: statements that run wherever it is used. */
export interface Definition {
  readonly name: Name;
  readonly node: UnitNode;
  readonly bases: readonly Definition[];
  readonly lacksBase: boolean;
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
  readonly templates = new Map<string, Definition>();
  /** Debug and Release are here only if they are given a body. */
  readonly configurations = new Map<string, Definition>();
  readonly settings = new Map<string, Scope>();
  /** Every scope, each before those in it. */
  readonly scopes: Scope[];
  /** The files that ran. */
  readonly files = new Set<Tree>();
  readonly inclusions: Inclusion[] = [];
  readonly srcdirs = new Map<string, string>();
  /** Every value and condition that ran, even if nothing is left of it. */
  readonly expressions: Bound[] = [];
  /** The variables whose value a file list or an inner `+=` has taken. */
  readonly consumed = new Set<Variable>();
  /** The variables of the cycles reported so far. */
  readonly recursive = new Set<Variable>();
  readonly unknownBases: { readonly what: string; readonly base: Name; readonly child: Name }[] =
    [];
  readonly facts: Fact[] = [];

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
    return !this.hasPlugin && !this.isIncomplete && !scope.target?.isIncomplete;
  }

  /** With a scope, a fault in text that several targets share says which one it arises in. */
  report(fact: Fact, scope?: Scope): void {
    this.facts.push(arisingIn(fact, scope?.target));
  }
}
