import { cached } from '../../../base/collections.js';
import { LimitExceeded, WorkBudget } from '../../../base/limits.js';

/** What each thing that a file can have done over and over costs, in steps of its budget. */
const PRICES = {
  /** A look at an item of a list, by how much is done with it. */
  glance: 1 / 8,
  sift: 1 / 3,
  comparison: 1 / 2,
  copy: 1 / 2,
  listing: 2,
  /** As `effortOf` counts it. */
  match: 1,

  parent: 4,
  merge: 8,
  loss: 10,
  /** A block that an element of a `remove` reaches into. */
  descent: 3,

  build: 60,
  /** A config that is met in one more build, checked anew, or noted for the builds to come. */
  visit: 12,
  dependency: 1,
  /** A dependency that is not found as it is written. */
  search: 16,
  /** Whether one adapt applies to one config, and each of its conditions. */
  test: 5,
  condition: 2,

  /** An element of a config that is checked, a variable in it, and a question to the build. */
  inspection: 3.5,
  variable: 2,
  question: 1,
  /** A fact that one more build holds, and one that the rules have yet to judge. */
  fact: 1 / 4,
  fault: 10,

  /** A config that an adapt is tried on, and each adapt that may come first. */
  target: 8,
  predecessor: 1,
  /** A config for which an adapt's conditions are held against every build. */
  verdict: 16,
  /** A config that a line of a collection starts. */
  run: 4,
} as const;

export type Task = keyof typeof PRICES;

/** Throws once the budget is used up, so it is called before the work where that can be done. */
export type Spend = (task: Task, count?: number) => void;

/** Gives each file a budget. */
export function budgets(): (path: string) => Spend {
  return cached((path: string): Spend => {
    const [budget, at] = [new WorkBudget(), { path }];
    return (task, count = 1) => {
      budget.spend(PRICES[task] * count, at);
    };
  });
}

/** For work that another budget has paid for, or that is too widely shared for any to pay. */
export const FREE: Spend = () => undefined;

/** Absent past a limit. */
export function withinLimits<Result>(compute: () => Result): Result | undefined {
  try {
    return compute();
  } catch (thrown) {
    if (thrown instanceof LimitExceeded) return undefined;
    throw thrown;
  }
}
