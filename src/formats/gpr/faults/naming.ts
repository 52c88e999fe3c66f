import type { Fact } from '../../../model/facts.js';
import type { Verdict } from '../../../model/verdict.js';
import { GPRBUILD_REFUSES } from '../engines.js';
import type { Project } from '../eval/project.js';
import type { Setting } from '../eval/scope.js';
import type { Naming, Suffix } from '../sources/naming.js';
import { BECAUSE } from '../wording.js';
import { invalidValue } from './values.js';

/** What makes the naming scheme of a project unusable. One without sources never applies it. */
export function faultyNaming(project: Project, naming: Naming): Fact[] {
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
    faults.push({ ...invalidValue(dot), expected: 'punctuation, such as "-" or "."' });
  }
  const separate = settings.get('separate_suffix');
  if (separate?.value.text === '')
    faults.push({ ...invalidValue(separate), expected: 'a suffix, such as ".sep"' });
  return faults;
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
      faults.push(clash(setting, owner));
    } else if (!text.includes('.')) {
      faults.push({ ...invalidValue(setting), expected: 'a suffix with a dot in it', ...verdict });
    } else if (language === 'ada' && dotReplacement === '.' && /^\.[a-z][^.]*\./i.test(text)) {
      faults.push({
        ...invalidValue(setting),
        because: BECAUSE.ambiguousSuffix,
        expected: 'a suffix with one dot',
      });
    }
  }
  return faults;
}

function rankOf({ setting, part }: Suffix): number {
  if (!setting) return 0;
  return part === 'spec' ? 1 : 2;
}

function clash(setting: Setting, { language, part, setting: first }: Suffix): Fact {
  return {
    ...invalidValue(setting),
    because: BECAUSE.suffixTaken(`${part} suffix of ${language}`),
    expected: 'a suffix that nothing else in the project has',
    related: first ? [{ at: first.statement.span, message: 'given here' }] : [],
  };
}
