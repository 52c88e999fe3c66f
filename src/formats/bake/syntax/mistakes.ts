// What a syntax error says about a likely mistake.

import { type Span, textOf } from '../../../base/source.js';
import type { Fix, Particulars } from '../../../model/facts.js';

const say = (because: string, remedy: string): Particulars => ({ because, remedy });

export const MISTAKES = {
  annotation: say('it takes no annotations', 'remove the line, or start it with "#"'),
  braceOnNextLine: say(
    'a block opens on the line of its element',
    'move "{" to the end of the line above',
  ),
  carriageReturns: say('it takes only LF and CRLF as line ends', 'save the file with LF line ends'),
  commentAfterComma: say(
    'no comment may follow a comma that continues a line',
    'move the comment above the statement, or remove the comma',
  ),
  crowdedBrace: say(
    '"{" must end its line, and "}" must stand alone',
    'put what the block holds, and its "}", on lines of their own',
  ),
  equalsSign: say(
    'a value follows its element or "label:" with no "="',
    'remove the "=", or write ":" after a label',
  ),
  foreignComment: say('comments start with "#"', 'write "#" instead'),
  missingComma: say('arguments are separated by commas', 'add a comma before it'),
  semicolon: say(
    'only the end of the line ends a statement',
    'remove it, or put the value in double quotes',
  ),
  singleQuotes: say('it has no single quotes', 'use double quotes'),
  strayBrace: say('no block is open', 'remove it, or add the "{" that it should close'),
  strayColon: say(
    'a colon must follow its label directly',
    'remove the space before the colon, or put the value in double quotes',
  ),
  trailingComma: say('another argument must follow a comma', 'remove the comma before it'),
  unclosedBlock: say('a block is still open', 'add the missing "}"'),
  unclosedString: say('the string is not closed on its line', 'add the closing quote'),
  unquoted: say('only a plain name may go without quotes', 'put the value in double quotes'),
};

export function addQuotes(at: Span): Fix {
  return { description: 'add quotes', safe: true, edits: [{ at, text: `"${textOf(at)}"` }] };
}
