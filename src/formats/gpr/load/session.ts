import type { RE2JS } from 're2js';
import { cached, getOrAdd } from '../../../base/collections.js';
import { childPath, folderOf, nameOf } from '../../../base/paths.js';
import type { Source } from '../../../base/source.js';
import { type Fact, isSound } from '../../../model/facts.js';
import type { FormatContext } from '../../format.js';
import { type Engine, underEngine } from '../model/engines.js';
import type { Circumstances } from '../model/facts.js';
import type { Link, ProjectFile } from '../model/project-file.js';
import type { Project } from '../model/project.js';
import { Usage } from '../model/usage.js';
import { language } from '../syntax/language.js';
import type { Crates } from './alire/crates.js';
import type { SearchPath } from './links.js';
import { type Memory, memoryFor } from './memory.js';
import { canStandIn, mindingTemplates, templateOf } from './templates.js';

/** One run over one revision: it reads the files, and notes what all its builds do with them. */
export class Session implements Circumstances {
  readonly engine: Engine;
  readonly memory: Memory;
  readonly usage: Usage;
  readonly #recall: Fact['recall'];
  /** Of the files that find all they name beside them, and so whatever the search path. */
  readonly #localLinks = new Map<ProjectFile, readonly Link[]>();
  /** Of the others. The scenarios of a build share its search path. */
  readonly #searchedLinks = new WeakMap<SearchPath, Map<ProjectFile, readonly Link[]>>();

  constructor(
    readonly context: FormatContext,
    readonly crates: Crates,
    /** Absent if the pattern cannot be matched in linear time. */
    readonly compilePattern: (pattern: string) => RE2JS | undefined,
  ) {
    this.engine = context.options.gpr?.engine;
    this.memory = memoryFor(context);
    this.memory.run++;
    this.usage = new Usage(this.memory.verdicts);
    this.#recall = context.isOnlyRevision ? undefined : this.usage.recall;
  }

  /** Absent if it is missing or broken. */
  readonly file = cached((path: string): ProjectFile | undefined => {
    const folder = folderOf(path);
    const real = this.context.workspace.realPath(folder);
    const canonical = real === folder ? path : childPath(real, nameOf(path));
    if (canonical !== path) return this.file(canonical);
    const tree = this.context.parse(path, language);
    const file = tree && this.memory.fileOf(tree);
    // The engine reports a list that cannot be read only to a run that asks for it.
    for (const list of (file && this.memory.lists.get(file)) ?? []) this.context.peek(list);
    return file;
  });

  readList(file: ProjectFile, written: string): Source | undefined {
    const path = file.spelling.resolve(this.context.workspace, file.folder, written);
    this.memory.otherInputs(file).add(path);
    if (this.context.workspace.kind(path) !== 'file') return undefined;
    getOrAdd(this.memory.lists, file, () => new Set()).add(path);
    return this.context.peek(path);
  }

  linksOf(file: ProjectFile, search: SearchPath): readonly Link[] {
    const known = this.#localLinks.get(file) ?? this.#searchedLinks.get(search)?.get(file);
    if (known) return known;
    const locations = this.memory.locator.locate(file, search);
    const targets = locations.map(({ found, paths }) =>
      found === undefined
        ? this.#standIn(file, paths)
        : (this.crates.configurationAt(found, search.solution) ?? this.file(found)),
    );
    const links = this.memory.links.get(file, [...locations, ...targets], () =>
      locations.map(({ clause, found, isLocal, paths, fact }, index) =>
        mindingTemplates({ clause, found, isLocal, paths, fact, target: targets[index] }),
      ),
    );
    this.usage.addLinks(links);
    const areLocal = links.every(
      ({ isLocal, found }) => isLocal && !this.crates.isGenerated(found),
    );
    if (areLocal) this.#localLinks.set(file, links);
    else getOrAdd(this.#searchedLinks, search, () => new Map()).set(file, links);
    return links;
  }

  #standIn(importer: ProjectFile, missing: readonly string[]): ProjectFile | undefined {
    const { workspace } = this.context;
    const template = templateOf(workspace, missing);
    if (template === undefined) return undefined;
    this.memory.otherInputs(importer).add(template);
    return canStandIn(workspace, template) ? this.file(template) : undefined;
  }

  readonly #factOfFile = cached((file: ProjectFile): Fact => {
    const { engine, usage } = this;
    return { kind: 'gpr/file', at: file.name.span, file, engine, usage, recall: this.#recall };
  });

  /** All but its sound names. They are the same objects for every build, so that each is judged once. */
  readonly factsOf = cached((project: Project): Fact[] => {
    const { engine, usage } = this;
    const { file, links, facts, sources } = project;
    const at = file.name.span;
    const ofProject: Fact = {
      kind: 'gpr/project',
      at,
      project,
      engine,
      usage,
      recall: this.#recall,
    };
    const all = [this.#factOfFile(file), ofProject].concat(facts, sources.facts);
    for (const { fact } of links) if (!isSound(fact)) all.push(fact);
    return engine ? underEngine(all, engine) : all;
  });
}

const PATTERN_CALL = /\b(?:match|filter_out)\s{0,80}\(/i;

/** The library takes long to load, and hardly any project calls the two functions that need it. */
export async function patternCompiler({
  workspace,
  discovered,
}: FormatContext): Promise<Session['compilePattern']> {
  const isNeeded = discovered.some((path) => {
    const source = workspace.read(path);
    return typeof source !== 'string' && PATTERN_CALL.test(source.text);
  });
  const library = isNeeded ? await import('re2js') : undefined;
  return cached((pattern): RE2JS | undefined => {
    try {
      return library?.RE2JS.compile(pattern);
    } catch {
      return undefined;
    }
  });
}
