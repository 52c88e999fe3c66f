import { folderOf, nameOf } from '../../src/base/paths.js';
import { listOf, nearest, quote } from '../../src/base/text.js';
import {
  BUILD_SUFFIX,
  isKnownKey,
  isKnownScript,
  isUpperCaseKey,
  OBSOLETE_FOLDER,
  type Roster,
  type SettingFile,
} from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

export default {
  id: 'mulle/ignored-folder',
  summary: 'A folder holds settings, and nothing reads it.',
  level: 'warning',
  checks: {
    'mulle/unread-folder': ({ at, files, roster }) => {
      const name = nameOf(at.path);
      const isMeantForSettings = name === OBSOLETE_FOLDER || roster.built.has(name);
      const settings = files.filter(
        (file) => isSetting(file) || (isMeantForSettings && /^[a-z_]+$/.test(nameOf(file.key))),
      );
      const [first] = settings;
      if (!first) return undefined;
      const keys = [...new Set(settings.map(({ key }) => quote(nameOf(key))))];
      return {
        message: `mulle-bootstrap does not read the folder ${quote(name)}, so ${listOf(keys)} in it ${keys.length > 1 ? 'have' : 'has'} no effect`,
        remedy: remedyFor(at.path, first, roster),
      };
    },
    'mulle/passed-over-folder': ({ folder, plain }) => ({
      message: `mulle-bootstrap does not read the folder ${quote(nameOf(folder.path))}, because ${quote(plain.name)} exists and is taken instead`,
      remedy: `move its files to ${quote(plain.name)}, and put the suffix on each file`,
      related: [{ at: plain, message: 'this folder is taken' }],
    }),
  },
} satisfies Rule;

function isSetting({ key }: SettingFile): boolean {
  const name = nameOf(key);
  const isBuildScript = isKnownScript(name) && nameOf(folderOf(key)) === 'bin';
  return isKnownKey(name) || isUpperCaseKey(name) || isBuildScript;
}

function remedyFor(path: string, { owner, folder }: SettingFile, roster: Roster): string {
  const name = nameOf(path);
  const moveTo = (target: string): string =>
    `move its files to ${quote(`${owner.path}/${target}`)}`;
  if (name === OBSOLETE_FOLDER) {
    return `${moveTo(`<name>${BUILD_SUFFIX}`)}, with the name of the repository that they are for`;
  }
  if (folder && folder.path !== path && folder.name.endsWith(BUILD_SUFFIX))
    return moveTo(folder.name);
  const [known] = roster.built.has(name) ? [] : nearest(name, ['settings', 'overrides']);
  return moveTo(known ?? name.split('.', 1).join('') + BUILD_SUFFIX);
}
