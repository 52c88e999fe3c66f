import { textOf } from '../../../../base/source.js';
import type { Verdict } from '../../../../model/verdict.js';
import type { Call, Expression } from '../../../../syntax/tree.js';
import { GPR2_REFUSES } from '../../model/engines.js';
import {
  listOfTexts,
  listValue,
  stringValue,
  through,
  unknownValue,
  type Value,
} from '../../model/value.js';
import { folded, literalOf } from '../../syntax/read.js';
import { titled } from '../../tables/words.js';
import type { Evaluation } from './evaluation.js';
import { FUNCTIONS, type Invocation } from './functions.js';
import { checkTyped, findType } from './types.js';

type Evaluate = (evaluation: Evaluation, argument: Expression) => Value;

export function callBuiltIn(evaluation: Evaluation, call: Call, evaluate: Evaluate): Value {
  switch (folded(call.name)) {
    case 'at':
      return stringValue(literalOf(call)?.value ?? '', call.span);
    case 'external':
      return external(evaluation, call, evaluate) ?? unknownValue('string', call.span);
    case 'external_as_list':
      return externalAsList(evaluation, call, evaluate) ?? unknownValue('list', call.span);
    default:
      return callFunction(evaluation, call, evaluate) ?? unknownValue(undefined, call.span);
  }
}

function badArguments(
  evaluation: Evaluation,
  call: Call,
  usage: string,
  verdict: Verdict = {},
): undefined {
  const { name, span } = call;
  evaluation.record({
    kind: 'invalid-value',
    at: span,
    value: textOf(span).slice(name.text.length).trim(),
    what: `the arguments of ${name.text}`,
    reason: { code: 'gpr/arguments', name: name.text, usage },
    ...verdict,
  });
}

function external(evaluation: Evaluation, call: Call, evaluate: Evaluate): Value | undefined {
  const [first, ...rest] = call.arguments;
  const typeName =
    first?.kind === 'reference' && !first.attribute && rest[0]?.kind === 'text' ? first : undefined;
  const [name, fallback, surplus] = typeName ? rest : call.arguments;
  if (name?.kind !== 'text' || surplus) {
    badArguments(evaluation, call, '"NAME", default');
    return undefined;
  }
  if (!name.value) badArguments(evaluation, call, '"NAME", default', GPR2_REFUSES);

  const byDefault = fallback && evaluate(evaluation, fallback);
  const what = 'the default of an external';
  if (byDefault && !evaluation.expectKind(byDefault, 'string', what, fallback.span))
    return undefined;
  const value =
    givenValue(evaluation, name.value, call) ??
    defaultValue(evaluation, name.value, call, byDefault);
  if (!typeName) return value;
  evaluation.recordFeature('typed-external', textOf(typeName.span), typeName.span);
  return checkTyped(
    evaluation,
    value,
    findType(evaluation, typeName),
    `external ${name.value}`,
    call.span,
  );
}

function givenValue({ externals }: Evaluation, name: string, { span }: Call): Value | undefined {
  const given = externals.get(name);
  if (!given) return undefined;
  const value = given.from ?? stringValue(given.text, span);
  return { ...through(value, { how: 'given for the external', name, at: span }), external: name };
}

/** Of `external ("A", external ("B", …))`, the inner one is the setting that projects share. */
function defaultValue(
  evaluation: Evaluation,
  name: string,
  { span }: Call,
  byDefault?: Value,
): Value {
  if (byDefault) {
    const value = through(byDefault, { how: 'by default for the external', name, at: span });
    return {
      ...value,
      kind: 'string',
      external: byDefault.external ?? name,
      mayGrow: value.text === '',
    };
  }
  evaluation.recordValueFault({ kind: 'gpr/outside-value', at: span, what: 'external', name });
  return { ...unknownValue('string', span), external: name };
}

function externalAsList(evaluation: Evaluation, call: Call, evaluate: Evaluate): Value | undefined {
  const usage = '"NAME", "separator"';
  const [name, second, surplus] = call.arguments;
  if (name?.kind !== 'text' || !second || surplus) {
    badArguments(evaluation, call, usage);
    return undefined;
  }
  const separator = evaluate(evaluation, second);
  if (!evaluation.expectKind(separator, 'string', 'a separator', second.span)) return undefined;
  if (second.kind !== 'text')
    evaluation.recordFeature('computed-separator', call.name.text, second.span, GPR2_REFUSES);
  else if (!separator.text || !name.value) badArguments(evaluation, call, usage, GPR2_REFUSES);

  const given = givenValue(evaluation, name.value, call);
  if (!given) return { ...listValue([], call.span), mayGrow: true };
  if (!given.isKnown || !separator.isKnown) return undefined;
  const items = separator.text ? given.text.split(separator.text) : [given.text];
  evaluation.budget.spend(items.length, call.span);
  if (items[0] === '') items.shift();
  if (items.at(-1) === '') items.pop();
  return through(listOfTexts(items, call.span), {
    how: 'given for the external',
    name: name.value,
  });
}

function callFunction(evaluation: Evaluation, call: Call, evaluate: Evaluate): Value | undefined {
  const { name, span } = call;
  const builtIn = FUNCTIONS.get(folded(name));
  if (!builtIn) {
    const candidates = ['external', 'external_as_list', ...FUNCTIONS.keys()].map(titled);
    evaluation.record({
      kind: 'reference',
      at: name.span,
      role: 'name',
      what: 'built-in function',
      name: name.text,
      target: 'missing',
      candidates,
      reason: 'gpr/no-such-function',
    });
    return undefined;
  }
  const { parameters, optional = 0, result } = builtIn;
  const count = call.arguments.length;
  if (count > parameters.length || count < parameters.length - optional) {
    badArguments(evaluation, call, parameters.map((kind) => kind ?? 'value').join(', '));
    return undefined;
  }
  if (!builtIn.isInGprbuild) evaluation.recordFeature('built-in', name.text, name.span);

  const values = call.arguments.map((argument) => evaluate(evaluation, argument));
  const fits = values.every((value, index) => {
    const kind = builtIn.takesAlike ? values[0]?.kind : parameters[index];
    const at = call.arguments[index]?.span ?? span;
    return !kind || evaluation.expectKind(value, kind, `argument ${index + 1} of ${name.text}`, at);
  });
  const [subject, ...others] = values;
  if (!fits || !subject) return undefined;
  const invocation: Invocation = { evaluation, subject, others, at: span };
  const isKnown = values.every((value) => value.isKnown);
  const value =
    (isKnown ? builtIn.apply(invocation) : undefined) ?? unknownValue(result ?? subject.kind, span);
  evaluation.budget.spend(subject.size + value.size, span);
  return subject.mayGrow ? { ...value, mayGrow: true } : value;
}
