import { didYouMean, listOf, nearest, quote } from '../base/text.js';
import { UsageError } from './usage-error.js';

/** The value of a flag or input that takes one of some words; by default the first. */
export function choice<Choice extends string>(
  name: string,
  value: string | undefined,
  choices: readonly Choice[],
): Choice {
  const chosen = value === undefined ? choices[0] : choices.find((valid) => valid === value);
  if (chosen !== undefined) return chosen;
  const hint = didYouMean(nearest(value ?? '', choices)) || `; use ${listOf(choices, 'or')}`;
  throw new UsageError(`${quote(value ?? '')} is not valid for ${name}${hint}`);
}
