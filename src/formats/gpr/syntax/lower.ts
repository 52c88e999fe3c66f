import { spanBetween } from '../../../base/source.js';
import { quote } from '../../../base/text.js';
import type { Fix } from '../../../model/facts.js';
import type { Cst } from '../../../syntax/cst.js';
import { type Faults, Malformed } from '../../../syntax/faults.js';
import type {
  Assignment,
  Branch,
  Conditional,
  Directive,
  Import,
  Name,
  Parent,
  Statement,
  UnitNode,
} from '../../../syntax/tree.js';
import {
  dottedName,
  lowerExpression,
  lowerIndex,
  lowerReference,
  lowerText,
  plainName,
  referenceTo,
} from './lower-expression.js';
import type { Slip } from './pieces.js';

const NONE = [] as const;

export function lowerFile(file: Cst, faults: Faults): Statement[] {
  const statements: Statement[] = [];
  for (const part of file.children) {
    if (part.rule === 'Project') statements.push(lowerProject(part, faults));
    else for (const path of part.all('string')) statements.push(lowerImport(part, path));
  }
  // The copy has no room to grow.
  return statements.slice();
}

function lowerImport(clause: Cst, path: Cst): Import {
  return {
    kind: 'import',
    form: clause.chosen.rule === 'limited' ? 'limited with' : 'with',
    span: clause.span,
    attributes: NONE,
    body: NONE,
    target: lowerText(path),
  };
}

function lowerProject(project: Cst, faults: Faults): UnitNode {
  const [name, endName] = faults.each(project.all('Name'), dottedName);
  if (name && endName && name.text.toLowerCase() !== endName.text.toLowerCase()) {
    faults.add(wrongEndName(name, endName));
  }
  const qualifier = project.optional('Qualifier');
  const keywords = (qualifier?.optional('Aggregate') ?? qualifier)?.children;
  const extension = project.optional('Extension');
  return {
    kind: 'unit',
    form: 'project',
    span: project.span,
    attributes: keywords?.map(({ span, name }) => ({ span, name })) ?? NONE,
    name,
    parents: extension ? [lowerExtension(extension)] : NONE,
    body: lowerItems(project.child('Items'), 'project', faults),
    endName,
  };
}

function wrongEndName(name: Name, endName: Name): Slip {
  return {
    at: endName.span,
    found: endName.text,
    expected: [quote(name.text)],
    because: 'a project must end with its own name',
    remedy: `write "end ${name.text};"`,
    related: [{ at: name.span, message: 'the project is named here' }],
    fix: endNameFix(name, endName),
  };
}

export function endNameFix(name: Name, endName: Name): Fix {
  const edits = [{ at: endName.span, text: name.text }];
  return { description: `end it with ${quote(name.text)}`, safe: true, edits };
}

function lowerExtension(extension: Cst): Parent {
  const { value, span } = lowerText(extension.child('string'));
  const relation = extension.optional('all') ? 'extends all' : 'extends';
  return { span: extension.span, relation, name: { text: value, span } };
}

function lowerItems(
  items: Cst,
  within: 'project' | 'package' | 'case',
  faults: Faults,
): Statement[] {
  return faults.each(items.children, (item) => {
    if (item.rule === 'Attribute') return lowerAttribute(item);
    if (item.rule === 'Variable') return lowerVariable(item);
    if (item.rule === 'Case') return lowerCase(item, faults);
    if (item.rule === 'Null') return undefined;
    if (within !== 'project') throw misplaced(item.chosen, within);
    return item.rule === 'Package' ? lowerPackage(item, faults) : lowerType(item);
  });
}

function misplaced(keyword: Cst, within: string): Malformed {
  return new Malformed({
    at: keyword.span,
    found: keyword.text,
    because: `a ${keyword.rule} cannot be declared inside a ${within}`,
    remedy: 'move it to the level of the project',
  });
}

function lowerAttribute(attribute: Cst): Assignment {
  return {
    kind: 'assignment',
    form: 'for',
    span: attribute.span,
    attributes: NONE,
    body: NONE,
    name: plainName(attribute.child('identifier')),
    index: lowerIndex(attribute),
    operator: 'set',
    value: lowerExpression(attribute.child('Expression')),
  };
}

function lowerVariable(variable: Cst): Assignment {
  const type = variable.optional('Name');
  return {
    kind: 'assignment',
    form: ':=',
    span: variable.span,
    attributes: type ? [{ span: type.span, value: referenceTo(type) }] : NONE,
    body: NONE,
    name: plainName(variable.child('identifier')),
    index: undefined,
    operator: 'set',
    value: lowerExpression(variable.child('Expression')),
  };
}

function lowerType(type: Cst): Directive {
  return {
    kind: 'directive',
    form: 'type',
    span: type.span,
    attributes: NONE,
    body: NONE,
    name: plainName(type.child('identifier')),
    arguments: type.all('string').map(lowerText),
  };
}

function lowerPackage(declaration: Cst, faults: Faults): UnitNode {
  const definition = declaration.optional('Renaming') ?? declaration.child('PackageBody');
  const items = definition.optional('Items');
  const name = faults.attempt(declaration.optional('identifier'), plainName);
  const parent = faults.attempt(definition.optional('Name'), (written) =>
    lowerPackageParent(definition.chosen, written),
  );
  return {
    kind: 'unit',
    form: 'package',
    span: declaration.span,
    attributes: NONE,
    name,
    parents: parent ? [parent] : NONE,
    body: items ? lowerItems(items, 'package', faults) : NONE,
    endName: definition.optional('identifier')?.name,
  };
}

function lowerPackageParent(keyword: Cst, parent: Cst): Parent {
  const name = dottedName(parent);
  if (!name.text.includes('.')) {
    throw new Malformed({
      at: name.span,
      found: name.text,
      expected: ['a project and its package'],
      remedy: `name both, as in "${keyword.rule} Common.Compiler"`,
    });
  }
  return { span: spanBetween(keyword.span, name.span), relation: keyword.rule, name };
}

function lowerCase(construction: Cst, faults: Faults): Conditional {
  return {
    kind: 'conditional',
    form: 'case',
    span: construction.span,
    attributes: NONE,
    body: NONE,
    subject: faults.attempt(construction.optional('Reference'), lowerReference),
    branches: construction.all('Arm').map((arm) => lowerArm(arm, faults)),
  };
}

function lowerArm(arm: Cst, faults: Faults): Branch {
  const labels = arm.children.filter(({ rule }) => rule === 'string' || rule === 'others');
  return {
    span: arm.span,
    labels: labels.map(lowerText),
    body: lowerItems(arm.child('Items'), 'case', faults),
  };
}
