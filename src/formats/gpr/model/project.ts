import type { Span } from '../../../base/source.js';
import type { Fact } from '../../../model/facts.js';
import type { Assignment, Reference, UnitNode } from '../../../syntax/tree.js';
import type { Entry, Workspace } from '../../../workspace/workspace.js';
import { encloses } from '../syntax/read.js';
import { type AttributeInfo, attributeKey, attributesOf, INHERITED } from '../tables/attributes.js';

import type { Setting, SkippedArm, StringType, TypedExternal, Variable } from './declarations.js';
import type { Link, ProjectFile, Qualifier } from './project-file.js';
import { NO_SOURCES, type Sources } from './sources.js';
import { isEmptyList, knownStringsOf, type Value } from './value.js';

const SOURCE_LISTS = ['source_dirs', 'source_files', 'languages'];

// Most tables stay empty, and thousands of empty ones would burden the garbage collector.
const NOTHING: ReadonlyMap<string, never> = new Map<string, never>();
const NO_PLACES: readonly never[] = [];
const NO_NAMES: ReadonlySet<string> = new Set();

/** A project file, evaluated under one assignment of the externals that matter to it. */
export class Project {
  readonly top: Scope;
  /** Only those that it declares itself. */
  readonly packages = new Map<string, Scope>();
  readonly typedExternals: TypedExternal[] = [];
  readonly skippedArms: SkippedArm[] = [];
  /** The attribute declarations, of any project, whose value it reads. */
  readAttributes: Assignment[] = [];
  /** In lower case, the variables that it reads or assigns again. */
  usedVariables: string[] = [];
  /** Where the variables of Alire's switches that it reads are declared, as far as that is known. */
  readCrateSwitches: readonly (Span | 'obscured')[] = NO_PLACES;
  /** Only for navigation: what each variable and attribute that it reads holds there, if known. */
  readonly reads: { readonly reference: Reference; readonly value: Value | undefined }[] = [];
  /** Only for navigation: its definitions, and the references that lead somewhere. */
  readonly symbols: Fact[] = [];
  /** How many of those it has, whether or not they are kept. */
  symbolCount = 0;
  /** All else that its evaluation meets. */
  readonly facts: Fact[] = [];
  readonly base: Project | undefined;
  /** The project itself, then each base in turn. */
  readonly chain: readonly Project[];
  /** Whether the chain ends in a base that is missing or broken. */
  readonly hasUnknownBase: boolean;
  /** Whether it declares an attribute that does not exist, and so may be meant for any other. */
  hasMisspeltAttribute = false;
  sources: Sources = NO_SOURCES;
  /** This and the next three are settled by `closeDeclarations`. */
  kind: Exclude<Qualifier, ''> = 'standard';
  isLibrary = false;
  /** Absent if it is no library, or its kind is unknown. */
  libraryKind: string | undefined = undefined;
  /** The empty list by which the project says that it has no sources of its own. */
  sourceless: Setting | undefined = undefined;
  #types: Map<string, StringType> | undefined;
  #visible: Map<string, Project> | undefined;

  constructor(
    readonly file: ProjectFile,
    readonly links: readonly Link[],
    /** What each link leads to. Absent for one that is limited, missing or part of a cycle. */
    readonly loaded: readonly (Project | undefined)[],
    private readonly workspace: Workspace,
  ) {
    const base = file.extension && loaded.at(-1);
    this.top = new Scope('', file.node, this);
    this.base = base;
    this.chain = base ? [this, ...base.chain] : [this];
    this.hasUnknownBase = base?.hasUnknownBase ?? file.extension !== undefined;
  }

  get types(): ReadonlyMap<string, StringType> {
    return this.#types ?? NOTHING;
  }

