import { enforce } from '../../../../base/limits.js';
import type { Span } from '../../../../base/source.js';
import { splitList } from '../../model/element.js';

/** Stands in a value for a part that cannot be known. No path can hold it. */
export const UNKNOWN = '\0';

/** `$(OutputDir, lib!, Lib)` */
export interface Use {
  readonly name: string;
  readonly operands: readonly string[];
  readonly isMandatory: boolean;
}

export function isKnown(text: string): boolean {
  return !text.includes(UNKNOWN);
}

/** Replaces each `$(...)`, the innermost first. Absent if one is never closed. */
export function substitute(
  text: string,
  at: Span,
  lookUp: (use: Use) => string,
): string | undefined {
  const outer: string[] = [];
  let current = '';
  for (const token of text.split(/(\$\(|\))/)) {
    if (token === '$(') {
      outer.push(current);
      current = '';
    } else if (token === ')' && outer.length > 0) {
      current = `${outer.pop() ?? ''}${isKnown(current) ? lookUp(readUse(current)) : UNKNOWN}`;
    } else {
      current += token;
    }
    enforce('valueSize', current.length - text.length, at);
  }
  return outer.length > 0 ? undefined : current;
}

function readUse(inner: string): Use {
  const parts = splitList(inner.trim(), ',').map((part) => part.trim());
  const [name = '', ...operands] = parts.map((part) => part.replace(/!$/, ''));
  return { name, operands, isMandatory: parts.some((part) => part.endsWith('!')) };
}
