import { isReadByAccident } from '../../src/formats/bakefile/model/scope.js';
import { describe, describeOwners } from '../../src/formats/bakefile/wording.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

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
    'bakefile/stray-property': ({ name, scope, owners }) => ({
      message: isReadByAccident(name, scope)
        ? `${quote(name)} is a property only of ${describeOwners(owners)}: on ${describe(scope)} it works by accident, and Bakefile warns that it is never used`
        : `${quote(name)} has no effect on ${describe(scope)}: Bakefile reads it only from ${describeOwners(owners)}`,
      remedy: REMEDIES.get(scope.kind) ?? 'move it to where it applies, or remove it',
    }),
  },
} satisfies Rule;
