import { quote } from '../../src/base/text.js';
import {
  endNameFix,
  type EngineFeature,
  folded,
  GPRBUILD_REFUSES,
  isOthers,
  RESERVED_IN_GPRBUILD,
} from '../../src/formats/gpr/index.js';
import type { Conditional, Name, Statement, UnitNode } from '../../src/syntax/tree.js';
import { allStatements } from '../../src/syntax/walk.js';
import { consequence } from '../phrases.js';
import type { Rule } from '../rule.js';
import { type Fault, type FileFact, judging } from './checks.js';

const FEATURES: Record<EngineFeature, (name: string) => readonly [fault: string, remedy: string]> =
  {
    'built-in': (name) => [`the built-in function ${name} is new in GPR2`, 'write the value out'],
    'typed-external': (name) => [
      `giving external the type ${name} is new in GPR2`,
      `declare the variable with ": ${name}" instead`,
    ],
    'computed-separator': (name) => [
      `the separator of ${name} is computed`,
      'write it as a string',
    ],
    'inherited-type': (name) => [
      `type ${name} belongs to a base, and is named without it`,
      `write ${name}`,
    ],
    'dotted-type': (name) => [
      `type ${name} is named through a project with a dotted name`,
      'move the type to a project with a plain name',
    ],
    'own-prefix': (name) => [
      `the prefix ${name} names the project itself`,
      "leave out the project's name",
    ],
    'inherited-package': (name) => [
      `package ${name} is named through a project that only inherits it`,
      `write ${name}`,
    ],
    'inherited-package-variable': (name) => [
      `variable ${name} is read through a package that only takes it over`,
      `write ${name}`,
    ],
    'others-index': (name) => [
      `attribute ${name} is given the index others here`,
      'name each language',
    ],
    'missing-index': (name) => [
      `attribute ${name} is read without an index`,
      `add one, as in ${name} ("Ada")`,
    ],
  };

export default {
  id: 'gpr/engine-specific',
  summary: 'Something is written in a way that only one of the two engines reads.',
  level: 'warning',
  checks: {
    'gpr/engine-feature': (fact, { tool }) => {
      const [fault, remedy] = FEATURES[fact.feature](fact.name);
      return {
        message: fault + consequence(fact, tool),
        remedy: orPickEngine(remedy),
        key: fact.feature,
      };
    },
    'gpr/file': judging(findFaults),
  },
} satisfies Rule;

function orPickEngine(remedy: string): string {
  return `${remedy}; or set gpr.engine if you use only one`;
}

function findFaults({ file }: FileFact): Fault[] {
  const faults: Fault[] = [];
  let reported: Set<string> | undefined;
  for (const statement of allStatements([file.node])) {
    const fault =
      statement.kind === 'conditional'
        ? earlyOthers(statement)
        : statement.kind === 'unit' && wrongEndName(statement);
    if (fault) faults.push(fault);
    const name = declaredName(statement);
    const word = name && reservedWordIn(folded(name));
    if (!name || word === undefined || reported?.has(word)) continue;
    (reported ??= new Set()).add(word);
    faults.push({
      message: `${quote(word)} is a reserved word of gprbuild, and is used as a name`,
      at: name.span,
      remedy: orPickEngine('choose another name'),
      ...GPRBUILD_REFUSES,
    });
  }
  return faults;
}

function reservedWordIn(name: string): string | undefined {
  const parts = name.includes('.') ? name.split('.') : [name];
  return parts.find((part) => RESERVED_IN_GPRBUILD.has(part));
}

/** `Body` and `External` are proper names for an attribute. */
function declaredName(statement: Statement): Name | undefined {
  return 'name' in statement && statement.form !== 'for' ? statement.name : undefined;
}

function wrongEndName({ name, endName }: UnitNode): Fault | undefined {
  if (!name || !endName || folded(name) === folded(endName)) return undefined;
  return {
    message: `package ${name.text} ends with the name ${endName.text}`,
    at: endName.span,
    remedy: `write "end ${name.text};"`,
    fix: endNameFix(name, endName),
    ...GPRBUILD_REFUSES,
  };
}

function earlyOthers({ branches }: Conditional): Fault | undefined {
  const last = branches.at(-1)?.labels;
  const misplaced = branches
    .flatMap(({ labels }) => (labels === last && labels.length === 1 ? [] : labels))
    .find(isOthers);
  if (!misplaced) return undefined;
  return {
    message: '"others" does not stand alone in the last arm of its case',
    at: misplaced.span,
    remedy: 'move it to an arm of its own at the end',
    ...GPRBUILD_REFUSES,
  };
}
