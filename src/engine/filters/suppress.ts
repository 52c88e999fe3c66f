import ruleIds from 'generated:rule-ids';
import { groupBy, lazy } from '../../base/collections.js';
import type { Fact, Former } from '../../model/facts.js';
import { PathSet } from '../../base/path-set.js';
import { brokenInputs, brokenPaths } from '../broken.js';
import { findIgnores, type Ignore, suppresses } from './ignores.js';
import type { ResolvedFormat } from '../resolve.js';
import type { Target } from '../target.js';

/** The ignore comments in one format's files. */
export class Suppressor {
  readonly ignores: readonly Ignore[];
  readonly #byFileAndRule: ReadonlyMap<string, readonly Ignore[]>;
  readonly #used = new Set<Ignore>();

  constructor(
    private readonly target: Target,
    private readonly format: ResolvedFormat,
  ) {
    this.ignores = format.files.flatMap(findIgnores);
    this.#byFileAndRule = groupBy(this.ignores, ({ at, rule }) => `${at.path}\0${rule ?? ''}`);
  }

  /** Those that suppress it. */
  ignoresOf(diagnostic: Former): Ignore[] {
    const ignores = this.#byFileAndRule.get(`${diagnostic.at.path}\0${diagnostic.rule}`) ?? [];
    const matching = ignores.filter((ignore) => suppresses(ignore, diagnostic));
    for (const ignore of matching) this.#used.add(ignore);
    return matching;
  }

  /** To be asked after every diagnostic has been through `ignoresOf`. */
  unused(): Fact[] {
    return this.ignores
      .filter((ignore) => !this.#used.has(ignore) && this.#isCertainlyUnused(ignore))
      .map(({ at, rule }) => ({
        kind: 'unused-ignore',
        at,
        rule,
        ...(rule && !ruleIds.includes(rule) && { candidates: ruleIds }),
      }));
  }

  /** A comment may serve a build that this run left out, or could not follow to its end. */
  #isCertainlyUnused({ rule, at }: Ignore): boolean {
    if (rule === undefined || !ruleIds.includes(rule)) return true;
    if (rule === 'unused-ignore' || this.target.main !== undefined) return false;
    if (this.target.isNarrowed) return false;
    if (this.target.focus && !this.#focus().contains(at.path)) return false;
    if (this.format.builds.some(({ isAbandoned }) => isAbandoned)) return false;
    return !this.#inputsOfBrokenBuilds().contains(at.path);
  }

  readonly #focus = lazy(() => new PathSet(this.target.focus ?? []));

  readonly #inputsOfBrokenBuilds = lazy(() => {
    const inputs = [...brokenInputs(this.format)].flatMap(([{ build }, broken]) =>
      broken.length > 0 ? [...build.inputs()] : [],
    );
    return new PathSet([...new Set([...brokenPaths({ formats: [this.format] }), ...inputs])]);
  });
}
