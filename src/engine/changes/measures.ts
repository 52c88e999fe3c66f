import { groupBy } from '../../base/collections.js';
import { textOf } from '../../base/source.js';
import { listOf, plural, quote } from '../../base/text.js';
import { type Config, CONFIG_FILES, configuredLevel, isExcluded } from '../config/config.js';
import { BASELINE_FILE, type Baseline, readBaseline } from '../filters/baseline.js';
import type { Ignore } from '../filters/ignores.js';
import { identityOf, type Level, locate, type Location, SEVERITY } from '../finding.js';
import { UsageError } from '../usage-error.js';
import type { Change } from './states.js';

/** Something that a change does which can keep a finding from being reported. */
export interface Measure {
  /** Absent for a configuration that lies elsewhere. */
  readonly at?: Location;
  /** Follows "this change". */
  readonly description: string;
}

/** A rule's own level, in a configuration that does not set it. */
export type DefaultLevels = ReadonlyMap<string, Level>;

type Setting = Level | 'off' | undefined;

export function configMeasures(change: Change, defaults: DefaultLevels): Measure[] {
  const [was, is] = [change.before.target.config, change.after.target.config];
  const file = CONFIG_FILES.find((name) => change.touched.has(name));
  const descriptions = [
    ...(is.exclude ?? [])
      .filter((glob) => !was.exclude?.includes(glob))
      .map((glob) => `excludes ${quote(glob)}`),
    ...loweredRules(was, is, defaults),
  ];
  return descriptions.map((description) => ({ description, ...(file && { at: { file } }) }));
}

/** Goes through every rule and every pattern that either configuration names. */
function loweredRules(was: Config, is: Config, defaults: DefaultLevels): string[] {
  const overrides = [was, is].flatMap((config) => config.overrides ?? []);
  const rules = [was, is, ...overrides].flatMap((holder) => Object.keys(holder.rules ?? {}));
  return [...new Set(rules)].flatMap((rule) => {
    const lowering = (from: Setting, to: Setting): string | undefined =>
      describeLowering(rule, from, to, defaults);
    const everywhere = lowering(was.rules?.[rule], is.rules?.[rule]);
    const globs = overrides.flatMap((override) => (rule in override.rules ? override.files : []));
    const byLowering = groupBy(new Set(globs), (glob) =>
      lowering(levelFor(was, rule, glob), levelFor(is, rule, glob)),
    );
    return [
      ...(everywhere === undefined ? [] : [everywhere]),
      ...[...byLowering]
        .filter(([text]) => text !== undefined && text !== everywhere)
        .map(([text, some]) => `${text} for ${listOf(some.map(quote))}`),
    ];
  });
}

function levelFor(config: Config, rule: string, glob: string): Setting {
  const own = config.overrides?.findLast(
    ({ files, rules }) => rule in rules && files.includes(glob),
  );
  return own?.rules[rule] ?? configuredLevel(config, rule, glob);
}

function describeLowering(
  rule: string,
  from: Setting,
  to: Setting,
  defaults: DefaultLevels,
): string | undefined {
  const rank = (setting: Setting): number =>
    setting === 'off' ? -1 : SEVERITY[setting ?? defaults.get(rule) ?? 'error'];
  if (rank(to) >= rank(from)) return undefined;
  return to === 'off' ? `turns off ${rule}` : `lowers ${rule} to ${to ?? 'its default'}`;
}

/** Build files that the change moves to where less is reported. */
export function movedOutOfSight({ before, after, moves }: Change): Measure[] {
  const { config } = after.target;
  const rules = [...new Set(config.overrides?.flatMap((override) => Object.keys(override.rules)))];
  const read = new Set(before.examination().files);
  return [...moves.formerPaths].flatMap(([file, former]) => {
    if (!read.has(former) || isExcluded(config, former)) return [];
    const move = `moves ${quote(former)} to ${quote(file)}`;
    if (isExcluded(config, file))
      return [{ at: { file }, description: `${move}, which is excluded` }];
    return rules
      .map((rule) =>
        describeLowering(
          rule,
          configuredLevel(config, rule, former),
          configuredLevel(config, rule, file),
          new Map(),
        ),
      )
      .flatMap((text) => (text ? [{ at: { file }, description: `${move}, and so ${text}` }] : []));
  });
}

/** The earlier baseline, with the paths that its files have now. A damaged one accepted nothing. */
export function formerBaseline({ before, moves }: Change): Baseline {
  try {
    const entries = readBaseline(before.target.workspace);
    return entries.map((entry) => ({ ...entry, file: moves.currentPath(entry.file) }));
  } catch (thrown) {
    if (thrown instanceof UsageError) return [];
    throw thrown;
  }
}

export function baselineMeasures(was: Baseline, is: Baseline): Measure[] {
  const old = groupBy(was, identityOf);
  const total = (entries: Baseline = []): number =>
    entries.reduce((sum, { count }) => sum + count, 0);
  const growth = [...groupBy(is, identityOf)].reduce(
    (sum, [id, entries]) => sum + Math.max(0, total(entries) - total(old.get(id))),
    0,
  );
  const description = `adds ${plural(growth, 'finding')} to the baseline`;
  return growth > 0 ? [{ at: { file: BASELINE_FILE }, description }] : [];
}

/** A comment stays the old one while its statement moves or is edited, but not if it moves to another. */
export function addedIgnores({ before, after, moves, touched }: Change): Ignore[] {
  const kindOf = ({ rule, scope }: Ignore, path: string): string =>
    `${path}\0${rule}\0${String(scope === 'file')}`;
  const old = groupBy(before.examination().ignores, (ignore) => kindOf(ignore, ignore.at.path));
  const takes = (ignore: Ignore, fits: (covered: string) => boolean): boolean => {
    const alike: Ignore[] = old.get(kindOf(ignore, moves.formerPath(ignore.at.path))) ?? [];
    const index = alike.findIndex((other) => fits(coveredText(other)));
    return index >= 0 && alike.splice(index, 1).length > 0;
  };
  return after
    .examination()
    .ignores.filter(({ rule, at }) => rule !== undefined && touched.has(at.path))
    .filter((ignore) => !takes(ignore, (covered) => covered === coveredText(ignore)))
    .filter(
      (ignore) => !takes(ignore, (covered) => !squeezed(ignore.at.source.text).includes(covered)),
    );
}

export function ignoreMeasure({ rule = '', at, scope }: Ignore): Measure {
  const extent = scope === 'file' ? ' in the whole file' : '';
  return { at: locate(at), description: `adds an ignore comment for ${rule}${extent}` };
}

/** Without the comment, where that stands on the statement's own line. */
function coveredText({ scope, at }: Ignore): string {
  if (typeof scope !== 'object') return '';
  const text = textOf(scope);
  const isInside = scope.start < at.start && at.start < scope.end;
  return squeezed(
    isInside ? text.slice(0, at.start - scope.start).replace(/\W*buildlint-ignore\s*$/, '') : text,
  );
}

function squeezed(text: string): string {
  return text.replace(/\s+/g, '');
}
