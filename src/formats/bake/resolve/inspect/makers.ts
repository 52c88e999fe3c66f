import { closure } from '../../../../base/collections.js';
import { isWithin } from '../../../../base/paths.js';
import {
  childrenOf,
  type Element,
  valueOf,
  valuesOf,
  withDescendants,
} from '../../model/element.js';
import type { Config } from '../../model/project.js';
import { STEP_KINDS } from '../../tables/schema.js';
import { READING_COMMAND } from '../../tables/tool.js';
import type { Walk } from '../walk.js';

/** What may write a source before it is compiled. */
export type Maker = 'step' | 'set';

const STEP_LISTS = ['StartupSteps', 'PreSteps', 'PostSteps', 'ExitSteps', 'CleanSteps'];

/** Looks at the steps that run first, the config's own PreSteps, and all steps below it. */
export function makerOf(
  { members, session }: Walk,
  config: Config,
  path: string,
): Maker | undefined {
  const writesIn = (holder: Config, ...kinds: string[]): boolean =>
    childrenOf(members.get(holder)?.state.element, ...kinds)
      .flatMap((element) => withDescendants(element))
      .some((step) =>
        mayWrite(step, path, (name) => session.workspace.resolve(holder.project.folder, name)),
      );
  const below = (one: Config): Config[] =>
    members.get(one)?.dependencies.flatMap(({ target }) => target ?? []) ?? [];
  const all = [...members.keys()];
  const isByStep =
    writesIn(config, 'PreSteps') ||
    [...closure(below(config), below)].some((one) => writesIn(one, ...STEP_LISTS, ...STEP_KINDS)) ||
    all.some((one) => writesIn(one, 'StartupSteps'));
  if (isByStep) return 'step';
  return all.some((one) => writesIn(one, 'Set')) ? 'set' : undefined;
}

function mayWrite(step: Element, path: string, resolve: (name: string) => string): boolean {
  const leadsTo = (name: string): boolean =>
    /\$\(|[[{]/.test(name + path) || isWithin(path, resolve(name));
  switch (step.kind) {
    case 'Makefile':
      return true;
    case 'CommandLine':
      return !READING_COMMAND.test(valuesOf(step, 'name').join(' '));
    case 'Set':
      return valueOf(step, 'cmd') !== '' && !READING_COMMAND.test(valueOf(step, 'cmd'));
    case 'Copy':
    case 'Move':
      return leadsTo(valueOf(step, 'to'));
    case 'Touch':
      return leadsTo(valueOf(step));
    default:
      return false;
  }
}
