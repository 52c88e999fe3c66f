import { nameOf } from '../../src/base/paths.js';
import { listOf, quote } from '../../src/base/text.js';
import {
  BUILD_KEYS,
  CONFIG_KEYS,
  holdsBuildSettings,
  isKnownKey,
  isKnownScript,
  isUncopiedLink,
  LOCAL_ONLY_KEYS,
  type Position,
  ROOT_KEYS,
  type SettingFile,
} from '../../src/formats/mulle/index.js';
import type { Report, Rule } from '../rule.js';

/** A place where some keys are read. */
interface Home {
  readonly position: Position;
  readonly isLocalOnly: boolean;
  readonly where: string;
  readonly keys: ReadonlySet<string>;
}

const SHARED_ROOT_KEYS = new Set([...ROOT_KEYS].filter((key) => !LOCAL_ONLY_KEYS.has(key)));

const HOMES: readonly Home[] = [
  {
    position: 'top',
    isLocalOnly: false,
    keys: SHARED_ROOT_KEYS,
    where: 'the top level of .bootstrap',
  },
  {
    position: 'top',
    isLocalOnly: true,
    keys: LOCAL_ONLY_KEYS,
    where: 'the top level of .bootstrap.local',
  },
  {
    position: 'build',
    isLocalOnly: false,
    keys: BUILD_KEYS,
    where: 'a build folder (<name>.build, settings, overrides)',
  },
  { position: 'config', isLocalOnly: true, keys: CONFIG_KEYS, where: '.bootstrap.local/config' },
];

export default {
  id: 'mulle/misplaced-setting',
  summary: 'A known setting stands where, or in a way that, the tool does not read it.',
  level: 'warning',
  checks: {
    'mulle/file': ({ file, position, isReferenced }) => {
      const name = nameOf(file.key);
      const isSetting =
        isReferenced || isKnownKey(name) || isKnownScript(name) || holdsBuildSettings(name);
      if (isSetting && isUncopiedLink(file)) {
        return {
          message: `${quote(name)} is a symbolic link, and mulle-bootstrap does not follow it`,
          remedy: 'replace the link with a copy of what it leads to',
        };
      }
      return isReferenced || position === 'bin' ? undefined : misplacement(file, position);
    },
  },
} satisfies Rule;

function misplacement({ key, owner, system }: SettingFile, position: Position): Report | undefined {
  const homes = HOMES.filter(({ keys }) => keys.has(key));
  if (homes.length === 0) return undefined;
  const isAtHome = homes.some(
    (home) => home.position === position && (!home.isLocalOnly || owner.role === 'local'),
  );
  if (!isAtHome) {
    return {
      message: `mulle-bootstrap reads ${quote(key)} only from ${listOf(
        homes.map(({ where }) => where),
        'or',
      )}, so it has no effect here`,
      remedy: 'move the file there',
    };
  }
  if (!system || (key !== 'version' && position !== 'config')) return undefined;
  return {
    message: `mulle-bootstrap reads ${quote(key)} only without an OS suffix, so this file has no effect`,
    remedy: `rename it to ${quote(key)}`,
  };
}
