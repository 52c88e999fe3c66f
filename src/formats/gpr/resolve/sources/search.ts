import type { WorkBudget } from '../../../../base/limits.js';
import type { Fact } from '../../../../model/facts.js';
import type { Session } from '../../load/session.js';
import type { Naming } from '../../model/naming.js';
import type { Project } from '../../model/project.js';

/** One project's look for its sources, and the faults that it meets. */
export interface Search {
  readonly project: Project;
  readonly session: Session;
  readonly budget: WorkBudget;
  readonly naming: Naming;
  readonly facts: Fact[];
}

/** More names than this in one list have one cause, such as a folder that has moved. */
export const MOST_SEPARATE = 3;
