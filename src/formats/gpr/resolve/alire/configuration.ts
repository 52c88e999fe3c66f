import { weaklyCached } from '../../../../base/collections.js';
import type { WorkBudget } from '../../../../base/limits.js';
import type { Name } from '../../../../syntax/tree.js';
import { faultOfValue } from '../../load/alire/variables.js';
import { ADAFLAGS, type ConfigurationFile } from '../../model/alire/configuration.js';
import type { ConfigurationVariable, Written } from '../../model/alire/manifest.js';
import type { Externals, StringType } from '../../model/declarations.js';
import type { Project } from '../../model/project.js';
import {
  listOfTexts,
  listValue,
  stringValue,
  unknownValue,
  type Value,
} from '../../model/value.js';
import { folded } from '../../syntax/read.js';
import { INTEGER_RANGE, PROFILES, SWITCHES_VARIABLE } from '../../tables/alire.js';
import { titled } from '../../tables/words.js';
import { switchesOf } from './switches.js';

/** One variable is up to three declarations, and each scenario keeps its own. */
const STEPS_FOR_A_VARIABLE = 20;

/** Every scenario declares the type again. */
const setOf = weaklyCached((values: readonly string[]): ReadonlySet<string> => new Set(values));

/** Gives the generated project of a crate its types and variables. */
export class ConfigurationWriter {
  constructor(
    private readonly project: Project,
    private readonly file: ConfigurationFile,
    private readonly externals: Externals,
  ) {}

  write(budget: WorkBudget): void {
    const { manifest, choices } = this.file;
    const { span, text } = manifest.name;
    budget.spend(STEPS_FOR_A_VARIABLE * manifest.variables.length, span);
    const unknown = (what: string): Value => ({ ...unknownValue('string', span), text: what });
    const fixed = {
      Crate_Version: manifest.version ? versionOf(manifest.version) : unknown('version'),
      Crate_Name: stringValue(text, span),
      Alire_Host_OS: stringValue(choices.system, span),
      Alire_Host_Arch: unknown('host-arch'),
      Alire_Host_Distro: unknown('distribution'),
    };
    for (const [name, value] of Object.entries(fixed)) this.#declare({ text: name, span }, value);

    const name = { text: 'Build_Profile', span };
    const profile = this.#declareChoice(name, PROFILES, this.#profile(), choices.isRoot);
    const switches = listValue([this.#flags(), ...switchesOf(manifest, profile)], span);
    this.#declare({ text: SWITCHES_VARIABLE, span }, switches);
    for (const variable of manifest.variables) this.#declareOwn(variable);
  }

  #profile(): Value {
    const { isRoot, profile } = this.file.choices;
    if (!profile) return stringValue(isRoot ? 'development' : 'release', this.file.name.span);
    const { value, isCertain } = profile;
    const written = isCertain && value.kind === 'string' ? value.text.toLowerCase() : undefined;
    const name = PROFILES.find((known) => known === written);
    return name ? stringValue(name, value.at) : unknownValue('string', value.at);
  }

  #flags(): Value {
    const given = this.externals.get(ADAFLAGS);
    const at = given?.from?.at ?? this.file.name.span;
    if (given?.from?.isKnown === false) return unknownValue('list', at);
    return { ...listOfTexts(given?.text.split(' ').filter(Boolean) ?? [], at), mayGrow: !given };
  }

  #declareOwn(variable: ConfigurationVariable): void {
    const { name, type, choices } = variable;
    const { isRoot, values } = this.file.choices;
    const entry = values.get(folded(name));
    const given = entry?.value ?? variable.byDefault;
    const isKnown =
      given && 'text' in given && entry?.isCertain !== false && !faultOfValue(variable, given);
    const value =
      isKnown && type && type !== 'Real'
        ? stringValue(type === 'Boolean' ? titled(given.text) : given.text, given.at)
        : unknownValue('string', given?.at ?? name.span);
    if (type === 'Enum') this.#declareChoice(name, choices, value, isRoot && !entry);
    else this.#declare(name, value);

    if (type !== 'Integer' && type !== 'Real') return;
    for (const end of ['first', 'last'] as const) {
      const bound = variable[end];
      const at = bound?.at ?? name.span;
      const text = bound?.kind === 'integer' ? bound.text : String(INTEGER_RANGE[end]);
      this.#declare(
        { text: `${name.text}_${titled(end)}`, span: name.span },
        type === 'Integer' ? stringValue(text, at) : unknownValue('string', at),
      );
    }
  }

  /** One that is open may be chosen otherwise by whoever builds the crate, and so has scenarios. */
  #declareChoice(name: Name, values: readonly string[], usual: Value, isOpen: boolean): Value {
    const { span: at } = name;
    const type = { name: { text: `${name.text}_Kind`, span: at }, values: setOf(values) };
    const external = this.file.scenarioName(name.text);
    const given = this.externals.get(external)?.text;
    const value = given !== undefined && type.values.has(given) ? stringValue(given, at) : usual;
    this.project.setType(folded(type.name), type);
    if (isOpen) this.project.typedExternals.push({ external, type, value, at });
    this.#declare(name, value, type);
    return value;
  }

  #declare(name: Name, value: Value, type?: StringType): void {
    this.project.top.setVariable(folded(name), { name, value, type, definition: name.span });
  }
}

/** With all three numbers. */
function versionOf({ text, span }: Written): Value {
  const full = text.replace(/^\d+(?:\.\d+){0,2}/, (numbers) =>
    `${numbers}.0.0`.split('.').slice(0, 3).join('.'),
  );
  return stringValue(full, span);
}
