import { analyse, type Analysis } from '../analysis.js';
import { weaklyCached } from '../../base/collections.js';
import type { ReadFile } from '../reader.js';

/** Absent unless some build reads the file. */
export function readFileOf({ resolution }: Analysis, path: string): ReadFile | undefined {
  return resolution.formats.flatMap(({ files }) => files).find((file) => file.path === path);
}

const lenient = weaklyCached(({ target }: Analysis) => analyse({ ...target, takesRemains: true }));

/**
 * The same revision with each half-typed file taken for its sound statements. It answers questions
 * about names and values, and must never give findings.
 */
export function despiteSyntaxErrors(analysis: Analysis): Promise<Analysis> {
  const { resolution } = analysis;
  const hasRemains = resolution.formats.some(({ files }) => files.some(({ remains }) => remains));
  return hasRemains ? lenient(analysis) : Promise.resolve(analysis);
}
