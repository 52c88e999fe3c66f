import { nameOf } from '../../src/base/paths.js';
import { quote } from '../../src/base/text.js';
import { stemOf } from '../../src/formats/gpr/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/file-name',
  summary: 'A project file is not named after its project.',
  level: 'warning',
  checks: {
    'gpr/file': ({ file }) => {
      const expected = file.key.replaceAll('.', '-');
      const stem = stemOf(file.path);
      if (stem.replaceAll('.', '-') === expected || file.qualifier === 'configuration')
        return undefined;
      return {
        message: `project ${file.name.text} is in ${quote(nameOf(file.path))}, which makes the tool warn on every build`,
        remedy: `name the file ${quote(`${expected}.gpr`)}, or rename the project`,
      };
    },
  },
} satisfies Rule;
