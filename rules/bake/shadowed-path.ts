import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'bake/shadowed-path',
  summary: 'A local path starts with the name of a project, so bake looks in that project instead.',
  level: 'warning',
  checks: {
    'bake/shadowed-path': ({ written, value, project, local, actual }) => {
      const text = textOf(value).replace(/^"?(.*?)"?$/, '"./$1"');
      const isPlain = written.startsWith(project) && !textOf(value).startsWith('[');
      return {
        message: `${quote(written)} starts with the name of project ${quote(project)}, so bake takes ${quote(actual)} in that project and not the local ${quote(local)}`,
        remedy: `write ${quote(`./${written}`)} for the local path`,
        fix: isPlain
          ? { description: 'start it with "./"', safe: false, edits: [{ at: value, text }] }
          : undefined,
      };
    },
  },
} satisfies Rule;
