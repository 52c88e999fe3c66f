import type { RE2JS } from 're2js';
import { cached, getOrAdd } from '../../../ir/collections.js';
import type { Fact } from '../../../ir/facts.js';
import type { WorkBudget } from '../../../ir/limits.js';
import type { Source } from '../../../ir/source.js';
import { allExpressions } from '../../../ir/walk.js';
import { childPath, folderOf, nameOf } from '../../../workspace/paths.js';
import type { FormatContext } from '../../format.js';
import type { Engine } from '../engines.js';
import { evaluateStatements } from '../eval/declarations.js';
import { Evaluation, type Externals } from '../eval/evaluation.js';
import { Project } from '../eval/project.js';
import type { Circumstances } from '../facts.js';
import { faultyValues } from '../faults/values.js';
import { lostElements } from '../faults/lost-elements.js';
import { SourceFinder } from '../sources/find.js';
import { language } from '../syntax/language.js';
import { folded, literalOf } from '../syntax/read.js';
import { type Link, Linker } from './links.js';
import { ProjectFile } from './project-file.js';
import { Usage } from './usage.js';

/** What the builds of one run share: each file is read once, and evaluated once for each outcome. */
export class Session {
  readonly engine: Engine;
  readonly usage = new Usage();
  readonly circumstances: Circumstances;
  readonly linker: Linker;
  /** For each project file, the other files that it reads or looks for. */
  readonly #otherInputs = new Map<ProjectFile, Set<string>>();
  readonly #sources = new SourceFinder(this);
  readonly #ids = new Map<object, number>();

  constructor(
    readonly context: FormatContext,
    /** Absent if the pattern cannot be matched in linear time. */
    readonly compilePattern: (pattern: string) => RE2JS | undefined,
  ) {
    this.engine = context.options.gpr?.engine;
    this.circumstances = { engine: this.engine, usage: this.usage };
    this.linker = new Linker(this);
  }

  /** Absent if it is missing or broken. */
  readonly file = cached((path: string): ProjectFile | undefined => {
    const { workspace } = this.context;
    const canonical = childPath(workspace.realPath(folderOf(path)), nameOf(path));
    if (canonical !== path) return this.file(canonical);
    const tree = this.context.parse(path, language);
    return tree && new ProjectFile(tree, workspace.realPath(path));
  });

  readList(file: ProjectFile, written: string): Source | undefined {
    const path = this.context.workspace.resolve(file.folder, written);
    this.addInput(file, path);
    return this.context.workspace.kind(path) === 'file' ? this.context.peek(path) : undefined;
  }

  addInput(file: ProjectFile, path: string): void {
    getOrAdd(this.#otherInputs, file, () => new Set()).add(path);
  }

  otherInputsOf(file: ProjectFile): Iterable<string> {
    return this.#otherInputs.get(file) ?? [];
  }

  evaluate(
    file: ProjectFile,
    links: readonly Link[],
    loaded: ReadonlyMap<Link, Project>,
    externals: Externals,
    budget: WorkBudget,
  ): Project {
    const dependencies = [
      ...links.map((link) => `${this.idOf(link)}:${this.idOf(loaded.get(link) ?? link)}`),
      ...this.#externalsOf(file).map((name) => {
        const given = externals.get(name);
        return given?.from ? this.idOf(given.from) : JSON.stringify(given?.text);
      }),
    ];
    const known = getOrAdd(this.usage.evaluations, file, () => new Map());
    return getOrAdd(known, dependencies.join(), () => {
      const project = new Project(file, links, loaded, this.context.workspace);
      evaluateStatements(new Evaluation(project, externals, this, budget), file.node.body);
      for (const { value } of project.top.settings.values()) budget.spend(value.size, value.at);
      project.sources = this.#sources.sourcesOf(project, budget);
      project.facts.push(
        this.#fileFact(file),
        { kind: 'gpr/project', at: file.name.span, project, ...this.circumstances },
        ...faultyValues(project),
        ...lostElements(project, this.engine),
      );
      return project;
    });
  }

  /** A short stand-in for an object in the key of a cache. */
  idOf(dependency: object): string {
    return String(getOrAdd(this.#ids, dependency, () => this.#ids.size));
  }

  readonly #fileFact = cached((file: ProjectFile): Fact => ({
    kind: 'gpr/file',
    at: file.name.span,
    file,
    ...this.circumstances,
  }));

  /** The name of an external is always a literal, so those that matter are known beforehand. */
  readonly #externalsOf = cached(({ tree }: ProjectFile): string[] => {
    if (!/external/i.test(tree.source.text)) return [];
    const names = allExpressions(tree.statements).flatMap((expression) =>
      expression.kind === 'call' && folded(expression.name).startsWith('external')
        ? (literalOf(expression.arguments.find(({ kind }) => kind === 'text'))?.value ?? [])
        : [],
    );
    return [...new Set(names)];
  });
}
