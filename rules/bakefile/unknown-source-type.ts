import { listOf, quote } from '../../src/base/text.js';
import { COMPILABLE_EXTENSIONS } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/unknown-source-type',
  summary: 'A makefile is to compile a source whose type Bakefile does not know.',
  level: 'error',
  checks: {
    'bakefile/uncompilable': ({ path, extension, target }) => ({
      message: `${quote(path)} is among the sources of ${target.label}, so Bakefile stops: its makefiles compile only ${listOf(COMPILABLE_EXTENSIONS.map((known) => `.${known}`))} files`,
      remedy: remedyFor(extension),
    }),
  },
} satisfies Rule;

function remedyFor(extension: string): string {
  if (/^(?:h|hh|hpp|hxx|inl)$/.test(extension)) return 'move it to "headers"';
  if (/^(?:rc|def|idl|manifest)$/.test(extension))
    return 'list it under a condition on $(toolset) that holds only for Visual Studio';
  return 'correct its name, or give it "compile-commands" and "outputs"';
}
