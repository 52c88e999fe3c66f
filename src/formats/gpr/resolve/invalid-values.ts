import type { Fact, FactOf } from '../../../model/facts.js';
import type { Verdict } from '../../../model/verdict.js';
import type { Setting } from '../model/declarations.js';
import { GPR2_REFUSES, GPRBUILD_REFUSES } from '../model/engines.js';
import type { Project } from '../model/project.js';
import type { Flaw } from '../model/reasons.js';
import { isEmptyList, knownStringsOf, originOf } from '../model/value.js';
import { CHOICES, NEVER_EMPTY_IN_GPR2 } from '../tables/attributes.js';

const IDENTIFIER = /^\p{L}(?:_?[\p{L}\d])*$/u;

export function invalidValue(
  { statement, value: whole }: Setting,
  flaw?: Flaw,
  value = whole,
): FactOf<'invalid-value'> {
  return {
    kind: 'invalid-value',
    at: value.at,
    value: value.text,
    what: `attribute ${statement.name.text}`,
    reason: { code: 'gpr/bad-setting', origin: originOf(value).at, flaw },
  };
}

/** The project-level attributes whose values the tool does not take. */
export function invalidValues(project: Project): Fact[] {
  const faults = outsideChoices(project, 'externally_built');
  if (project.isLibrary) faults.push(...libraryFaults(project));
  if (project.isStandalone) faults.push(...standaloneFaults(project));
  for (const name of NEVER_EMPTY_IN_GPR2) {
    const setting = project.own(name);
    const empty = setting && knownStringsOf(setting.value).find(({ text }) => text === '');
    if (empty) faults.push({ ...invalidValue(setting, 'empty-name', empty), ...GPR2_REFUSES });
  }
  return faults;
}

function libraryFaults(project: Project): Fact[] {
  const hasInterfaces = ['library_interface', 'interfaces'].some((name) => {
    const value = project.setting(name)?.value;
    return value && !isEmptyList(value);
  });
  const faults = [
    ...outsideChoices(project, 'library_kind'),
    ...outsideChoices(project, 'library_standalone'),
    ...outsideChoices(project, 'library_auto_init', hasInterfaces ? {} : GPR2_REFUSES),
  ];
  const standalone = project.own('library_standalone');
  const choice = project.choice('library_standalone');
  if (!standalone || project.hasUnknownBase) return faults;
  if (!hasInterfaces && (choice === 'standard' || choice === 'encapsulated')) {
    faults.push(invalidValue(standalone, 'no-interfaces'));
  }
  if (choice === 'no' && knownStringsOf(project.own('library_interface')?.value).length > 0) {
    faults.push(invalidValue(standalone, 'has-library-interface'));
  }
  return faults;
}

function standaloneFaults(project: Project): Fact[] {
  const faults = outsideChoices(project, 'library_symbol_policy', GPRBUILD_REFUSES);
  const name = project.setting('library_name');
  if (name?.value.isKnown && name.value.text !== '' && !IDENTIFIER.test(name.value.text)) {
    faults.push({ ...invalidValue(name, 'standalone-name'), ...GPRBUILD_REFUSES });
  }
  return faults;
}

function outsideChoices(
  project: Project,
  name: keyof typeof CHOICES,
  verdict: Verdict = {},
): Fact[] {
  const setting = project.own(name);
  if (!setting) return [];
  const allowed = CHOICES[name];
  const choice = project.choice(name);
  if (choice === undefined || allowed.includes(choice)) return [];
  return [{ ...invalidValue(setting), allowed, ...(choice === '' ? GPRBUILD_REFUSES : verdict) }];
}
