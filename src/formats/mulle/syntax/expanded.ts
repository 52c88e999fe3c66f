import { cached } from '../../../base/collections.js';
import { Source } from '../../../base/source.js';
import type { Cst } from '../../../syntax/cst.js';
import { matchSpan } from '../../../syntax/matcher.js';
import { UNKNOWN } from '../tables/characters.js';
import grammar from './mulle.ohm';

export interface Body {
  readonly name: string;
  readonly hasDefault: boolean;
}

export interface Stretch {
  readonly rule: string;
  readonly start: number;
  readonly end: number;
}

/** Parses text that expansion has put together. Systems and projects share most of it. */
export class ExpandedSyntax {
  /** Absent if the text cannot stand between the braces. An unknown value is taken to fit. */
  readonly bodyOf = cached((text: string): Body | undefined => {
    const body = match('body', text.replaceAll(UNKNOWN, '_'))?.chosen;
    if (!body) return undefined;
    const name = body.optional('name');
    return { name: text.slice(0, name?.end), hasDefault: name !== undefined };
  });

  /** The fields that a line of a repository list has. */
  readonly fieldsOf = cached((line: string): Stretch[] =>
    (match('repository', line)?.children ?? []).map(({ rule, start, end }) => ({
      rule,
      start,
      end,
    })),
  );

  readonly hasReference = cached(
    (line: string): boolean => line.includes('${') && !!match('value', line)?.optional('reference'),
  );
}

function match(rule: string, text: string): Cst | undefined {
  return matchSpan(grammar, rule, new Source('', text).span(0, text.length));
}
