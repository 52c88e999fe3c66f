import type { Fact } from '../../../../model/facts.js';
import type { ConfigurationVariable, Entry } from '../../model/alire/manifest.js';
import type { TomlValue } from '../../syntax/toml.js';
import { RESERVED_VARIABLES, VARIABLE_TYPES } from '../../tables/alire.js';
import { invalid, type TableReader, valueOf, wrongKind } from './tables.js';

const TOML_KINDS = {
  Boolean: { kind: 'boolean', phrase: 'true or false, without quotes' },
  String: { kind: 'string', phrase: 'a quoted string' },
  Enum: { kind: 'string', phrase: 'a quoted string' },
  Integer: { kind: 'integer', phrase: 'a whole number, without quotes' },
  Real: { kind: 'float', phrase: 'a number with a decimal point, without quotes' },
} as const;

export function readVariable(reader: TableReader, entry: Entry): ConfigurationVariable {
  const fields = reader.within(entry);
  const textsOf = (key: string): string[] => {
    const value = valueOf(fields, key);
    return value ? reader.stringsOf(value).map(({ text }) => text) : [];
  };
  const [type] = entry.isCertain ? textsOf('type') : [];
  const variable = {
    name: entry.key,
    type: VARIABLE_TYPES.find((known) => known.toLowerCase() === type?.toLowerCase()),
    choices: textsOf('values'),
    first: valueOf(fields, 'first'),
    last: valueOf(fields, 'last'),
    byDefault: valueOf(fields, 'default'),
  };
  const { text, span: at } = entry.key;
  if (RESERVED_VARIABLES.includes(text.toLowerCase())) {
    const what = 'the name of a configuration variable';
    const reason = 'gpr/reserved-by-alire';
    reader.facts.push({ kind: 'invalid-value', at, value: text, what, reason });
  }
  const fault = variable.byDefault && faultOfValue(variable, variable.byDefault);
  if (fault) reader.facts.push(fault);
  return variable;
}

export function faultOfValue(variable: ConfigurationVariable, value: TomlValue): Fact | undefined {
  const { name, type, choices } = variable;
  if (!type) return undefined;
  const what = `configuration variable ${name.text}`;
  const { kind, phrase } = TOML_KINDS[type];
  if (value.kind !== kind) return wrongKind(value, what, phrase);
  if (type === 'Enum' && !choices.includes(value.text))
    return { ...invalid(value, what), allowed: choices };

  const [first, last] = [variable.first, variable.last].map((bound) =>
    bound?.kind === kind ? bound.text : undefined,
  );
  const number = type === 'Integer' ? BigInt : Number;
  const isOutside =
    (first !== undefined && number(value.text) < number(first)) ||
    (last !== undefined && number(value.text) > number(last));
  return isOutside
    ? { ...invalid(value, what), reason: { code: 'gpr/manifest-range', first, last } }
    : undefined;
}
