import type { Rule } from '../rule.js';
import archiveWithoutScm from './archive-without-scm.js';
import brokenCommand from './broken-command.js';
import dependencyCycle from './dependency-cycle.js';
import destinationClash from './destination-clash.js';
import dottedName from './dotted-name.js';
import duplicateRepository from './duplicate-repository.js';
import finalStopsOthers from './final-stops-others.js';
import ignoredFolder from './ignored-folder.js';
import ineffectiveFinal from './ineffective-final.js';
import localFolderAbort from './local-folder-abort.js';
import localHidesFolder from './local-hides-folder.js';
import misplacedSetting from './misplaced-setting.js';
import notFetched from './not-fetched.js';
import osListMismatch from './os-list-mismatch.js';
import overridesAbort from './overrides-abort.js';
import reservedName from './reserved-name.js';
import scriptNotExecutable from './script-not-executable.js';
import shadowedSetting from './shadowed-setting.js';
import strayText from './stray-text.js';
import unexpandedVariable from './unexpanded-variable.js';
import unknownOsSuffix from './unknown-os-suffix.js';
import unknownSetting from './unknown-setting.js';
import unmatchedBuildFolder from './unmatched-build-folder.js';
import unmatchedRequired from './unmatched-required.js';

export { format } from '../../src/formats/mulle/index.js';
export { wording } from './wording.js';

export const rules: readonly Rule[] = [
  archiveWithoutScm,
  brokenCommand,
  dependencyCycle,
  destinationClash,
  dottedName,
  duplicateRepository,
  finalStopsOthers,
  ignoredFolder,
  ineffectiveFinal,
  localFolderAbort,
  localHidesFolder,
  misplacedSetting,
  notFetched,
  osListMismatch,
  overridesAbort,
  reservedName,
  scriptNotExecutable,
  shadowedSetting,
  strayText,
  unexpandedVariable,
  unknownOsSuffix,
  unknownSetting,
  unmatchedBuildFolder,
  unmatchedRequired,
];