  setType(key: string, type: StringType): void {
    (this.#types ??= new Map()).set(key, type);
  }

  /** A prefix names the project itself, a direct import that is not limited, or a base of either. */
  get visible(): ReadonlyMap<string, Project> {
    if (this.#visible) return this.#visible;
    const visible = new Map<string, Project>();
    const add = (project?: Project): unknown => project && visible.set(project.file.key, project);
    for (const project of this.loaded) project?.chain.forEach(add);
    this.loaded.forEach(add);
    add(this);
    return (this.#visible = visible);
  }

  /** Once all is declared, its kind is known, and a prefix is seldom looked up. */
  closeDeclarations(): void {
    this.kind = this.file.qualifier || this.#impliedKind();
    this.isLibrary = this.kind === 'library' || this.kind === 'aggregate library';
    if (this.isLibrary)
      this.libraryKind = this.own('library_kind') ? this.choice('library_kind') : 'static';
    this.sourceless = this.#emptySourceList();
    this.#visible = undefined;
    // The copies have no room to grow, and thousands of these are kept.
    this.readAttributes = this.readAttributes.slice();
    this.usedVariables = this.usedVariables.slice();
  }

  get name(): string {
    return this.file.name.text;
  }

  #impliedKind(): 'library' | 'standard' {
    // An empty folder is how an extension of a library says that it is none.
    const isLibrary =
      this.namesLibrary || (this.base?.isLibrary && this.choice('library_dir') !== '');
    return isLibrary ? 'library' : 'standard';
  }

  /** Whether it has the two attributes that make a library. */
  get namesLibrary(): boolean {
    return Boolean(this.setting('library_name')?.value.text && this.own('library_dir')?.value.text);
  }

  get isSharedLibrary(): boolean {
    return this.libraryKind === 'dynamic' || this.libraryKind === 'relocatable';
  }

  /** Whether it is a library that certainly has interfaces. */
  get isStandalone(): boolean {
    return (
      this.isLibrary &&
      ['library_interface', 'interfaces'].some(
        (name) => knownStringsOf(this.setting(name)?.value).length > 0,
      )
    );
  }

  get mayBeExternallyBuilt(): boolean {
    return (
      this.own('externally_built') !== undefined && this.choice('externally_built') !== 'false'
    );
  }

  /** Whether all that it imports could be read, and every external that it needs has a value. */
  get isSelfContained(): boolean {
    const lacksExternal = this.facts.some(
      (fact) => fact.kind === 'gpr/outside-value' && fact.what === 'external',
    );
    return !lacksExternal && this.links.every(({ target }) => target);
  }

  #emptySourceList(): Setting | undefined {
    for (const name of SOURCE_LISTS) {
      const setting = this.setting(name);
      if (isEmptyList(setting?.value)) return setting;
    }
    return undefined;
  }

  /** GPR2 takes a project that says it has no sources for an abstract one. */
  get isAbstractToGpr2(): boolean {
    return (
      this.chain.every(({ kind, sourceless }) => kind === 'abstract' || sourceless) ||
      this.kind === 'abstract'
    );
  }

  /** A project-level attribute that this project declares itself. */
  own(key: string): Setting | undefined {
    return this.top.settings.get(key);
  }

  /** A project-level attribute without an index, as it takes effect in both engines. */
  setting(name: string): Setting | undefined {
    return this.base && INHERITED.has(name) ? this.nearest(name) : this.top.settings.get(name);
  }

  /** The nearest declaration of a project-level attribute in the chain, inherited or not. */
  nearest(key: string): Setting | undefined {
    return this.own(key) ?? this.base?.nearest(key);
  }

  /** The known value of one of its own attributes that ignores case, in lower case. */
  choice(name: string): string | undefined {
    const value = this.own(name)?.value;
    return value?.isKnown ? value.text.toLowerCase() : undefined;
  }

  /** The workspace path of the folder that one of its own attributes names, if that is known. */
  folder(
    name: `${'object' | 'exec' | 'library' | 'library_ali' | 'library_src'}_dir`,
  ): string | undefined {
    const value = this.own(name)?.value;
    if (!value) return name === 'object_dir' ? this.file.folder : undefined;
    return value.isKnown ? this.pathOf(value.text) : undefined;
  }

  /** The workspace path of a file or folder that the project names. */
  pathOf(written: string): string {
    return this.file.spelling.resolve(this.workspace, this.file.folder, written);
  }

  /** What lies in its source folders, whether or not it is a source. */
  get filesAtHand(): Entry[] {
    return this.sources.folders.flatMap((folder) => this.workspace.list(folder));
  }

  /** What lies in its own folder and up to two levels below. */
  get nearbyFiles(): Entry[] {
    const entriesIn = (entries: readonly Entry[]): Entry[] =>
      entries.flatMap(({ kind, name, path }) =>
        kind === 'folder' && !name.startsWith('.') && !this.workspace.isGitIgnored(path)
          ? this.workspace.list(path)
          : [],
      );
    const top = this.workspace.list(this.file.folder);
    const below = entriesIn(top);
    return [...top, ...below, ...entriesIn(below)].filter(({ kind }) => kind === 'file');
  }

  /** Its own package of that name, or else the nearest base's. */
  package(name: string): Scope | undefined {
    return this.packages.get(name) ?? this.base?.package(name);
  }

  /** Whether it sets the `Driver` of the language to nothing, or to something unknown. */
  mayLackCompiler(language: string): boolean {
    const driver = this.package('compiler')?.settings.get(attributeKey('driver', language))?.value;
    return driver !== undefined && (!driver.isKnown || driver.text === '');
  }
}

/** What a project declares at its own level, or one of its packages does. */
export class Scope {
  /** By `attributeKey`. */
  readonly settings = new Map<string, Setting>();
  /** By name, those that it can have. Absent for a package that may hold anything. */
  readonly attributes: ReadonlyMap<string, AttributeInfo> | undefined;
  /** The package that this one renames or extends. */
  parent: Scope | undefined = undefined;
  /** Whether it renames or extends a package that is not known. */
  isOpen = false;
  #variables: Map<string, Variable> | undefined;
  #unknownAttributes: Set<string> | undefined;

