import { type Finding, SEVERITY } from './finding.js';

/** The first is the default. */
export const THRESHOLDS = ['error', 'warning', 'never'] as const;

export type Threshold = (typeof THRESHOLDS)[number];

export function fails({ level }: Finding, threshold: Threshold): boolean {
  return threshold !== 'never' && SEVERITY[level] >= SEVERITY[threshold];
}
