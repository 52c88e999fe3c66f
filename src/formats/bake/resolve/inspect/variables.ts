import { cached, getOrAdd, groupBy, lazy } from '../../../../base/collections.js';
import { enforce, WorkBudget } from '../../../../base/limits.js';
import { extensionOf, folderOf, relativePath } from '../../../../base/paths.js';
import { countLeading } from '../../../../base/sequences.js';
import type { Place, Span } from '../../../../base/source.js';
import type { Edge, Vertex } from '../../../../model/edges.js';
import type { Fact } from '../../../../model/facts.js';
import {
  childOf,
  childrenOf,
  type Element,
  placeOf,
  spanOfName,
  valueOf,
  valuesOf,
} from '../../model/element.js';
import { type Config, fullName } from '../../model/project.js';
import { graphOf, invalidValue, type Mention, missing, reference } from '../../model/records.js';
import { inUses } from '../../model/spellings.js';
import { PREDEFINED_VARIABLES, TOOL_PATHS } from '../../tables/tool.js';
import { substitute, UNKNOWN, type Use } from './substitute.js';
import { judgeUnbound, type Reading, type Unbound } from './unbound.js';
import type { Subject } from './view.js';

/** An argument in which variables are substituted. */
interface Site extends Vertex {
  readonly element: Element;
  readonly attribute: string;
  readonly at: Span;
  value?: string;
}

const outputDirs = new WeakMap<Config, Vertex>();

/** Characters of an expanded value that count as one step of work. */
const CHARACTERS_PER_STEP = 50;

/** The variables of one config. A `Set` sees those above it; all other elements see all. */
export class Variables {
  /** From this config's `outputDir` to those of others. */
  readonly outputEdges: Edge[] = [];
  /** The uses of what the main config sets. */
  readonly fromMain: Mention[] = [];

  readonly #positions: ReadonlyMap<Element, number>;
  readonly #setsByName: ReadonlyMap<string, readonly [Element, ...Element[]]>;
  readonly #sites = new Map<Element, Map<string, Site>>();
  readonly #edges: Edge[] = [];
  readonly #inProgress: Site[] = [];
  readonly #facts: Fact[] = [];
  readonly #readings: Reading[] = [];
  readonly #unbound: Unbound[] = [];
  readonly #budget = new WorkBudget();
  readonly #own = cached((kind: string) => childOf(this.subject.element, kind));

  constructor(private readonly subject: Subject) {
    const sets = childrenOf(subject.element, 'Set');
    this.#positions = new Map(sets.map((set, position) => [set, position]));
    this.#setsByName = groupBy(sets, (set) => valueOf(set));
    for (const set of sets) this.valueOfSet(set);
  }

  /** The one that its dependencies see. */
  lastSet(name: string): Element | undefined {
    return this.#setsByName.get(name)?.at(-1);
  }

  setSeenBy(user: Element, name: string): Element | undefined {
    const limit = this.#positions.get(user) ?? Infinity;
    const isAbove = (set: Element): boolean => (this.#positions.get(set) ?? 0) < limit;
    const sets: readonly Element[] = this.#setsByName.get(name) ?? [];
    return sets[countLeading(sets, isAbove) - 1];
  }

  /** Absent if bake has no such variable of its own. */
  predefinedIn(element: Element, use: Use): string | undefined {
    return this.#predefined(use, { name: use.name, element, attribute: '', at: element.at });
  }

  /** A name that is known here and differs from this one by case at most. */
  variantOf(name: string): string | undefined {
    return this.#namesByCase().get(name.toLowerCase())?.[0];
  }

  readonly #namesByCase = lazy(() => {
    const configured = Object.keys(this.subject.session.options.variables ?? {});
    const known = [...this.#setsByName.keys(), ...configured, ...PREDEFINED_VARIABLES];
    return groupBy(known, (name) => name.toLowerCase());
  });

