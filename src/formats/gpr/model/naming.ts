import { getOrAdd } from '../../../base/collections.js';
import { attributeKey } from '../tables/attributes.js';
import type { Setting } from './declarations.js';
import type { Project, Scope } from './project.js';
import type { Role } from './sources.js';
import type { Spelling } from './spelling.js';
import { knownStringsOf, type Value } from './value.js';

const DEFAULT_SUFFIXES = new Map<string, Partial<Record<Role['part'], string>>>([
  ['ada', { spec: '.ads', body: '.adb' }],
  ['c', { spec: '.h', body: '.c' }],
  ['c++', { spec: '.hh', body: '.cpp' }],
  ['asm', { body: '.s' }],
  ['asm2', { body: '.asm' }],
  ['asm_cpp', { body: '.S' }],
  ['fortran', { body: '.f' }],
]);

const EXCEPTION_PARTS = new Map<string, Role['part']>([
  ['spec', 'spec'],
  ['body', 'body'],
  ['specification_exceptions', 'spec'],
  ['implementation_exceptions', 'body'],
]);

const UNIT_NAME = /^[a-z](?:[._]?[a-z\d])*$/i;

export interface Suffix {
  readonly text: string;
  readonly language: string;
  readonly part: Role['part'];
  /** Absent for a default. */
  readonly setting?: Setting;
}

/** Which file names are sources of a project: its languages under its package Naming. */
export class Naming {
  readonly languages: ReadonlySet<string>;
  /** The longest first. */
  readonly suffixes: readonly Suffix[];
  readonly dotReplacement: string;
  /** By file name, those that the package names outright. */
  readonly exceptions: Map<string, Role>;
  /** Whether no part of it comes from something unknown. */
  readonly isKnown: boolean;
  readonly #scope: Scope | undefined;
  readonly #casing: string;
  readonly #spelling: Spelling;

  static readonly #defaults = new Map<Spelling, Naming>();

  /** The projects that have only Ada and the default scheme share one. */
  static of(project: Project): Naming {
    const languages = project.setting('languages')?.value;
    const isDefault =
      !project.hasUnknownBase && !project.package('naming') && (!languages || isJustAda(languages));
    if (!isDefault) return new Naming(project);
    return getOrAdd(Naming.#defaults, project.file.spelling, () => new Naming(project));
  }

  private constructor(project: Project) {
    const scope = project.package('naming');
    const languages = project.setting('languages')?.value;
    const settings = [...(scope?.settings.values() ?? [])];
    this.#scope = scope;
    this.#spelling = project.file.spelling;
    this.exceptions = this.#spelling.byName();
    this.languages = new Set(
      languages ? knownStringsOf(languages).map(({ text }) => text.toLowerCase()) : ['ada'],
    );
    this.suffixes = [...this.languages]
      .flatMap((language) => this.#suffixesOf(language))
      .sort((a, b) => b.text.length - a.text.length);
    this.dotReplacement = scope?.settings.get('dot_replacement')?.value.text || '-';
    this.#casing = scope?.settings.get('casing')?.value.text.toLowerCase() ?? 'lowercase';
    this.isKnown =
      (languages?.isKnown ?? !project.hasUnknownBase) &&
      (scope ? !scope.isOpen && scope.unknownAttributes.size === 0 : !project.hasUnknownBase) &&
      settings.every(({ value }) => value.isKnown);
    for (const setting of settings) this.#addExceptions(setting);
  }

  /** Whether some language takes its suffixes from a toolchain that is not known here. */
  get hasForeignLanguage(): boolean {
    return [...this.languages].some((language) => !DEFAULT_SUFFIXES.has(language));
  }

  /** `irregular` has an Ada suffix, but does not spell the name of a unit. */
  roleOf(name: string): Role | 'irregular' | undefined {
    const exception = this.exceptions.get(name);
    if (exception) return exception;
    const { fold } = this.#spelling;
    const fitting = this.suffixes.filter(
      ({ text }) => name.length > text.length && fold(name).endsWith(fold(text)),
    );
    const suffix = fitting.find(({ text }) => name.endsWith(text)) ?? fitting[0];
    if (!suffix) return undefined;
    const { language, part, text } = suffix;
    if (language !== 'ada') return { language, part, units: [] };
    const unit = this.#unitOf(name.slice(0, -text.length));
    if (unit === undefined) return 'irregular';
    return this.#scope?.settings.has(attributeKey(part, unit))
      ? undefined
      : { language, part, units: [unit] };
  }

  /** The usual names of the files of a unit. */
  fileNamesOf(unit: string): string[] {
    const stem = unit.toLowerCase().replaceAll('.', this.dotReplacement);
    return this.suffixes.map(({ text }) => stem + text);
  }

  #unitOf(stem: string): string | undefined {
    if (this.dotReplacement !== '.' && stem.includes('.')) return undefined;
    const { fold } = this.#spelling;
    if (this.#casing === 'lowercase' && fold(stem) !== stem.toLowerCase()) return undefined;
    if (this.#casing === 'uppercase' && fold(stem) !== fold(stem.toUpperCase())) return undefined;
    // A child of A, G, I or S is spelt with "~" or "__", to keep it apart from the run-time's files.
    const unit = stem.replace(/^([agis])(?:~|__)/, '$1.').replaceAll(this.dotReplacement, '.');
    return UNIT_NAME.test(unit) ? unit.toLowerCase() : undefined;
  }

  #suffixesOf(language: string): Suffix[] {
    const suffix = (part: Role['part'], key: string, fallback = ''): Suffix[] => {
      const setting = this.#scope?.settings.get(key);
      const text = setting?.value.text ?? fallback;
      return text && setting?.value.isKnown !== false ? [{ text, language, part, setting }] : [];
    };
    const defaults = DEFAULT_SUFFIXES.get(language);
    return [
      ...suffix('spec', attributeKey('spec_suffix', language), defaults?.spec),
      ...suffix('body', attributeKey('body_suffix', language), defaults?.body),
      ...(language === 'ada' ? suffix('body', 'separate_suffix') : []),
    ];
  }

  #addExceptions({ name, index = '', value }: Setting): void {
    const part = EXCEPTION_PARTS.get(name);
    const namesUnit = name === part;
    const language = namesUnit ? 'ada' : index.toLowerCase();
    if (!part || !this.languages.has(language)) return;
    for (const { text } of knownStringsOf(value)) {
      const others = this.exceptions.get(text)?.units ?? [];
      this.exceptions.set(text, {
        language,
        part,
        units: namesUnit ? [...others, index.toLowerCase()] : [],
      });
    }
  }
}

function isJustAda(languages: Value): boolean {
  const names = knownStringsOf(languages);
  return languages.isKnown && names.length === 1 && names[0]?.text.toLowerCase() === 'ada';
}
