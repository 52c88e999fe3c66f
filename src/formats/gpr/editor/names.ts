import { closure } from '../../../base/collections.js';
import type { Assignment, Statement, UnitNode } from '../../../syntax/tree.js';
import { allStatements } from '../../../syntax/walk.js';
import { type Offer, offersOf } from '../../completion.js';
import { declaredType, dotted, folded, literalOf } from '../syntax/read.js';
import { attributesOf } from '../tables/attributes.js';
import { titled } from '../tables/words.js';
import type { Outline } from './outline.js';

/** What may stand at the cursor, or after further dots. */
export type Wanted = 'value' | 'type' | 'package' | 'typed variable';

/** What a prefix names. */
interface Owner {
  readonly project: Outline;
  readonly package?: UnitNode;
}

interface Declared {
  readonly variable: Assignment;
  readonly project: Outline;
}

/** Looks names up from one place in a project. Their parts are in lower case. */
export class Names {
  constructor(
    private readonly project: Outline,
    /** The declarations of the package and the arms around that place. */
    private readonly local: readonly Statement[],
  ) {}

  after(prefix: readonly string[], wanted: Wanted): Offer[] {
    const owner = this.#owner(prefix);
    const projects = this.#projectsAfter(prefix, wanted);
    if (!owner) return projects;
    if (wanted === 'type') return [...(owner.package ? [] : typesOf(owner.project)), ...projects];

    const packages = owner.package ? [] : owner.project.packages.flatMap(({ name }) => name ?? []);
    const packageNames = packages.map(({ text }) => text);
    const packageOffers = offersOf('element', packageNames, 'package');
    if (wanted === 'package') return [...(prefix.length > 0 ? packageOffers : []), ...projects];
    const variables = this.#variables(prefix).flatMap(({ variable }) => {
      const type = declaredType(variable);
      if (!type && wanted === 'typed variable') return [];
      return offersOf('variable', [variable.name.text], type && dotted(type.path));
    });
    return [...variables, ...projects, ...packageOffers];
  }

  /** For a package of another tool, those that it sets. */
  attributesAfter(prefix: readonly string[]): Offer[] {
    const owner = this.#owner(prefix);
    if (!owner) return [];
    const set = allStatements(owner.package?.body ?? []).flatMap((statement) =>
      statement.kind === 'assignment' && statement.form === 'for' ? statement.name.text : [],
    );
    return attributeOffers(folded(owner.package?.name)) ?? offersOf('property', set);
  }

  valuesOfVariable(path: readonly string[]): string[] {
    const found = this.#variables(path.slice(0, -1)).find(
      ({ variable }) => folded(variable.name) === path.at(-1) && declaredType(variable),
    );
    const type = found && declaredType(found.variable);
    return type ? valuesOfType(found.project, type.path.map(folded)) : [];
  }

  #variables(prefix: readonly string[]): Declared[] {
    const owner = this.#owner(prefix);
    if (!owner) return [];
    const of = (project: Outline, body?: readonly Statement[]): Declared[] =>
      project.variablesIn(body).map((variable) => ({ variable, project }));
    if (owner.package) return of(owner.project, owner.package.body);
    const inherited = owner.project.ancestry.flatMap((project) => of(project));
    return prefix.length > 0 ? inherited : [...of(this.project, this.local), ...inherited];
  }

  /** `A.B` is a child project if there is one, and otherwise package B of project A. */
  #owner(prefix: readonly string[]): Owner | undefined {
    const named = (parts: readonly string[]): Outline | undefined =>
      parts.length === 0 ? this.project : this.project.projectNamed(parts);
    const whole = named(prefix);
    if (whole) return { project: whole };
    const project = named(prefix.slice(0, -1));
    const found = project?.packageNamed(prefix.at(-1));
    return project && found && { project, package: found };
  }

  /** gprbuild takes at most one name in front of a type. */
  #projectsAfter(prefix: readonly string[], wanted: Wanted): Offer[] {
    const lead = prefix.map((part) => `${part}.`).join('');
    const names = this.project
      .visible()
      .map(({ name }) => name)
      .filter((name) => name.toLowerCase().startsWith(lead))
      .filter((name) => wanted !== 'type' || !name.includes('.'))
      .map((name) => name.slice(lead.length));
    return offersOf('unit', names, 'project');
  }
}

/** Those that both engines know; absent for a package that may hold anything. */
export function attributeOffers(scope: string): Offer[] | undefined {
  const attributes = attributesOf(scope);
  if (!attributes) return undefined;
  return [...attributes]
    .filter(([, { unknownTo }]) => !unknownTo)
    .map(([name, { kind, isIndexed }]) => ({
      name: titled(name),
      kind: 'property',
      detail: isIndexed ? `${kind}, with an index` : kind,
    }));
}

export function valuesOfType(from: Outline, path: readonly string[]): string[] {
  const project = path.length > 1 ? from.projectNamed(path.slice(0, -1)) : from;
  const types = project?.ancestry.flatMap((one) => one.types);
  const type = types?.find(({ name }) => folded(name) === path.at(-1));
  return type?.arguments.flatMap((value) => literalOf(value)?.value ?? []) ?? [];
}

/** gprbuild does not look for a type in a base. */
function typesOf(project: Outline): Offer[] {
  const holders = [...closure([project], ({ parent }) => (parent ? [parent] : []))];
  const names = holders.flatMap(({ types }) => types.flatMap(({ name }) => name?.text ?? []));
  return offersOf('type', names);
}