  constructor(
    /** In lower case; empty for the level of the project. */
    readonly name: string,
    readonly node: UnitNode,
    readonly owner: Project,
  ) {
    this.attributes = attributesOf(name);
  }

  get variables(): ReadonlyMap<string, Variable> {
    return this.#variables ?? NOTHING;
  }

  setVariable(key: string, variable: Variable): void {
    (this.#variables ??= new Map()).set(key, variable);
  }

  /** The attributes that were copied whole from something unknown. */
  get unknownAttributes(): ReadonlySet<string> {
    return this.#unknownAttributes ?? NO_NAMES;
  }

  addUnknownAttribute(name: string): void {
    (this.#unknownAttributes ??= new Set()).add(name);
  }

  /** Its name as written. */
  get title(): string {
    return this.node.name?.text ?? '';
  }

  /** Whether the setting is written here, and not taken over from a parent. */
  declares({ statement }: Setting): boolean {
    return encloses(this.node.span, statement.span);
  }

  /** The base's package that it takes the place of without taking over what that sets. */
  get displaced(): Scope | undefined {
    const other = this.owner.base?.package(this.name);
    return other && !this.#derivesFrom(other) ? other : undefined;
  }

  #derivesFrom(other: Scope): boolean {
    return (
      this.parent !== undefined &&
      (this.parent.node === other.node || this.parent.#derivesFrom(other))
    );
  }

  /** The `Switches` that the tool uses in place of these `Default_Switches`. */
  hiderOf({ name, index }: Setting): Setting | undefined {
    if (name !== 'default_switches' || !this.attributes) return undefined;
    return (
      this.settings.get(attributeKey('switches', index)) ?? this.settings.get('switches(others)')
    );
  }

  mayHold(attribute: string): boolean {
    return this.isOpen || this.unknownAttributes.has(attribute);
  }
}
