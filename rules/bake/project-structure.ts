import { childrenOf, CONFIG_KINDS } from '../../src/formats/bake/index.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/project-structure',
  summary: 'A Project.meta does not hold exactly one Project with at least one config.',
  level: 'error',
  checks: {
    'bake/contents': (fact, { tool }) => {
      const { root, switchedOff } = fact.contents;
      if (root.kind !== 'Project.meta') return undefined;
      const [project, second] = childrenOf(root, 'Project');
      const effect = consequence(fact, tool);
      if (project && second) {
        return {
          at: second.at,
          message: `the file has a second Project${effect}`,
          remedy: 'join the two, or give each a folder of its own',
          related: [{ at: project.at, message: 'the first' }],
        };
      }
      if (fact.hidesNames || childrenOf(project, ...CONFIG_KINDS).length > 0) return undefined;
      if (!project) {
        const remedy = 'add a Project block with a config; a file of adapts alone is an Adapt.meta';
        return { at: root.at, message: `the file has no Project${effect}`, remedy };
      }
      const areOff = switchedOff.some(({ kind }) => CONFIG_KINDS.includes(kind));
      return {
        at: project.at,
        message: `the Project has no config${areOff ? ' that is switched on' : ''}${effect}`,
        remedy: areOff
          ? 'remove default: off from one'
          : 'add an ExecutableConfig, LibraryConfig or CustomConfig',
      };
    },
  },
} satisfies Rule;