  /** Of all that was expanded so far. */
  facts(): Fact[] {
    const loops =
      this.#edges.length > 0 && this.#isCertain()
        ? graphOf(this.#edges, () => ({ reason: 'bake/endless' }))
        : [];
    return [...this.#facts, ...loops, ...judgeUnbound(this.subject, this.#unbound, this.#readings)];
  }

  expand(element: Element, attribute = element.type.bare ?? ''): string {
    const text = valuesOf(element, attribute).join(' ');
    if (!text.includes('$(')) return text;
    const sites = getOrAdd(this.#sites, element, () => new Map());
    const site = getOrAdd(sites, attribute, () => ({
      name: labelOf(element, attribute),
      element,
      attribute,
      at: placeOf(element, attribute),
    }));
    const user = this.#inProgress.at(-1);
    if (user) this.#edges.push({ relation: 'reads', from: user, to: site, at: user.at });
    return (site.value ??= this.#expandAt(site, text));
  }

  #expandAt(site: Site, text: string): string {
    // What a loop comes back to.
    site.value = UNKNOWN;
    enforce('chainLength', this.#inProgress.push(site), site.at);
    // The price of an element takes in one variable.
    this.subject.spend('variable', text.split('$(').length - 2);
    const value = substitute(text, site.at, (use) => this.#lookUp(use, site));
    this.#inProgress.pop();
    this.#budget.spend((value?.length ?? 0) / CHARACTERS_PER_STEP, site.at);
    if (value === undefined) {
      const details = { value: text, reason: 'bake/unclosed-variable' } as const;
      this.#facts.push(invalidValue(site.element, site.attribute, details));
    }
    return value ?? UNKNOWN;
  }

  valueOfSet(set: Element): string {
    if (!valueOf(set, 'cmd')) return this.expand(set, 'value');
    this.expand(set, 'cmd');
    return UNKNOWN;
  }

  #lookUp(use: Use, site: Site): string {
    const name = [use.name, ...use.operands].join(', ');
    const value = this.#userValue(name, site) ?? this.#predefined(use, site);
    if (value !== undefined) return value;
    const [later, variant] = [this.#setsByName.get(name), this.variantOf(name)];
    const spellings = inUses(site.element, site.attribute, name);
    this.#unbound.push({ name, user: site.element, at: site.at, spellings, later, variant });
    return UNKNOWN;
  }

  #userValue(name: string, { element: user, attribute, at }: Site): string | undefined {
    const { session, config, ask } = this.subject;
    const configured = session.options.variables;
    if (configured && Object.hasOwn(configured, name)) return configured[name];

    const set = this.setSeenBy(user, name);
    const spellings = inUses(user, attribute, name);
    const mention = { at: spanOfName(at, name), what: 'variable', name, spellings };
    if (set) {
      this.#readings.push({ user, set });
      this.#facts.push(reference('variable', mention, placeOf(set)));
      return this.valueOfSet(set);
    }
    const value = ask((build) => build.variableFor(config, name));
    if (value !== undefined) this.fromMain.push(mention);
    return value;
  }

  #predefined(use: Use, site: Site): string | undefined {
    const { session, config, ask } = this.subject;
    const absolute = (folder: string): string => session.workspace.absolute(folder);
    if (use.operands.length > 0) return this.#withOperands(use, site);
    switch (use.name) {
      case '/':
        return '/';
      case 'ConfigName':
        return config.name;
      case 'ProjectName':
        return config.project.name;
      case 'ProjectDir':
        return absolute(config.project.folder);
      case 'OriginalDir':
        return absolute(folderOf(site.at.path));
      case 'MainConfigName':
        return ask(({ main }) => main?.name ?? UNKNOWN);
      case 'MainProjectName':
        return ask(({ main }) => main?.project.name ?? UNKNOWN);
      case 'MainProjectDir':
        return ask(({ main }) => (main ? absolute(main.project.folder) : UNKNOWN));
      case 'ToolchainName':
        return ask(({ toolchainName }) => toolchainName ?? UNKNOWN);
      case 'ArtifactName':
      case 'ArtifactNameBase': {
        const artifact = this.#own('ArtifactName');
        // bake cuts the ending off before it substitutes, so a variable there makes no loop.
        const isCut = use.name === 'ArtifactNameBase' && endsInVariable(artifact);
        return isCut ? UNKNOWN : this.#lookThrough(artifact, 'name');
      }
      case 'OutputDir':
        return this.#ownOutputDir();
      default:
        if (TOOL_PATHS.includes(use.name)) this.#checkToolPath(site);
        return PREDEFINED_VARIABLES.includes(use.name) ? UNKNOWN : undefined;
    }
  }

  #checkToolPath({ element, attribute }: Site): void {
    const own = this.#own('Toolchain');
    if (!childOf(own, 'Linker') || childOf(own, 'Archiver') || !this.#isCertain()) return;
    this.#facts.push(invalidValue(element, attribute, { reason: 'bake/tool-path' }));
  }

  #withOperands(use: Use, site: Site): string | undefined {
    const { session, config, ask } = this.subject;
    const [projectName = '', configName = ''] = use.operands;
    if (use.name === 'FilterArguments') return UNKNOWN;
    if (use.name === 'ProjectDir' && use.operands.length === 1) {
      const project = ask((build) => build.project(projectName));
      if (!project) return this.#outsideBuild(use, site, 'project', projectName);
      this.#found(site, 'project', projectName, { path: project.path });
      const { workspace } = session;
      const from = workspace.absolute(config.project.folder);
      return relativePath(from, workspace.absolute(project.folder));
    }
    if (use.name !== 'OutputDir') return undefined;
    if (use.operands.length !== 2) return this.#outsideBuild(use, site, 'variable', use.name);
    const target = ask((build) => build.config(projectName, configName));
    if (!target) return this.#outsideBuild(use, site, 'config', `${projectName},${configName}`);
    this.#found(site, 'project', projectName, { path: target.project.path });
    this.#found(site, 'config', configName, placeOf(target.element));
    if (target === config) return this.#ownOutputDir();
    const isOutputDir = site.element.kind === 'Toolchain' && site.attribute === 'outputDir';
    if (isOutputDir && this.#isCertain()) {
      const [from, to] = [outputDirOf(config), outputDirOf(target)];
      this.outputEdges.push({ relation: 'reads', from, to, at: site.at });
    }
    return UNKNOWN;
  }

  #found({ element, attribute, at }: Site, what: string, name: string, target: Place): void {
    const spellings = inUses(element, attribute, name, what === 'project' ? 1 : 2);
    const mention = { at: spanOfName(at, name), what, name, spellings };
    this.#facts.push(reference('name', mention, target));
  }

  #outsideBuild(use: Use, { at }: Site, what: string, name: string): string {
    const { ask } = this.subject;
    const written = `$(${[use.name, ...use.operands].join(', ')})`;
    const emptied = use.isMandatory ? undefined : written;
    const mention: Mention = {
      at,
      what,
      name,
      outcome: emptied === undefined ? undefined : 'accepted',
    };
    if (what === 'variable') {
      const reason = { code: 'bake/output-dir-operands', emptied } as const;
      this.#facts.push(missing('name', { ...mention, name: written, reason }));
    } else if (ask((build) => build.isWhole)) {
      const reason = {
        code: 'bake/outside-build',
        main: ask((build) => build.main),
        emptied,
      } as const;
      this.#facts.push(missing('name', { ...mention, reason }));
    }
    return UNKNOWN;
  }

  #ownOutputDir(): string {
    const own = this.#own('Toolchain');
    for (const attribute of ['outputDir', 'outputDirPostfix']) {
      const isOwn = own && valueOf(own, attribute) !== '';
      const holder = isOwn
        ? own
        : this.subject.ask((build) => build.toolchainWithVariableIn(attribute));
      this.#lookThrough(holder, attribute);
    }
    return UNKNOWN;
  }

  /** Names and folders of what a build produces are of interest only for the loops in them. */
  #lookThrough(element: Element | undefined, attribute: string): string {
    if (element) this.expand(element, attribute);
    return UNKNOWN;
  }

  #isCertain(): boolean {
    const { config, ask } = this.subject;
    return ask((build) => build.isCertain(config));
  }
}

function endsInVariable(artifact: Element | undefined): boolean {
  return artifact !== undefined && extensionOf(valueOf(artifact)).includes('$(');
}

function outputDirOf(config: Config): Vertex {
  return getOrAdd(outputDirs, config, () => ({ name: `outputDir of ${fullName(config)}` }));
}

function labelOf(element: Element, attribute: string): string {
  if (element.kind === 'Set') return valueOf(element);
  return element.kind === 'ArtifactName' ? element.kind : attribute;
}
