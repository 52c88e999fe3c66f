import { quote } from '../../src/base/text.js';
import { isReadByAccident } from '../../src/formats/bakefile/index.js';
import type { Rule } from '../rule.js';
import { describeOwners } from './wording.js';

const REMEDIES = new Map([
  ['module', 'set it where it applies; to share it among targets, use a template'],
  [
    'file',
    'set it for the whole target, or move the file into a library of its own; the per-file flags of the manual do not work',
  ],
]);

export default {
  id: 'bakefile/property-scope',
  summary: 'A property is set in a scope where it has no effect.',
  level: 'warning',
  checks: {
    'bakefile/stray-property': ({ name, scope }) => ({
      message: isReadByAccident(name, scope)
        ? `${quote(name)} is a property only of ${describeOwners(name)}: on ${scope.label} it works by accident, and Bakefile warns that it is never used`
        : `${quote(name)} has no effect on ${scope.label}: Bakefile reads it only from ${describeOwners(name)}`,
      remedy: REMEDIES.get(scope.kind) ?? 'move it to where it applies, or remove it',
    }),
  },
} satisfies Rule;
