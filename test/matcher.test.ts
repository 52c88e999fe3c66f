import { readFileSync } from 'node:fs';
import { grammar as compile } from 'ohm-js';
import { describe, expect, test } from 'vitest';
import { mutate, seededRandom } from '../scripts/fuzz/mutate.js';
import { samplesOf } from '../scripts/fuzz/samples.js';
import bake from '../src/formats/bake/syntax/bake.ohm';
import bakefile from '../src/formats/bakefile/syntax/bakefile.ohm';
import gpr from '../src/formats/gpr/syntax/gpr.ohm';
import { matchSpan } from '../src/syntax/matcher.js';
import mulle from '../src/formats/mulle/syntax/mulle.ohm';
import { decode } from '../src/workspace/encoding.js';

const MUTANTS_OF_EACH_FILE = 3;

const byPlace = (a, b) => a[1] - b[1] || a[2] - b[2] || a[0].localeCompare(b[0]);

/** Each application of the grammar's own rules below the first, as `[rule, start, end]`. */
function applicationsByOhm(ohm) {
  const below = (nodes) => nodes.flatMap((node) => node.applications());
  const semantics = ohm.createSemantics().addOperation('applications', {
    _terminal: () => [],
    _iter: (...children) => below(children),
    _nonterminal(...children) {
      const { ctorName, source } = this;
      const own = Object.hasOwn(ohm.rules, ctorName)
        ? [[ctorName, source.startIdx, source.endIdx]]
        : [];
      return [...own, ...below(children)];
    },
  });
  return (text, rule) => {
    const match = ohm.match(text, rule);
    return match.succeeded() ? semantics(match).applications().slice(1).sort(byPlace) : undefined;
  };
}

function applicationsIn(node) {
  return [[node.rule, node.start, node.end], ...node.children.flatMap(applicationsIn)];
}

describe.for([
  ['bake', 'bake/syntax/bake.ohm', bake],
  ['bakefile', 'bakefile/syntax/bakefile.ohm', bakefile],
  ['gpr', 'gpr/syntax/gpr.ohm', gpr],
  ['mulle', 'mulle/syntax/mulle.ohm', mulle],
])('%s', ([format, path, grammar]) => {
  test.for([grammar.plan.start, 'commentScan'])(
    '%s matches the cases and their mutants as Ohm does',
    (rule) => {
      const byOhm = applicationsByOhm(
        compile(readFileSync(new URL(`../src/formats/${path}`, import.meta.url), 'utf8')),
      );
      const random = seededRandom(1);
      const texts = samplesOf(format).flatMap(({ files, mutable }) =>
        mutable.map((name) => files.get(name)),
      );
      const mutantsOf = (text) =>
        Array.from({ length: MUTANTS_OF_EACH_FILE }, () =>
          mutate(text, random.pick(texts), random),
        );
      for (const text of [...texts, ...texts.flatMap(mutantsOf)]) {
        const source = decode('file', Buffer.from(text, 'latin1'));
        const root = matchSpan(grammar, rule, source.span(0, source.text.length));
        expect(root && applicationsIn(root).slice(1).sort(byPlace), text).toEqual(
          byOhm(source.text, rule),
        );
      }
    },
  );
});
