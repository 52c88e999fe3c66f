import pages from 'generated:rule-pages';
import { sharedRules } from '../../rules/index.js';
import { compareText } from '../base/paths.js';
import type { Level } from './finding.js';
import { FORMATS } from './formats.js';

export interface RuleInfo {
  readonly id: string;
  readonly summary: string;
  readonly level: Level;
  /** Absent for a rule that all formats share. */
  readonly format?: string;
  /** Markdown. */
  readonly page: string;
}

/** The shared rules, then each format's, each group sorted by id. */
export async function loadCatalog(): Promise<RuleInfo[]> {
  const pageOf = new Map(pages);
  const ofFormats = await Promise.all(
    FORMATS.map(async (entry) => ({ format: entry.name, rules: (await entry.load()).rules })),
  );
  return [{ format: undefined, rules: sharedRules }, ...ofFormats].flatMap(({ format, rules }) =>
    rules
      .map(({ id, summary, level }) => ({ id, summary, level, format, page: pageOf.get(id) ?? '' }))
      .sort((a, b) => compareText(a.id, b.id)),
  );
}
