import { textOf } from '../../../src/base/source.js';
import { type Home, homeOf, type SwitchList, titled } from '../../../src/formats/gpr/index.js';
import type { Edit, Fix } from '../../../src/model/facts.js';
import type { Statement } from '../../../src/syntax/tree.js';
import { asLiterals } from './reading.js';

/** The fix of each switch writes the whole list anew. */
const LONGEST_LIST = 200;

/**
 * Moves all the switches of one home out of a plain list of strings. There is one right way to do
 * that only where nothing is declared yet that they would have to be merged with.
 */
export function moveFix(list: SwitchList, home: Home): Fix | undefined {
  const { span, value } = list.setting.statement;
  const items = value?.kind === 'list' ? value.items : [];
  if (items.length > LONGEST_LIST) return undefined;
  const texts = items.flatMap((item) => (item.kind === 'text' ? item.value : []));
  const isPlain = texts.length === items.length && !/--\s|""|args"/.test(textOf(span));
  const moved = texts.filter((text) => homeOf(text, list.tool, list.language) === home);
  const addition = isPlain && moved.length > 0 && declaration(list, home, asLiterals(moved));
  if (!value || !addition) return undefined;
  const kept = texts.filter((text) => !moved.includes(text));
  return {
    description: `move ${moved.join(' ')} to where it is used`,
    safe: false,
    edits: [{ at: value.span, text: `(${asLiterals(kept)})` }, addition],
  };
}

function declaration(list: SwitchList, home: Home, literals: string): Edit | undefined {
  const { project, language = 'ada', setting } = list;
  const { statement } = setting;
  const holder = [...project.packages.values()].find(({ node }) => node.body.includes(statement));
  if (!holder || setting.index?.toLowerCase() !== language) return undefined;
  const value = `("${titled(language)}") use (${literals});`;

  if (home === 'compiler' && holder.name === 'builder') {
    const isFree = !/global_compilation_switches/i.test(textOf(holder.node.span)) && !holder.parent;
    return isFree ? after(statement, [`for Global_Compilation_Switches ${value}`]) : undefined;
  }
  const isPackage = ['compiler', 'binder', 'linker', 'builder'].includes(home);
  if (!isPackage || project.package(home) || project.hasUnknownBase) return undefined;
  const name = titled(home);
  return after(holder.node, [`package ${name} is`, `   for Switches ${value}`, `end ${name};`]);
}

/** New lines after the statement, indented as it is. */
function after({ span }: Statement, lines: readonly string[]): Edit {
  const { source, start, end } = span;
  const indent = /^[ \t]*/.exec(source.lineText(source.positionOf(start).line))?.[0] ?? '';
  const newline = source.text.includes('\r\n') ? '\r\n' : '\n';
  return { at: source.span(end, end), text: lines.map((line) => newline + indent + line).join('') };
}
