import { argumentOf, statementsOfForm } from '../../src/formats/bakefile/syntax/access.js';
import { quote } from '../../src/ir/wording.js';
import type { Rule } from '../rule.js';

/** The last release, and the commits after it. */
const LAST_VERSION = [1, 2, 6, 26];

export default {
  id: 'bakefile/requires-version',
  summary: 'A requires statement is malformed, or asks for a Bakefile that was never released.',
  level: 'error',
  checks: {
    *file({ tree }) {
      for (const { text, span: at } of statementsOfForm(tree.statements, 'requires').map(
        argumentOf,
      )) {
        const fields = text.split(/[.-]/);
        if (!fields.every((field) => /^\d+$/.test(field))) {
          yield {
            at,
            message: `${quote(text)} is not a version number, so Bakefile stops`,
            remedy: 'write numbers separated by dots, such as 1.2.6',
          };
        } else if (isNewer(fields.map(Number), LAST_VERSION)) {
          yield {
            at,
            message: `version ${quote(text)} is newer than any Bakefile, so every one of them stops`,
            remedy: 'require 1.2.6, the last release, or an earlier one',
          };
        }
      }
    },
  },
} satisfies Rule;

function isNewer(version: readonly number[], other: readonly number[]): boolean {
  const index = version.findIndex((field, position) => field !== other[position]);
  return index >= 0 && (version[index] ?? 0) > (other[index] ?? -1);
}
