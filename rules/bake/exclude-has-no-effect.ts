import { joinPath } from '../../src/base/paths.js';
import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { appliedElements, type Element, placeOf, valueOf } from '../../src/formats/bake/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'bake/exclude-has-no-effect',
  summary: 'An ExcludeFiles pattern misses the sources that it is meant for.',
  level: 'warning',
  checks: {
    'bake/contents': ({ contents }) =>
      appliedElements(contents.root)
        .filter((element) => element.kind === 'ExcludeFiles' && valueOf(element).startsWith('./'))
        .map(report),
    'bake/idle-exclude': ({ written, source, isFolder }) => ({
      message: `ExcludeFiles ${quote(written)} names ${isFolder ? 'a folder' : 'no file'}, so bake still compiles ${quote(source)}`,
      remedy: `write ${quote(isFolder ? `${joinPath(written)}/**/*` : `**/${written}`)}`,
    }),
  },
} satisfies Rule;

function report(element: Element): Report {
  const at = placeOf(element);
  const edits = [{ at, text: textOf(at).replace('"./', '"') }];
  return {
    at,
    message: `ExcludeFiles ${quote(valueOf(element))} excludes nothing: bake cuts "./" from Files but not from ExcludeFiles, and compares the paths as text`,
    remedy: 'remove the "./"',
    fix: { description: 'remove the "./"', safe: false, edits },
  };
}
