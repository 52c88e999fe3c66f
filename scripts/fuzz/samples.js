import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

export const FORMATS = ['bake', 'bakefile', 'gpr', 'mulle'];

const CASES = fileURLToPath(new URL('../../test/cases', import.meta.url));

/** Each test case of a format, as its files by path. Those with content are the ones to mutate. */
export function samplesOf(format) {
  const folders = readdirSync(join(CASES, format), { withFileTypes: true });
  return folders
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => {
      const root = join(CASES, format, name);
      const paths = readdirSync(root, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => relative(root, join(entry.parentPath, entry.name)))
        .sort();
      const files = new Map(paths.map((path) => [path, readFileSync(join(root, path), 'latin1')]));
      return { name, root, files, mutable: paths.filter((path) => files.get(path) !== '') };
    })
    .filter(({ mutable }) => mutable.length > 0);
}
