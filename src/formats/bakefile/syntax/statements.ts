import type { Name, Parent, Statement } from '../../../ir/tree.js';
import type { Cst } from '../../cst.js';
import { lowerExpression, lowerLiteral } from './expressions.js';

/** The name that stands for the current module in a leading `::`. */
export const MODULE_PREFIX = '::';

export function lowerStatements(parent: Cst | undefined): Statement[] {
  return parent?.all('Statement').map((statement) => lowerStatement(statement.chosen)) ?? [];
}

function lowerStatement(node: Cst): Statement {
  const body = lowerStatements(node.optional('Block') ?? node);
  const base = { span: node.span, attributes: [], body };
  switch (node.rule) {
    case 'Assignment': {
      const form = node.child('operator').text;
      const scope = [...node.all('modulePrefix'), ...node.all('name')].map(({ name }) => name);
      const name = scope.pop() ?? node.name;
      const operator = form === '=' ? 'set' : 'append';
      const value = lowerExpression(node.child('Expression'));
      return { ...base, kind: 'assignment', form, scope, name, operator, value };
    }
    case 'FileList': {
      const { name } = node.child('listKeyword');
      const value = lowerExpression(node.child('Value'));
      return { ...base, kind: 'assignment', form: name.text, name, operator: 'append', value };
    }
    case 'If': {
      const subject = lowerExpression(node.child('Expression'));
      return { ...base, kind: 'conditional', form: 'if', subject, branches: [] };
    }
    case 'Target': {
      const [type = node.name, name] = namesIn(node);
      const attributes = [{ span: type.span, name: type }];
      return { ...base, kind: 'unit', form: 'target', attributes, name, parents: basesOf(node) };
    }
    case 'Template':
    case 'Setting': {
      const { name } = node.child('name');
      return { ...base, kind: 'unit', form: node.rule.toLowerCase(), name, parents: basesOf(node) };
    }
    case 'Configuration': {
      const [name, ...bases] = node.all('literal').map(literalName);
      return { ...base, kind: 'unit', form: 'configuration', name, parents: bases.map(asParent) };
    }
    case 'Include': {
      const form = node.child('includeKeyword').text;
      return { ...base, kind: 'import', form, target: lowerLiteral(node.child('literal')) };
    }
    case 'Srcdir': {
      const folder = lowerLiteral(node.child('literal'));
      return { ...base, kind: 'directive', form: 'srcdir', arguments: [folder] };
    }
    case 'Requires': {
      const version = lowerExpression(node.child('name'));
      return { ...base, kind: 'directive', form: 'requires', arguments: [version] };
    }
    default:
      return { ...base, kind: 'directive', form: ';', arguments: [] };
  }
}

function namesIn(node: Cst | undefined): Name[] {
  return node?.all('name').map(({ name }) => name) ?? [];
}

function literalName(node: Cst): Name {
  const { value, span } = lowerLiteral(node);
  return { text: value, span };
}

function basesOf(node: Cst): Parent[] {
  return namesIn(node.optional('Bases')).map(asParent);
}

function asParent(name: Name): Parent {
  return { span: name.span, relation: 'base', name };
}
