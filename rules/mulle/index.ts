import type { Rule } from '../rule.js';

export { format } from '../../src/formats/mulle/index.js';

export const rules: readonly Rule[] = [];
