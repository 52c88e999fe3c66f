import { quote } from '../../src/base/text.js';
import type { Rule } from '../rule.js';

export default {
  id: 'gpr/executable-clash',
  summary: 'The executable of a main has the path of a folder, or of another executable.',
  level: 'warning',
  checks: {
    'gpr/executable-clash': ({ main, path, otherMain }) => ({
      message:
        otherMain === undefined
          ? `the executable of ${quote(main)} is ${quote(path)}, which is a folder, so the link fails except on Windows`
          : `the executables of ${quote(otherMain)} and ${quote(main)} are both ${quote(path)}, so gprbuild overwrites one with the other`,
      remedy:
        otherMain === undefined
          ? `set Exec_Dir to another folder, such as "bin", or rename it with Builder'Executable`
          : "give each a name of its own with Builder'Executable",
      key: main,
    }),
  },
} satisfies Rule;
