import { quote } from '../../src/base/text.js';
import { sourceExtensions } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/unknown-source-type',
  summary: 'A source is of a type that Bakefile does not know how to compile.',
  level: 'error',
  checks: {
    'bakefile/uncompilable': ({ path, extension, target }) => ({
      message: `${quote(path)} is among the sources of ${target.label} but of no type that the toolset compiles, so Bakefile stops`,
      remedy: remedyFor(extension),
    }),
  },
} satisfies Rule;

function remedyFor(extension: string): string {
  if (/^(?:h|hh|hpp|hxx|inl)$/.test(extension)) return 'move it to "headers"';
  if (/^(?:def|manifest)$/.test(extension)) {
    return 'move it to "headers", and name it in "link-options" for the linker';
  }
  if (sourceExtensions('msvs').includes(extension)) {
    return 'list it under a condition on $(toolset) that holds only for Visual Studio 2010 and later';
  }
  return 'end its name in .c, .cpp, .cxx or .cc, or give it "compile-commands" and "outputs"';
}
