import { distance } from 'fastest-levenshtein';
import { didYouMean, nearest, quote } from '../../src/base/text.js';
import {
  BUILD_KEYS,
  isDocument,
  isKnownKey,
  isUpperCaseKey,
  OBSOLETE_KEYS,
  ROOT_KEYS,
} from '../../src/formats/mulle/index.js';
import type { Report, Rule } from '../rule.js';

const MOST_EDITS = 2;

export default {
  id: 'mulle/unknown-setting',
  summary: 'A file is named like a setting that is obsolete, misspelt or unknown.',
  level: 'warning',
  checks: {
    'mulle/file': ({ file: { key }, position, isReferenced }) => {
      if (isReferenced || key.includes('.') || position === 'bin' || position === 'config')
        return undefined;
      if (OBSOLETE_KEYS.has(key)) return obsolete(key);
      if (isKnownKey(key) || isUpperCaseKey(key) || isDocument(key)) return undefined;
      return position === 'build' ? unknownBuildKey(key) : misspeltRootKey(key);
    },
  },
} satisfies Rule;

function obsolete(key: string): Report {
  const successor = OBSOLETE_KEYS.get(key);
  return {
    message: `${quote(key)} is a setting of older versions, which mulle-bootstrap 3.15 does not read`,
    remedy: successor ? `move its contents to ${quote(successor)}` : 'remove the file',
  };
}

function unknownBuildKey(key: string): Report {
  return {
    message: `there is no build setting ${quote(key)}, so mulle-bootstrap ignores the file${didYouMean(nearest(key, BUILD_KEYS))}`,
    remedy: 'correct the name, or remove the file',
  };
}

function misspeltRootKey(key: string): Report | undefined {
  const near = [...ROOT_KEYS].filter((known) => distance(key, known) <= MOST_EDITS);
  if (near.length === 0) return undefined;
  return {
    message: `there is no setting ${quote(key)}, so mulle-bootstrap takes the file for a variable, which nothing uses${didYouMean(near)}`,
    remedy: 'correct the name',
  };
}
