import core from './core.cjs';
export const { explain, lint, UsageError } = core;
