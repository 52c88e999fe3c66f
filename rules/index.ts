import duplicateDefinition from './duplicate-definition.js';
import importCycle from './import-cycle.js';
import inheritanceCycle from './inheritance-cycle.js';
import internalError from './internal-error.js';
import invalidInheritedElement from './invalid-inherited-element.js';
import invalidValue from './invalid-value.js';
import limitExceeded from './limit-exceeded.js';
import missingPath from './missing-path.js';
import recursiveVariable from './recursive-variable.js';
import syntaxError from './syntax-error.js';
import undefinedVariable from './undefined-variable.js';
import unknownElement from './unknown-element.js';
import unknownParent from './unknown-parent.js';
import unknownReference from './unknown-reference.js';
import unreadableFile from './unreadable-file.js';
import unresolvedImport from './unresolved-import.js';
import unsupportedPattern from './unsupported-pattern.js';
import unusedIgnore from './unused-ignore.js';
import type { Rule } from './rule.js';

/** The rules that mean the same in every format. */
export const sharedRules: readonly Rule[] = [
  duplicateDefinition,
  importCycle,
  inheritanceCycle,
  internalError,
  invalidInheritedElement,
  invalidValue,
  limitExceeded,
  missingPath,
  recursiveVariable,
  syntaxError,
  undefinedVariable,
  unknownElement,
  unknownParent,
  unknownReference,
  unreadableFile,
  unresolvedImport,
  unsupportedPattern,
  unusedIgnore,
];
