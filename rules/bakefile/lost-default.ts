import type { Rule } from '../rule.js';

const EFFECTS = new Map([
  ['win32-crt-linkage', 'the static runtime is linked'],
  ['win32-unicode', 'Unicode is off'],
  ['outputdir', 'the binary goes to the root of the drive'],
]);

export default {
  id: 'bakefile/lost-default',
  summary: 'A property that is set for one configuration loses its default in the others.',
  level: 'warning',
  checks: {
    'bakefile/lost-default': ({ name, instance }) => ({
      message: `${name} has no value in ${instance}, not even its default, so ${EFFECTS.get(name) ?? 'it is empty'} there`,
      remedy: `give ${name} a plain value before the conditional one`,
    }),
  },
} satisfies Rule;
