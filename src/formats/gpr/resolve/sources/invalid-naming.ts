import type { Fact } from '../../../../model/facts.js';
import type { Verdict } from '../../../../model/verdict.js';
import type { Setting } from '../../model/declarations.js';
import { GPRBUILD_REFUSES } from '../../model/engines.js';
import type { Naming, Suffix } from '../../model/naming.js';
import type { Project } from '../../model/project.js';
import { stringValue } from '../../model/value.js';
import { invalidValue } from '../invalid-values.js';
import type { NameList } from './lists.js';

const UNIT_NAME = /^\p{L}(?:_?[\p{L}\d]|\.\p{L})*$/u;

/** What makes the naming scheme of a project unusable. One without sources never applies it. */
export function invalidNaming(project: Project, naming: Naming): Fact[] {
  const settings = project.package('naming')?.settings;
  if (!settings || project.sourceless) return [];
  const faults = suffixFaults(naming);
  if (!naming.languages.has('ada')) return faults;

  const casing = settings.get('casing');
  const allowed = ['lowercase', 'uppercase', 'mixedcase'];
  if (casing?.value.isKnown && !allowed.includes(casing.value.text.toLowerCase())) {
    faults.push({ ...invalidValue(casing), allowed });
  }
  const dot = settings.get('dot_replacement');
  if (dot?.value.isKnown && !isDotReplacement(dot.value.text)) {
    faults.push(invalidValue(dot, 'dot-replacement'));
  }
  const separate = settings.get('separate_suffix');
  if (separate?.value.text === '') faults.push(invalidValue(separate, 'empty-suffix'));
  return [...faults, ...[...settings.values()].flatMap(invalidUnitName)];
}

function invalidUnitName(setting: Setting): Fact[] {
  const { name, index, statement } = setting;
  const namesUnit = name === 'spec' || name === 'body';
  if (!namesUnit || index === undefined || !statement.index || UNIT_NAME.test(index)) return [];
  const fault = invalidValue(setting, 'unit-name', stringValue(index, statement.index.span));
  return [{ ...fault, what: `the index of ${statement.name.text}`, ...GPRBUILD_REFUSES }];
}

/** The files that a project excludes although its package Naming names them. An heir may do that. */
export function excludedExceptions(
  project: Project,
  naming: Naming,
  excluded: NameList | undefined,
): Fact[] {
  if (!excluded || project.file.extension || project.sourceless || !naming.isKnown) return [];
  return [...excluded.names.values()]
    .filter(({ text }) => naming.exceptions.get(text)?.language === 'ada')
    .map(({ text, at }) => ({
      kind: 'invalid-value',
      at,
      value: text,
      what: `attribute ${excluded.attribute}`,
      reason: { code: 'gpr/bad-setting', origin: at, flaw: 'excluded-exception' },
      ...GPRBUILD_REFUSES,
    }));
}

function isDotReplacement(text: string): boolean {
  if (text === '.') return true;
  return text !== '' && text !== '_' && !/^_?[a-z\d]|[a-z\d]$|[. ]/i.test(text);
}

function suffixFaults({ suffixes, dotReplacement }: Naming): Fact[] {
  const faults: Fact[] = [];
  const owners = new Map<string, Suffix>();
  // The defaults go first, so that a clash is reported at a line that someone wrote.
  for (const suffix of suffixes.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    const { text, setting, language, part } = suffix;
    const owner = owners.get(text);
    owners.set(text, owner ?? suffix);
    if (!setting) continue;
    const verdict: Verdict = language === 'ada' ? {} : GPRBUILD_REFUSES;
    if (owner && (owner.language !== language || owner.part !== part)) {
      faults.push({ ...invalidValue(setting), reason: { code: 'gpr/suffix-taken', by: owner } });
    } else if (!text.includes('.')) {
      faults.push({ ...invalidValue(setting, 'dotless-suffix'), ...verdict });
    } else if (language === 'ada' && dotReplacement === '.' && /^\.[a-z][^.]*\./i.test(text)) {
      faults.push(invalidValue(setting, 'ambiguous-suffix'));
    }
  }
  return faults;
}

function rankOf({ setting, part }: Suffix): number {
  if (!setting) return 0;
  return part === 'spec' ? 1 : 2;
}
