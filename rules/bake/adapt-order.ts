import { quote } from '../../src/base/text.js';
import { type Adapt, type Config, fullName } from '../../src/formats/bake/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'bake/adapt-order',
  summary: 'An adapt comes too early or too late to have its effect.',
  level: 'warning',
  checks: {
    'bake/block': ({ block, survey }) =>
      block.adapts.flatMap((adapt) => {
        const deadEnd = survey.deadEndOf(adapt);
        return deadEnd?.why === 'order' ? afterMain(adapt, deadEnd.config) : [];
      }),
    'bake/early-test': ({ main, supplier }) => ({
      message: `toolchain is tested before a later adapt gives ${quote(fullName(main))} one, so bake compares it with an empty name`,
      remedy: 'put the adapt that supplies the DefaultToolchain first',
      related: [{ at: supplier.element.at, message: 'supplies the toolchain' }],
    }),
    loss: ({ why }) => {
      if (typeof why === 'string' || why.code !== 'bake/read-late') return undefined;
      const { config: target, main } = why;
      return {
        message: `bake reads this file after it has finished ${quote(fullName(target))}, so the adapt has no effect in the build of ${quote(fullName(main))}`,
        remedy: "move the adapt to its target's Project.meta, or to a file given with --adapt",
        related: [{ at: target.element.at, message: 'finished earlier' }],
      };
    },
  },
} satisfies Rule;

function afterMain({ element }: Adapt, target: Config | undefined): Report {
  const main = target ? quote(fullName(target)) : 'the main config';
  return {
    at: element.at,
    message: `bake finishes ${main} before it reads the file of a dependency, so this adapt never applies`,
    remedy: "move the adapt to the main config's Project.meta, or to a file given with --adapt",
    related: target && [{ at: target.element.at, message: 'finished earlier' }],
  };
}
