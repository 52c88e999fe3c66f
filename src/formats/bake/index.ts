import type { Format } from '../format.js';

export const format: Format = { tool: 'bake', plan: () => [] };
