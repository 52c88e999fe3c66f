import type { Span } from '../../src/base/source.js';
import type { Statement } from '../../src/syntax/tree.js';
import type { Report, Rule } from '../rule.js';

const TOP_LEVEL = new Set([
  'target',
  'setting',
  'requires',
  'template',
  'configuration',
  'import',
  'submodule',
  'plugin',
]);
const FILE_LISTS = new Set(['sources', 'headers']);

/** For what cannot be conditional, the form that works. */
const UNCONDITIONAL = new Map([
  ['import', 'import the file always, and put the condition inside it'],
  [
    'submodule',
    'include it always, and put the condition around its targets or set its "toolsets"',
  ],
  ['plugin', 'load the plugin always'],
  ['template', 'put the condition inside the template'],
  ['configuration', 'put the condition inside the configuration'],
]);

export default {
  id: 'bakefile/misplaced-statement',
  summary: 'A statement stands in a block, or under a condition, where it may not.',
  level: 'error',
  checks: {
    file: ({ tree }) =>
      tree.statements.flatMap((statement) => check(statement, undefined, undefined)),
    'bakefile/conditional-pic': () => ({
      message:
        'the first assignment to "pic" in a module cannot be conditional, so Bakefile crashes',
      remedy: 'move it into a template, or give "pic" a plain value in this module first',
    }),
  },
} satisfies Rule;

/** `block` is the target, template, configuration or setting around the statement. */
function check(
  statement: Statement,
  block: Statement | undefined,
  condition: Statement | undefined,
): Report[] {
  const { kind, body } = statement;
  const fault =
    inWrongBlock(statement, block) ??
    underCondition(statement, condition) ??
    withoutEffect(statement);
  const inner = body.flatMap((child) =>
    kind === 'unit' ? check(child, statement, undefined) : check(child, block, statement),
  );
  return fault ? [{ at: headOf(statement), ...fault }, ...inner] : inner;
}

function inWrongBlock({ form }: Statement, block: Statement | undefined): Report | undefined {
  if (FILE_LISTS.has(form) && block?.form !== 'target' && block?.form !== 'template') {
    return {
      message: `a list of ${form} cannot stand outside a target or template, so Bakefile stops`,
      remedy: 'move it into a target or template, or keep the names in a variable',
    };
  }
  if (!block || !TOP_LEVEL.has(form)) return undefined;
  return {
    message: `${describeForm(form)} cannot stand inside a ${block.form}, so Bakefile stops`,
    remedy: 'move it to the top level of the file',
    related: [{ at: headOf(block), message: `the ${block.form} starts here` }],
  };
}

function underCondition({ form }: Statement, condition: Statement | undefined): Report | undefined {
  const remedy = UNCONDITIONAL.get(form);
  if (!condition || !remedy) return undefined;
  const manual = form === 'import' || form === 'submodule' ? '' : ', although the manual allows it';
  return {
    message: `${describeForm(form)} cannot be conditional${manual}, so Bakefile stops`,
    remedy,
    related: [{ at: headOf(condition), message: 'the condition' }],
  };
}

function withoutEffect({ kind, body }: Statement): Report | undefined {
  const isVoid = body.length > 0 && body.every(({ form }) => form === ';' || form === 'requires');
  if (kind !== 'conditional' || !isVoid) return undefined;
  return {
    message: `the body of this "if" is nothing but "${body[0]?.form ?? ''}", so Bakefile crashes`,
    remedy: 'remove that from the body; an empty one is written {}',
  };
}

function describeForm(form: string): string {
  return form === 'target' ? 'a target' : `"${form}"`;
}

/** A statement without its body. */
function headOf(statement: Statement): Span {
  const { span } = statement;
  const last =
    statement.kind === 'conditional' ? statement.subject : 'name' in statement && statement.name;
  return last ? span.source.span(span.start, last.span.end) : span;
}
