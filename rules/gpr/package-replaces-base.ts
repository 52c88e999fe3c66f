import { mapPresent } from '../../src/base/collections.js';
import { listOf, quote } from '../../src/base/text.js';
import {
  attributeKey,
  isEmptyList,
  type Scope,
  type Setting,
  SWITCHES,
} from '../../src/formats/gpr/index.js';
import type { Report, Rule } from '../rule.js';
import { showAttribute } from './checks.js';

export default {
  id: 'gpr/package-replaces-base',
  summary: "A package takes the place of the base project's, and drops what that one sets.",
  level: 'warning',
  checks: {
    'gpr/project': ({ project: { base, packages } }) =>
      base &&
      mapPresent(
        [...packages.values()],
        (scope) => scope.displaced && reportLoss(scope, scope.displaced),
      ),
  },
} satisfies Rule;

function reportLoss(scope: Scope, replaced: Scope): Report | undefined {
  const { name, parents } = scope.node;
  const lost = [...replaced.settings.values()].filter((setting) => isLost(setting, scope));
  if (!name || lost.length === 0) return undefined;
  const original = `${replaced.owner.name}.${name.text}`;
  const edits = [
    { at: name.span.source.span(name.span.end, name.span.end), text: ` extends ${original}` },
  ];
  return {
    message: `package ${name.text} replaces all of ${original}, so ${scope.owner.name} loses ${listOf(lost.map(showAttribute))}`,
    at: name.span,
    remedy: `write ${quote(`package ${name.text} extends ${original} is`)} to keep what it does not set`,
    related: lost
      .slice(0, MOST_SHOWN)
      .map(({ statement }) => ({ at: statement.span, message: 'this is lost' })),
    fix:
      parents.length > 0
        ? undefined
        : { description: `make it extend ${original}`, safe: false, edits },
  };
}

const MOST_SHOWN = 5;

function isLost({ name, index, value }: Setting, scope: Scope): boolean {
  const alike = SWITCHES.includes(name) ? SWITCHES : [name];
  const isSetAgain = alike.some(
    (other) => scope.mayHold(other) || scope.settings.has(attributeKey(other, index)),
  );
  return !isSetAgain && !isEmptyList(value);
}
