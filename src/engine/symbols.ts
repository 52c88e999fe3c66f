import { groupBy } from '../base/collections.js';
import {
  comparePlaces,
  isSpan,
  type Place,
  placeKey,
  type Position,
  type Span,
} from '../base/source.js';
import type { Build } from '../model/build.js';
import type { FactOf } from '../model/facts.js';
import { locate } from './finding.js';
import type { Resolution } from './resolve.js';
import type { Sighting } from './sighting.js';

type Name = FactOf<'definition'> | FactOf<'reference'>;

/** The definitions and references of all builds, in all their variants. */
export class Symbols {
  readonly #byFile: ReadonlyMap<string, readonly Name[]>;
  readonly #byTarget: ReadonlyMap<string | undefined, readonly Name[]>;

  constructor({ formats }: Resolution) {
    const names = new Set(
      formats.flatMap(({ builds }) => builds.flatMap(({ build }) => namesIn(build))),
    );
    this.#byFile = groupBy(names, ({ at }) => at.path);
    this.#byTarget = groupBy(names, (name) =>
      name.kind === 'reference' && typeof name.target !== 'string'
        ? placeKey(name.target)
        : undefined,
    );
  }

  /** The innermost name at the position. */
  at(file: string, position: Position): Sighting | undefined {
    const around = (this.#byFile.get(file) ?? []).filter((name) => holds(name, position));
    const [innermost] = around.sort((a, b) => lengthOf(a.at) - lengthOf(b.at));
    if (!innermost) return undefined;

    const alike = around.filter(({ at }) => lengthOf(at) === lengthOf(innermost.at));
    const definitions = distinct(alike.flatMap(definitionOf));
    const references = definitions.flatMap((place) => this.#byTarget.get(placeKey(place)) ?? []);
    return {
      name: innermost.name,
      what: innermost.what,
      ...locate(innermost.at),
      status: definitions.length > 0 ? 'found' : alike.every(isMissing) ? 'missing' : 'unknown',
      definitions: definitions.map(locate),
      references: distinct(references.map(({ at }) => at)).map(locate),
    };
  }
}

function namesIn({ facts, variants }: Build): Name[] {
  return [facts, ...(variants?.list ?? []).map((variant) => variant.facts)].flatMap((list) =>
    list.filter((fact) => fact.kind === 'definition' || fact.kind === 'reference'),
  );
}

function holds(name: Name, position: Position): name is Name & { readonly at: Span } {
  if (!isSpan(name.at)) return false;
  const { source, start, end } = name.at;
  const offset = source.offsetOf(position);
  // A column past the end of its line is not on the next.
  return start <= offset && offset < end && source.positionOf(offset).line === position.line;
}

function lengthOf({ start, end }: Span): number {
  return end - start;
}

function definitionOf(name: Name): Place[] {
  if (name.kind === 'definition') return [name.at];
  return typeof name.target === 'string' ? [] : [name.target];
}

function isMissing(name: Name): boolean {
  return name.kind === 'reference' && name.target === 'missing' && name.outcome !== 'unknown';
}

function distinct(places: readonly Place[]): Place[] {
  return [...new Map(places.map((place) => [placeKey(place), place])).values()].sort(comparePlaces);
}
