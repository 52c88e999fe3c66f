import { nameOf } from '../../src/base/paths.js';
import { didYouMean, listOf, nearest, quote } from '../../src/base/text.js';
import {
  isDocument,
  isKnownKey,
  isKnownScript,
  isUpperCaseKey,
  type SettingFile,
  SYSTEMS,
} from '../../src/formats/mulle/index.js';
import type { Rule } from '../rule.js';

/** Endings that nobody means as a system: scripts, mappings, notes, and copies set aside. */
const OTHER_ENDING = /^(?:sh|map|md|bak|old|orig|rej|example|sample|template|disabled|off)$/;

const USUAL_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(?:mac|osx|apple)/i, 'darwin'],
  [/^(?:win|msys|cygwin|mingw)/i, 'mingw'],
];

export default {
  id: 'mulle/unknown-os-suffix',
  summary: 'A setting has a suffix that names none of the four systems, so it is always dropped.',
  level: 'warning',
  checks: {
    'mulle/file': ({ file, position }) => {
      const name = nameOf(file.key);
      const dot = name.lastIndexOf('.');
      const suffix = name.slice(dot + 1);
      if (dot < 0 || file.system || position === 'config' || OTHER_ENDING.test(suffix))
        return undefined;
      const key = name.slice(0, dot);
      const isSetting =
        position === 'bin' ? key.endsWith('.sh') : isKnownKey(key) || isUpperCaseKey(key);
      if (isDocument(key) || !(isSetting || isKnownScript(key) || hasSibling(file, suffix)))
        return undefined;
      const usual = USUAL_NAMES.find(([pattern]) => pattern.test(suffix));
      const suggestion = didYouMean(usual ? [usual[1]] : nearest(suffix, SYSTEMS));
      return {
        message: `the suffix ${quote(suffix)} names no system, so mulle-bootstrap never reads this ${quote(key)}${suggestion}`,
        remedy: `end the name in ${listOf(
          SYSTEMS.toSorted().map((system) => `.${system}`),
          'or',
        )}, or give it no suffix`,
      };
    },
  },
} satisfies Rule;

function hasSibling({ path, owner }: SettingFile, suffix: string): boolean {
  const plain = path.slice(owner.path.length + 1, -suffix.length - 1);
  return [plain, ...SYSTEMS.map((system) => `${plain}.${system}`)].some((name) =>
    owner.fileAt(name),
  );
}
