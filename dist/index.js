import core from './core.cjs';
export const { explain, lint, openAnalysis, UsageError } = core;
