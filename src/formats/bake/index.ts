import type { Format } from '../format.js';
import { EngineNeeded, Patterns } from './model/patterns.js';
import { planBuilds } from './resolve/plan.js';
import { Session } from './resolve/session.js';

export const format: Format = {
  tool: 'bake',
  async plan(context) {
    try {
      return planBuilds(new Session(context, new Patterns()));
    } catch (thrown) {
      if (!(thrown instanceof EngineNeeded)) throw thrown;
      return planBuilds(new Session(context, new Patterns(await import('re2js'))));
    }
  },
};
