import { textOf } from '../../../../base/source.js';
import { nearest } from '../../../../base/text.js';
import type { Fact, FactOf } from '../../../../model/facts.js';
import type { Name } from '../../../../syntax/tree.js';
import type { Entry, Qualified, Written } from '../../model/alire/manifest.js';
import type { TomlValue } from '../../syntax/toml.js';
import { SYSTEMS } from '../../tables/alire.js';

const CASE = /^case\((.*)\)$/;
const OTHERWISE = '...';

export function invalid(value: TomlValue, what: string): FactOf<'invalid-value'> {
  const text = 'text' in value ? value.text : textOf(value.at);
  return { kind: 'invalid-value', at: value.at, value: text, what, reason: 'gpr/alr-refuses' };
}

export function wrongKind(value: TomlValue, what: string, kind: string): Fact {
  return { ...invalid(value, what), reason: { code: 'gpr/manifest-kind', kind } };
}

export function valueOf(entries: readonly Entry[], key: string): TomlValue | undefined {
  return entries.find((entry) => entry.key.text === key)?.value;
}

/** Reads the tables of one manifest as they are on one system, and records what is wrong in them. */
export class TableReader {
  readonly facts: Fact[] = [];

  constructor(private readonly system: string) {}

  /** Of a table, or of each in an array, with those of the cases that may apply. */
  entriesOf(value: TomlValue, isCertain = true): Entry[] {
    if (value.kind === 'array')
      return value.items.flatMap((item) => this.entriesOf(item, isCertain));
    if (value.kind !== 'table') return [];
    return [...value.entries.values()].flatMap((entry) => {
      const own = { ...entry, isCertain };
      return CASE.test(entry.key.text) ? this.#arms(own).flatMap(this.within) : own;
    });
  }

  readonly within = ({ value, isCertain }: Entry): Entry[] => this.entriesOf(value, isCertain);

  /** The entries of the table with that key. */
  table(entries: readonly Entry[], key: string): Entry[] {
    return entries.filter((entry) => entry.key.text === key).flatMap(this.within);
  }

  qualified(entries: readonly Entry[], key: string): Qualified[] {
    return this.table(entries, key).flatMap((outer) =>
      this.within(outer).map((entry) => ({ ...entry, qualifier: outer.key })),
    );
  }

  /** Of a string or a list, either of which may stand in a case. */
  stringsOf(value: TomlValue, isCertain = true): Written[] {
    if (value.kind === 'string') return [{ text: value.text, span: value.at, isCertain }];
    if (value.kind === 'array')
      return value.items.flatMap((item) => this.stringsOf(item, isCertain));
    return [...(value.kind === 'table' ? value.entries.values() : [])]
      .flatMap((entry) => this.#arms({ ...entry, isCertain }))
      .flatMap((arm) => this.stringsOf(arm.value, arm.isCertain));
  }

  string({ value, isCertain }: Entry, what: string): Written | undefined {
    if (value.kind === 'string') return { text: value.text, span: value.at, isCertain };
    if (value.kind !== 'table') this.facts.push(wrongKind(value, what, 'a quoted string'));
    return undefined;
  }

  flag(entries: readonly Entry[], key: string, byDefault: boolean): boolean {
    const value = valueOf(entries, key);
    if (value?.kind === 'boolean') return value.text === 'true';
    if (value) this.facts.push(wrongKind(value, key, 'true or false, without quotes'));
    return byDefault;
  }

  /** A later Alire may know any word, so only one that resembles a known one is recorded. */
  checkSpelling(what: string, { text, span }: Name, known: readonly string[]): void {
    if (!known.includes(text) && nearest(text, known).length > 0)
      this.recordUnknown(what, { text, span }, known);
  }

  recordUnknown(what: string, { text, span }: Name, known: readonly string[]): void {
    this.facts.push({
      kind: 'reference',
      at: span,
      role: 'element',
      what,
      name: text,
      target: 'missing',
      candidates: known,
      outcome: 'accepted',
      reason: 'gpr/unknown-to-alire',
    });
  }

  #arms({ key, value, isCertain }: Entry): Entry[] {
    const selector = CASE.exec(key.text)?.[1];
    if (selector === undefined || value.kind !== 'table') return [];
    const arms = [...value.entries.values()];
    if (selector !== 'os') return arms.map((arm) => ({ ...arm, isCertain: false }));

    const labelsOf = ({ text }: Name): string[] =>
      text.split('|').map((label) => label.trim().toLowerCase().replace('_', '-'));
    for (const arm of arms) {
      for (const text of labelsOf(arm.key)) {
        if (text !== OTHERWISE && !SYSTEMS.includes(text))
          this.recordUnknown('system', { text, span: arm.key.span }, SYSTEMS);
      }
    }
    const taken =
      arms.find((arm) => labelsOf(arm.key).includes(this.system)) ?? value.entries.get(OTHERWISE);
    return taken ? [{ ...taken, isCertain }] : [];
  }
}
