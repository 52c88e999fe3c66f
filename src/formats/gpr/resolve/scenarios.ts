import { externalsSetBy } from '../load/aggregates.js';
import type { Project } from '../model/project.js';

/** One typed external with a value other than the one that it has. */
export interface Scenario {
  readonly label: string;
  readonly external: string;
  readonly value: string;
}

interface Choice {
  /** Those that all its types have. */
  values: readonly string[];
  /** Absent unless it is known, and the same for all its variables. */
  current: string | undefined;
}

/**
 * One external is varied at a time, since combinations are often unsupported on purpose. A value
 * that one of its types lacks is left to gpr/external-conflict.
 */
export function scenariosOf(root: Project, projects: ReadonlySet<Project>): Scenario[] {
  const fixed = new Map(externalsSetBy(root));
  const choices = new Map<string, Choice>();
  for (const { typedExternals } of projects) {
    for (const { external, type, value } of typedExternals) {
      if (fixed.has(external)) continue;
      const current = value.isKnown ? value.text : undefined;
      const choice = choices.get(external);
      if (choice) {
        choice.values = choice.values.filter((other) => type.values.has(other));
        if (choice.current !== current) choice.current = undefined;
      } else {
        choices.set(external, { values: [...type.values], current });
      }
    }
  }
  const scenarios: Scenario[] = [];
  choices.forEach(({ values, current }, external) => {
    for (const value of values)
      if (value !== current) scenarios.push({ label: `${external}=${value}`, external, value });
  });
  return scenarios;
}
