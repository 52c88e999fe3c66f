import { words } from '../../../base/text.js';

export type Tool = 'builder' | 'compiler' | 'binder' | 'linker';

/** Those whose compiler is gcc, or takes its switches. */
export const GCC_LANGUAGES = new Set(words('ada c c++ asm asm2 asm_cpp fortran'));

/** In package Builder, each hands the switches after it to a program. */
export const SECTIONS = new Map<string, Tool | undefined>([
  ['-cargs', 'compiler'],
  ['-bargs', 'binder'],
  ['-largs', 'linker'],
  ['-gargs', 'builder'],
  ['-margs', 'builder'],
  ['-kargs', undefined],
]);

/** gprbuild hands these from package Builder to the Ada compiler. */
export const FORWARDED_TO_ADA = /^-(?:[gO]|f(?:stack-check|no-inline)$)/;

/** The argument after one of these belongs to it, whatever it looks like. */
export const TAKES_OPERAND =
  /^(?:-(?:X[a-z]+|mllvm|[DILTUlouxz]|include|isystem|framework)|--(?:for-\w+|param))$/;
