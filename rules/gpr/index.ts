import type { Rule } from '../rule.js';

export { format } from '../../src/formats/gpr/index.js';

export const rules: readonly Rule[] = [];
