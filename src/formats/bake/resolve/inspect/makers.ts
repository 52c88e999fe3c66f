import { cached, closure, concatMap } from '../../../../base/collections.js';
import { PathSet } from '../../../../base/path-set.js';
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
const ALL_STEPS = [...STEP_LISTS, ...STEP_KINDS];

/** The steps of some configs that write. */
interface Writes {
  /** The paths that they name, each of which may be a folder. */
  readonly targets: PathSet | undefined;
  readonly mayWriteAnything: boolean;
}

const UNFORESEEABLE = /\$\(|[[{]/;

/** Looks at the steps that run first, the config's own PreSteps, and all steps below it. */
export function makersIn(walk: Walk): (config: Config, path: string) => Maker | undefined {
  const { members } = walk;
  const below = (one: Config): Config[] =>
    members.get(one)?.dependencies.flatMap(({ target }) => target ?? []) ?? [];
  const atStart = writesOf(walk, members.keys(), ['StartupSteps']);
  const ofSets = writesOf(walk, members.keys(), ['Set']);
  const anywhere = writesOf(walk, members.keys(), ALL_STEPS);
  const before = cached((config: Config) => {
    const allBelow = closure(below(config), below);
    walk.budgetFor(config.project)('listing', allBelow.size);
    return [atStart, writesOf(walk, [config], ['PreSteps']), writesOf(walk, allBelow, ALL_STEPS)];
  });
  return (config, path) => {
    if (mayWrite(anywhere, path) && before(config).some((writes) => mayWrite(writes, path)))
      return 'step';
    return mayWrite(ofSets, path) ? 'set' : undefined;
  };
}

function mayWrite({ targets, mayWriteAnything }: Writes, path: string): boolean {
  if (mayWriteAnything) return true;
  return targets !== undefined && (UNFORESEEABLE.test(path) || targets.contains(path));
}

function writesOf({ members, session }: Walk, holders: Iterable<Config>, kinds: string[]): Writes {
  const paths: string[] = [];
  for (const holder of holders) {
    const lists = childrenOf(members.get(holder)?.state.element, ...kinds);
    for (const step of concatMap(lists, (list) => withDescendants(list))) {
      const name = targetOf(step);
      if (mayRunAnything(step) || UNFORESEEABLE.test(name ?? ''))
        return { targets: undefined, mayWriteAnything: true };
      if (name !== undefined) paths.push(session.workspace.resolve(holder.project.folder, name));
    }
  }
  return { targets: paths.length > 0 ? new PathSet(paths) : undefined, mayWriteAnything: false };
}

function targetOf(step: Element): string | undefined {
  if (step.kind === 'Copy' || step.kind === 'Move') return valueOf(step, 'to');
  return step.kind === 'Touch' ? valueOf(step) : undefined;
}

function mayRunAnything(step: Element): boolean {
  switch (step.kind) {
    case 'Makefile':
      return true;
    case 'CommandLine':
      return !READING_COMMAND.test(valuesOf(step, 'name').join(' '));
    case 'Set':
      return valueOf(step, 'cmd') !== '' && !READING_COMMAND.test(valueOf(step, 'cmd'));
    default:
      return false;
  }
}
