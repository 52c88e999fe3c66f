import { quote } from '../../src/base/text.js';
import {
  argumentOf,
  isUnreleased,
  isVersion,
  statementsOfForm,
} from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bakefile/requires-version',
  summary: 'A requires statement is malformed, or asks for a Bakefile that was never released.',
  level: 'error',
  checks: {
    *file({ tree }) {
      for (const { text, span: at } of statementsOfForm(tree.statements, 'requires').map(
        argumentOf,
      )) {
        if (!isVersion(text)) {
          yield {
            at,
            message: `${quote(text)} is not a version number, so Bakefile stops`,
            remedy: 'write numbers separated by dots, such as 1.2.6',
          };
        } else if (isUnreleased(text)) {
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
