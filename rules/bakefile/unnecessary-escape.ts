import { type Span, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { allExpressions } from '../../src/syntax/walk.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'bakefile/unnecessary-escape',
  summary: 'A backslash in a string escapes nothing, and is dropped.',
  level: 'warning',
  checks: {
    *file({ tree: { source, statements } }) {
      if (!source.text.includes('\\')) return;
      for (const string of allExpressions(statements)) {
        if (string.kind !== 'text' || string.token !== 'string') continue;
        const escapes = [...textOf(string.span).matchAll(/\\./gs)];
        const needless = escapes.find(([escape]) => !/^\\["\\$]/.test(escape));
        if (needless)
          yield report(
            source.span(string.span.start + needless.index, string.span.start + needless.index + 2),
          );
      }
    },
  },
} satisfies Rule;

function report(at: Span): Report {
  const character = textOf(at).charAt(1);
  return {
    at,
    message: `Bakefile drops the backslash before ${quote(character)}: only \\", \\\\ and \\$ are escapes`,
    remedy:
      character === "'"
        ? 'use double quotes around a string that holds a single one'
        : 'write \\\\ for a backslash, or / in a path',
  };
}
