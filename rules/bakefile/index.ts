import type { Rule } from '../rule.js';
import absolutePath from './absolute-path.js';
import appendToScalar from './append-to-scalar.js';
import backslashInPath from './backslash-in-path.js';
import builddirOutsideTarget from './builddir-outside-target.js';
import configurationBase from './configuration-base.js';
import dependencyCycle from './dependency-cycle.js';
import doubledFlag from './doubled-flag.js';
import duplicateSource from './duplicate-source.js';
import duplicateSrcdir from './duplicate-srcdir.js';
import gluedComment from './glued-comment.js';
import ignoredByToolsets from './ignored-by-toolsets.js';
import ignoredCondition from './ignored-condition.js';
import impossibleComparison from './impossible-comparison.js';
import lateAssignment from './late-assignment.js';
import lostDefault from './lost-default.js';
import misplacedStatement from './misplaced-statement.js';
import missingProperty from './missing-property.js';
import mixedAndOr from './mixed-and-or.js';
import negationInMakefile from './negation-in-makefile.js';
import noToolsets from './no-toolsets.js';
import nonAscii from './non-ascii.js';
import notAPath from './not-a-path.js';
import outputConflict from './output-conflict.js';
import overwrittenValue from './overwritten-value.js';
import pluginNotRun from './plugin-not-run.js';
import propertyScope from './property-scope.js';
import quotedAnchor from './quoted-anchor.js';
import readOnlyProperty from './read-only-property.js';
import requiresVersion from './requires-version.js';
import shadowedBuiltin from './shadowed-builtin.js';
import skippedConfiguration from './skipped-configuration.js';
import srcdirOrder from './srcdir-order.js';
import unknownSourceType from './unknown-source-type.js';
import unnecessaryEscape from './unnecessary-escape.js';
import unsetPart from './unset-part.js';
import unsupportedByToolset from './unsupported-by-toolset.js';
import unusedVariable from './unused-variable.js';

export { format } from '../../src/formats/bakefile/index.js';
export { wording } from './wording.js';

export const rules: readonly Rule[] = [
  absolutePath,
  appendToScalar,
  backslashInPath,
  builddirOutsideTarget,
  configurationBase,
  dependencyCycle,
  doubledFlag,
  duplicateSource,
  duplicateSrcdir,
  gluedComment,
  ignoredByToolsets,
  ignoredCondition,
  impossibleComparison,
  lateAssignment,
  lostDefault,
  misplacedStatement,
  missingProperty,
  mixedAndOr,
  negationInMakefile,
  noToolsets,
  nonAscii,
  notAPath,
  outputConflict,
  overwrittenValue,
  pluginNotRun,
  propertyScope,
  quotedAnchor,
  readOnlyProperty,
  requiresVersion,
  shadowedBuiltin,
  skippedConfiguration,
  srcdirOrder,
  unknownSourceType,
  unnecessaryEscape,
  unsetPart,
  unsupportedByToolset,
  unusedVariable,
];
