import type { Format } from '../format.js';

export const format: Format = { tool: 'mulle-bootstrap', plan: () => [] };
