import { mapPresent } from '../../../src/base/collections.js';
import { type Span, textOf } from '../../../src/base/source.js';
import {
  originOf,
  type SwitchList,
  TAKES_OPERAND,
  type Value,
} from '../../../src/formats/gpr/index.js';
import type { Verdict } from '../../../src/model/verdict.js';
import type { Report } from '../../rule.js';
import { showAttribute } from '../checks.js';

const LONGEST_GAP = 200;

export interface Switch {
  readonly item: Value;
  readonly text: string;
  /** Its place among the items of the list. */
  readonly index: number;
  /** Whether what precedes it is not known, so that it may be the operand of another. */
  readonly mayBeOperand: boolean;
}

/** The known items, without those that are the operand of the one before. */
export function switchesIn({ items, tool }: SwitchList): Switch[] {
  const takesOperands = tool === 'compiler' || tool === 'linker';
  return mapPresent(items, (item, index) => {
    const previous = index > 0 ? items[index - 1] : undefined;
    const isOperand = takesOperands && previous?.isKnown && TAKES_OPERAND.test(previous.text);
    const mayBeOperand = previous?.isKnown === false;
    return item.isKnown && !isOperand ? { item, text: item.text, index, mayBeOperand } : undefined;
  });
}

export function programOf({ tool }: SwitchList): string {
  return tool === 'builder' ? 'gprbuild' : `the ${tool}`;
}

/** A fault is shown where the switch is written, however it gets into the list. */
export function placed(
  { setting }: SwitchList,
  item: Value,
): Pick<Report, 'at' | 'related' | 'key'> {
  const { at } = originOf(item);
  const { span } = setting.statement;
  const isInside = at.source === span.source && span.start <= at.start && at.end <= span.end;
  const related = isInside ? [] : [{ at: span, message: `${showAttribute(setting)} gets it here` }];
  return { at, related, key: item.text };
}

export interface Refusal extends Verdict {
  /** The end of a message. */
  readonly effect: string;
}

export function refusalOf({ isCertain }: SwitchList): Refusal {
  return isCertain
    ? { effect: 'so the build stops' }
    : { effect: 'so a build that uses these switches stops', outcome: 'accepted' };
}

/** Where the item is written, if that is a string by itself between the commas of a list. */
export function listedLiteral(item: Value): Span | undefined {
  const { at } = originOf(item);
  const { text } = at.source;
  const before = text.slice(Math.max(at.start - LONGEST_GAP, 0), at.start).trimEnd();
  const after = text.slice(at.end, at.end + LONGEST_GAP).trimStart();
  const isListed = /[(,]$/.test(before) && /^[,)]/.test(after) && item.external === undefined;
  return isListed && textOf(at) === `"${item.text}"` ? at : undefined;
}

export function asLiterals(texts: readonly string[]): string {
  return texts.map((text) => `"${text}"`).join(', ');
}
