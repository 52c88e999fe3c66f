import type { Rule } from '../rule.js';

export { format } from '../../src/formats/bakefile/index.js';

export const rules: readonly Rule[] = [];
