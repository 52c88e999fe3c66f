import { isSpan, textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { CommandFlaw } from '../../src/formats/mulle/index.js';
import type { FactOf } from '../../src/model/facts.js';
import type { Rule } from '../rule.js';

type Broken = FactOf<'mulle/broken-command'>;

const ONE_LINE = 'put the flags on one line, or end each line but the last with "\\"';

const FLAWS: Record<
  Exclude<CommandFlaw, 'comment'>,
  (text: string) => { fault: string; remedy: string }
> = {
  'line-break': (text) => ({
    fault: `is run by a shell, which takes the line ${quote(text)} for a command of its own`,
    remedy: ONE_LINE,
  }),
  operator: (text) => ({
    fault: `is run by a shell, which takes this ${quote(text)} for an operator`,
    remedy: 'put the value in single quotes',
  }),
  'open-quote': () => ({
    fault: 'is run by a shell, and this quote is never closed',
    remedy: 'close the quote, or put a "\\" in front of it',
  }),
  'broken-flags': (text) => ({
    fault: `is written into a makefile, where ${quote(text)} starts a line of its own`,
    remedy: 'put the flags on one line',
  }),
  'double-define': (text) => ({
    fault: `gets a "-D" in front of each word, which makes ${quote(`-D${text}`)}`,
    remedy: 'leave out the "-D"',
  }),
};

export default {
  id: 'mulle/broken-command',
  summary: 'A build setting spoils the command that it is put into.',
  level: 'error',
  checks: {
    'mulle/broken-command': (fact) => {
      // mulle/stray-text reports a comment.
      if (fact.flaw === 'comment') return undefined;
      const { fault, remedy } = FLAWS[fact.flaw](isSpan(fact.at) ? textOf(fact.at) : '');
      return { message: `${quote(fact.key)} ${fault}, so ${effectOf(fact)}`, remedy };
    },
  },
} satisfies Rule;

function effectOf({ outcome, program }: Broken): string {
  return outcome === 'refused'
    ? `${program} fails and mulle-bootstrap stops`
    : `a build with ${program} is likely to fail`;
}
