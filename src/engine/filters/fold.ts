import { groupBy } from '../../base/collections.js';
import { plural } from '../../base/text.js';
import { byLocation, type Finding, identityOf, SEVERITY, withAside } from '../finding.js';

/** What a finding may share with others, so that the first can stand for them all. */
export interface Kinship {
  /** The cause that its resolver or rule names. */
  readonly kin?: string;
  /** The other scenarios that it stops, if the configured one does not have it. */
  readonly scenarios?: string;
}

export const kinshipOf = new WeakMap<Finding, Kinship>();

/**
 * One finding for each cause, with the others as its related places. It is the last step, so that
 * comments, the baseline and a comparison have each judged them one by one.
 */
export function folded(findings: readonly Finding[]): Finding[] {
  const isConfigured = (finding: Finding): boolean =>
    kinshipOf.get(finding)?.scenarios === undefined;
  const configured = groupBy(findings.filter(isConfigured), identityOf);
  const causeOf = (finding: Finding): Finding | string => {
    const { kin, scenarios } = kinshipOf.get(finding) ?? {};
    const twin = scenarios === undefined ? undefined : configured.get(identityOf(finding))?.[0];
    if (twin && twin.level !== 'note') return causeOf(twin);
    const shared = scenarios ?? kin;
    const isNote = String(finding.level === 'note');
    return shared === undefined ? finding : `${finding.rule}\0${isNote}\0${shared}`;
  };
  const byRank = (a: Finding, b: Finding): number =>
    SEVERITY[b.level] - SEVERITY[a.level] || Number(isConfigured(b)) - Number(isConfigured(a));
  return [...groupBy(findings, causeOf).values()]
    .map((group) => asOne(group.sort(byRank)))
    .sort(byLocation);
}

function asOne([first, ...others]: readonly [Finding, ...Finding[]]): Finding {
  if (others.length === 0) return first;
  const places = others.map(({ message, file, line, column, endLine, endColumn }) => ({
    message,
    file,
    line,
    column,
    endLine,
    endColumn,
  }));
  return {
    ...first,
    message: withAside(first.message, `and likewise in ${plural(others.length, 'more place')}`),
    related: [...first.related, ...places],
  };
}
