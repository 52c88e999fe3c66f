import type { Rule } from '../rule.js';

export { format } from '../../src/formats/bake/index.js';

export const rules: readonly Rule[] = [];
