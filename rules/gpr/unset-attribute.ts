import { textOf } from '../../src/base/source.js';
import { quote } from '../../src/base/text.js';
import { attributeKey, keyDeclaredBy, type Scope, SWITCHES } from '../../src/formats/gpr/index.js';
import { allStatements } from '../../src/syntax/walk.js';
import type { Rule } from '../rule.js';
import { showAttribute } from './checks.js';

export default {
  id: 'gpr/unset-attribute',
  summary: 'An attribute is read where nothing has set it, so the value is silently empty.',
  level: 'warning',
  checks: {
    'gpr/unset-attribute': ({ scope, name, index, written, at, engine }) => {
      const key = attributeKey(name, index);
      if (isSetInSomeArm(scope, key)) return undefined;
      const alias = SWITCHES.includes(name) ? SWITCHES.find((other) => other !== name) : undefined;
      const twin = alias === undefined ? undefined : scope.settings.get(attributeKey(alias, index));
      const fault = `${quote(textOf(at))} is empty`;
      if (twin) {
        const meant = twin.statement.name.text;
        return {
          message: `${fault} in gprbuild: ${scope.owner.name} sets ${showAttribute(twin)}, which is another attribute`,
          remedy: `read ${meant} instead`,
          related: [{ at: twin.statement.span, message: 'this is what is set' }],
          fix: {
            description: `read ${meant}`,
            safe: false,
            edits: [{ at: written.span, text: meant }],
          },
        };
      }
      const forOthers = scope.settings.get(attributeKey('switches', 'others'));
      if (forOthers && alias && engine !== 'gpr2') {
        return {
          message: `${fault} in gprbuild: ${scope.owner.name} sets ${showAttribute(forOthers)}, which a reference does not fall back on`,
          remedy: `read ${showAttribute(forOthers)} instead`,
          related: [{ at: forOthers.statement.span, message: 'this is what is set' }],
        };
      }
      const withheld = scope.name ? undefined : scope.owner.nearest(key);
      if (withheld) {
        return {
          message: `${fault} in gprbuild, which does not show what a base of ${scope.owner.name} sets`,
          remedy: 'read it through the name of that base',
          related: [{ at: withheld.statement.span, message: 'the base sets it here' }],
        };
      }
      // What another file or a parent leaves unset may be read so that it can be set there one day.
      if (!scope.name || scope.parent || scope.owner.file.path !== at.path) return undefined;
      return {
        message: `${fault}: nothing sets it before this line`,
        remedy: 'set it, or read the attribute that is meant',
      };
    },
  },
} satisfies Rule;

function isSetInSomeArm(scope: Scope | undefined, key: string): boolean {
  if (!scope) return false;
  const inArms = allStatements(scope.node.body.filter(({ kind }) => kind === 'conditional'));
  const sets = inArms.some(
    (statement) => statement.kind === 'assignment' && keyDeclaredBy(scope.name, statement) === key,
  );
  return sets || isSetInSomeArm(scope.parent, key);
}
