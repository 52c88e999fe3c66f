import type { Dropped } from '../../../model/units.js';
import { type Span, textOf } from '../../../base/source.js';
import type { Expression } from '../../../syntax/tree.js';
import { allStatements } from '../../../syntax/walk.js';
import type { Project } from '../eval/project.js';
import type { Scope, Setting } from '../eval/scope.js';
import { holds, stringsOf } from '../eval/value.js';
import { literalOf } from '../syntax/read.js';
import { canonicalName, INHERITED } from '../tables/attributes.js';
import { titled } from '../tables/words.js';
import { isLeftBehind, keyOf, scopesOf } from './settings.js';

/** Everything that was written for the project, by itself or a base, and does not reach it. */
export function droppedFrom(project: Project): Dropped[] {
  return [
    ...notInherited(project),
    ...scopesOf(project).flatMap((scope) => [
      ...replacedPackages(scope),
      ...withinScope(project, scope),
    ]),
    ...skippedArms(project),
    ...lostSources(project),
  ];
}

function drop(scope: Scope, setting: Setting, reason: string, by?: Span): Dropped {
  const values = stringsOf(setting.value).map(({ text }) => text);
  return { key: keyOf(scope.name, setting), values, at: setting.statement.span, reason, by };
}

function* notInherited(project: Project): Generator<Dropped> {
  for (const { top, name } of project.chain.slice(1)) {
    for (const [key, setting] of top.settings) {
      const nearest = project.nearest(key);
      if (!INHERITED.has(setting.name)) yield drop(top, setting, `not inherited from ${name}`);
      else if (nearest !== setting)
        yield drop(top, setting, 'overridden by an extending project', nearest?.statement.span);
    }
  }
}

/** What the package lost by taking the place of a base's, or overrides in the one that it extends. */
function* replacedPackages(scope: Scope): Generator<Dropped> {
  const { name, owner, node, parent } = scope;
  const subject = `package ${titled(name)} of ${owner.name}`;
  for (const [key, setting] of parent?.settings ?? []) {
    const own = scope.settings.get(key);
    if (!own?.replaced || holds(own.value, setting.value)) continue;
    yield drop(scope, setting, `overridden in ${subject}`, own.statement.span);
  }
  const replaced = owner.base?.package(name);
  if (!replaced) return;
  if (!scope.derivesFrom(replaced)) {
    for (const setting of replaced.settings.values()) {
      yield drop(replaced, setting, `replaced by ${subject}`, node.name?.span);
    }
  }
  yield* replacedPackages(replaced);
}

function* withinScope(project: Project, scope: Scope): Generator<Dropped> {
  const inherited = new Set(
    [...(scope.parent?.settings.values() ?? [])].map(({ statement }) => statement),
  );
  for (const setting of scope.settings.values()) {
    if (isLeftBehind(project, scope, setting)) {
      yield drop(scope, setting, `not inherited with the package from ${scope.owner.name}`);
    }
    const hider = scope.hiderOf(setting);
    if (hider)
      yield drop(scope, setting, `hidden by ${keyOf(scope.name, hider)}`, hider.statement.span);
    for (let later = setting; later.replaced; later = later.replaced) {
      if (inherited.has(later.replaced.statement) || holds(later.value, later.replaced.value))
        continue;
      yield drop(scope, later.replaced, 'overwritten by a later declaration', later.statement.span);
    }
  }
}

function skippedArms(project: Project): Dropped[] {
  return scopesOf(project).flatMap(({ name: scope, owner }) =>
    owner.skippedArms
      .filter((arm) => arm.scope === scope)
      .flatMap(({ statements, choice, by }) =>
        allStatements(statements).flatMap((statement) => {
          if (statement.kind !== 'assignment' || statement.form !== 'for') return [];
          const name = canonicalName(scope, statement.name.text);
          const key = keyOf(scope, { name, index: literalOf(statement.index)?.value });
          return {
            key,
            values: asWritten(statement.value),
            at: statement.span,
            reason: `not taken, since ${choice}`,
            by,
          };
        }),
      ),
  );
}

function asWritten(expression: Expression | undefined): string[] {
  if (!expression) return [];
  if (expression.kind === 'list') return expression.items.flatMap(asWritten);
  return [literalOf(expression)?.value ?? textOf(expression.span).replace(/\s+/g, ' ')];
}

function lostSources({ chain }: Project): Dropped[] {
  return chain.flatMap(({ sources, name }) =>
    sources.lost.map(({ file, by }) => ({
      key: 'sources',
      values: [file.path],
      at: file.at,
      ...('owner' in by
        ? { reason: `shadowed by ${by.path}`, by: by.at }
        : { reason: `excluded by ${name}`, by }),
    })),
  );
}
