import { groupBy, lazy } from '../../../base/collections.js';
import { destinationName, isEmbedded, type Repository, uncutName } from './repository.js';

/** What one system fetches. */
export interface Fetching {
  /** The lines by which something is fetched into the project, embedded repositories included. */
  readonly fetched: readonly Repository[];
  /** False if a file or a name that may add a repository is not known. */
  readonly isCertain: boolean;
  /** Whether every repository is known, and present. */
  readonly isComplete: boolean;
}

/** The repositories of a project, on any system. */
export class Roster {
  readonly built: ReadonlyMap<string, Repository>;
  readonly embedded: ReadonlyMap<string, Repository>;
  readonly isCertain: boolean;
  readonly isComplete: boolean;

  constructor(systems: readonly Fetching[]) {
    const fetched = systems.flatMap((system) => system.fetched).reverse();
    const byName = (lines: Repository[]): Map<string, Repository> =>
      new Map(lines.map((line) => [line.name, line]));
    this.built = byName(fetched.filter((line) => !isEmbedded(line)));
    this.embedded = byName(fetched.filter(isEmbedded));
    this.isCertain = systems.every(({ isCertain }) => isCertain);
    this.isComplete = systems.every(({ isComplete }) => isComplete);
  }

  /** The repository that this is another spelling, the URL or the destination of. */
  meantBy(name: string): Repository | undefined {
    return this.#byAlias().get(name.trim().toLowerCase())?.[0].line;
  }

  readonly #byAlias = lazy(() => {
    const aliases = [...this.built.values(), ...this.embedded.values()].flatMap((line) =>
      aliasesOf(line).map((alias) => ({ alias, line })),
    );
    return groupBy(aliases, ({ alias }) => alias.toLowerCase());
  });
}

function aliasesOf(line: Repository): string[] {
  const { name, url, destination } = line;
  const uncut = uncutName(url.text);
  const withoutEnding = uncut.replace(/\.(?:git|svn|zip|tgz|tar(?:\.\w+)?)$/, '');
  return [name, uncut, withoutEnding, url.text, destination.text, destinationName(line)];
}
