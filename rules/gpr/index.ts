import type { Rule } from '../rule.js';
import backslashInFolder from './backslash-in-folder.js';
import caseCoverage from './case-coverage.js';
import caseLabel from './case-label.js';
import childWithoutParent from './child-without-parent.js';
import crateConflict from './crate-conflict.js';
import duplicateSource from './duplicate-source.js';
import engineSpecific from './engine-specific.js';
import executableClash from './executable-clash.js';
import extendedTwice from './extended-twice.js';
import externalConflict from './external-conflict.js';
import fileName from './file-name.js';
import ignoredSetting from './ignored-setting.js';
import importsExtendedProject from './imports-extended-project.js';
import invalidExtension from './invalid-extension.js';
import invalidImport from './invalid-import.js';
import languageWithoutSources from './language-without-sources.js';
import libraryDir from './library-dir.js';
import libraryImport from './library-import.js';
import malformedSwitch from './malformed-switch.js';
import misplacedDeclaration from './misplaced-declaration.js';
import misplacedSwitch from './misplaced-switch.js';
import missingAttribute from './missing-attribute.js';
import notAllowedInKind from './not-allowed-in-kind.js';
import outsideValue from './outside-value.js';
import overwrittenAttribute from './overwritten-attribute.js';
import packageReplacesBase from './package-replaces-base.js';
import repeatedSource from './repeated-source.js';
import sameObjectName from './same-object-name.js';
import sharedObjectDir from './shared-object-dir.js';
import unknownSource from './unknown-source.js';
import unreadCrateSetting from './unread-crate-setting.js';
import unsetAttribute from './unset-attribute.js';
import unusedIndex from './unused-index.js';
import unusedList from './unused-list.js';
import wrongKind from './wrong-kind.js';

export { format } from '../../src/formats/gpr/index.js';
export { wording } from './wording.js';

export const rules: readonly Rule[] = [
  backslashInFolder,
  caseCoverage,
  caseLabel,
  childWithoutParent,
  crateConflict,
  duplicateSource,
  engineSpecific,
  executableClash,
  extendedTwice,
  externalConflict,
  fileName,
  ignoredSetting,
  importsExtendedProject,
  invalidExtension,
  invalidImport,
  languageWithoutSources,
  libraryDir,
  libraryImport,
  malformedSwitch,
  misplacedDeclaration,
  misplacedSwitch,
  missingAttribute,
  notAllowedInKind,
  outsideValue,
  overwrittenAttribute,
  packageReplacesBase,
  repeatedSource,
  sameObjectName,
  sharedObjectDir,
  unknownSource,
  unreadCrateSetting,
  unsetAttribute,
  unusedIndex,
  unusedList,
  wrongKind,
];
