import type { ErrorObject } from 'ajv';
import validate from 'generated:config-validator';
import ruleIds from 'generated:rule-ids';
import { didYouMean, listOf, nearest, quote } from '../../base/text.js';
import type { Config } from './config.js';

export interface ConfigProblem {
  /** The keys and list positions that lead to the wrong part. */
  readonly path: readonly string[];
  /** Whether the last key is what is wrong, and not its value. */
  readonly isKey?: boolean;
  readonly message: string;
}

const TYPE_NAMES = new Map([
  ['array', 'a list'],
  ['object', 'a mapping of keys to values'],
  ['string', 'a string'],
]);

export function findConfigProblem(config: unknown): ConfigProblem | undefined {
  const error = validate(config) ? undefined : validate.errors?.[0];
  return error
    ? describe(error)
    : (findUnknownRule(config as Config) ?? findNegation(config as Config));
}

export function noSuchRule(id: string): string {
  const otherPrefix = ruleIds.filter(
    (known) => known.endsWith(`/${id}`) || id.endsWith(`/${known}`),
  );
  const hint = didYouMean(otherPrefix.length ? otherPrefix : nearest(id, ruleIds));
  return `there is no rule ${quote(id)}${hint || '; "buildlint rules" lists them'}`;
}

function describe({
  keyword,
  instancePath,
  params,
  parentSchema,
  data,
}: ErrorObject): ConfigProblem {
  const path = instancePath.split('/').slice(1).map(unescapePointer);
  const place = path.length ? path.join('.') : 'the configuration';
  switch (keyword) {
    case 'additionalProperties': {
      const key = String(params.additionalProperty);
      const valid = Object.keys(parentSchema?.properties as object);
      const message = `${place} has no key ${quote(key)}${suggest(key, valid)}`;
      return { path: [...path, key], isKey: true, message };
    }
    case 'enum': {
      const value = typeof data === 'string' ? data : JSON.stringify(data);
      const suggestion = suggest(value, params.allowedValues as string[]);
      return { path, message: `${quote(value)} is not valid for ${place}${suggestion}` };
    }
    case 'required':
      return { path, message: `${place} lacks the key ${quote(String(params.missingProperty))}` };
    default:
      return { path, message: `${place} must be ${TYPE_NAMES.get(String(params.type)) ?? ''}` };
  }
}

function findUnknownRule({ rules, overrides = [] }: Config): ConfigProblem | undefined {
  const tables = [
    { path: ['rules'], rules },
    ...overrides.map(({ rules }, index) => ({ path: ['overrides', `${index}`, 'rules'], rules })),
  ];
  for (const table of tables) {
    const id = Object.keys(table.rules ?? {}).find((key) => !ruleIds.includes(key));
    if (id !== undefined)
      return { path: [...table.path, id], isKey: true, message: noSuchRule(id) };
  }
  return undefined;
}

function findNegation({ exclude = [] }: Config): ConfigProblem | undefined {
  const index = exclude.findIndex((glob) => glob.startsWith('!'));
  const message = `${quote(exclude[index] ?? '')} would match nothing, since globs have no negation`;
  return index < 0 ? undefined : { path: ['exclude', `${index}`], message };
}

function suggest(written: string, valid: readonly string[]): string {
  const longer = written.length > 2 ? valid.filter((name) => name.startsWith(written)) : [];
  const near = nearest(written, valid);
  return didYouMean(near.length ? near : longer) || `; use ${listOf(valid.map(quote), 'or')}`;
}

function unescapePointer(token: string): string {
  return token.replaceAll('~1', '/').replaceAll('~0', '~');
}
