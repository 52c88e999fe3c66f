import { describeElement } from '../../src/formats/bake/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/step-overridden',
  summary: 'The main step of a child or adapt loses to a step of another kind.',
  level: 'warning',
  checks: {
    loss: ({ why }) => {
      if (typeof why === 'string' || why.code !== 'bake/other-step' || !why.by) return undefined;
      const { element: step, by } = why;
      return {
        at: step.at,
        message: `${describeElement(step)} never runs, and bake runs ${describeElement(by)} instead: a step overrides only one of its own kind`,
        remedy: `use a ${by.kind} step, take the other step out of the base, or use an adapt of type replace`,
        related: [{ at: by.at, message: 'this step wins' }],
      };
    },
  },
} satisfies Rule;
