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
import impossibleComparison from './impossible-comparison.js';
import lateAssignment from './late-assignment.js';
import misplacedStatement from './misplaced-statement.js';
import missingProperty from './missing-property.js';
import mixedAndOr from './mixed-and-or.js';
import noToolsets from './no-toolsets.js';
import nonAscii from './non-ascii.js';
import notAPath from './not-a-path.js';
import outputConflict from './output-conflict.js';
import overwrittenValue from './overwritten-value.js';
import pluginNotRun from './plugin-not-run.js';
import propertyScope from './property-scope.js';
import readOnlyProperty from './read-only-property.js';
import requiresVersion from './requires-version.js';
import shadowedBuiltin from './shadowed-builtin.js';
import srcdirOrder from './srcdir-order.js';
import unknownSourceType from './unknown-source-type.js';
import unnecessaryEscape from './unnecessary-escape.js';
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
  impossibleComparison,
  lateAssignment,
  misplacedStatement,
  missingProperty,
  mixedAndOr,
  noToolsets,
  nonAscii,
  notAPath,
  outputConflict,
  overwrittenValue,
  pluginNotRun,
  propertyScope,
  readOnlyProperty,
  requiresVersion,
  shadowedBuiltin,
  srcdirOrder,
  unknownSourceType,
  unnecessaryEscape,
  unsupportedByToolset,
  unusedVariable,
];
