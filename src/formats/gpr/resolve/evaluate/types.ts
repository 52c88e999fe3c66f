import type { Span } from '../../../../base/source.js';
import type { Reference } from '../../../../syntax/tree.js';
import type { StringType } from '../../model/declarations.js';
import type { Project } from '../../model/project.js';
import { originOf, unknownValue, type Value } from '../../model/value.js';
import { ancestry } from '../../model/visibility.js';
import { dotted, encloses, folded } from '../../syntax/read.js';
import type { Evaluation } from './evaluation.js';
import { findProject } from './prefixes.js';

/** Absent if it cannot be known, or is wrong, which is recorded. */
export function findType(evaluation: Evaluation, reference: Reference): StringType | undefined {
  const prefix = reference.path.slice(0, -1);
  const name = reference.path.at(-1);
  const project = prefix.length > 0 ? findProject(evaluation, prefix) : evaluation.project;
  if (!project || !name) return undefined;

  const { scopes, isComplete } = ancestry(project);
  const holder = scopes.find(({ owner }) => owner.types.has(folded(name)))?.owner;
  const type = holder?.types.get(folded(name));
  if (holder) checkSpelling(evaluation, reference, project, holder);
  if (type || !isComplete) {
    evaluation.refer('type', name, type?.name.span ?? 'obscured');
  } else {
    const candidates = evaluation.candidates(project.types.values(), name.span);
    evaluation.recordMissing('type', name, { candidates });
  }
  return type;
}

/** gprbuild finds a type only in the project that is named or its parents, by at most one name. */
function checkSpelling(
  evaluation: Evaluation,
  { path, span }: Reference,
  named: Project,
  holder: Project,
): void {
  const isParent = named.file.key.startsWith(`${holder.file.key}.`);
  if (path.length > 2) {
    evaluation.recordFeature('dotted-type', dotted(path), span);
  } else if (path.length > 1 && named === evaluation.project) {
    evaluation.recordFeature('own-prefix', dotted(path.slice(0, -1)), span);
  } else if (named.chain.indexOf(holder) > 0 && !isParent) {
    evaluation.recordFeature('inherited-type', `${holder.name}.${dotted(path.slice(-1))}`, span);
  }
}

/** The value as a typed variable holds it: unknown if the type does not allow it. */
export function checkTyped(
  evaluation: Evaluation,
  value: Value,
  type: StringType | undefined,
  what: string,
  at: Span,
): Value {
  if (!evaluation.expectKind(value, 'string', what, at)) return unknownValue('string', at);
  if (!type) return { ...value, kind: 'string' };
  const { external, isKnown, text } = value;
  if (external !== undefined && evaluation.reach !== 'skipped') {
    evaluation.project.typedExternals.push({ external, type, value, at });
  }
  if (!isKnown || type.values.has(text)) return { ...value, kind: 'string' };

  const isGiven = external !== undefined && evaluation.externals.has(external);
  const origin = originOf(value).at;
  evaluation.budget.spend(type.values.size, at);
  evaluation.recordValueFault({
    kind: 'invalid-value',
    at: encloses(at, origin) ? origin : at,
    value: text,
    what: `${what} of type ${type.name.text}`,
    allowed: [...type.values],
    reason: {
      code: 'gpr/outside-type',
      type: type.name.span,
      origin,
      givenFor: isGiven ? external : undefined,
    },
  });
  return unknownValue('string', at);
}
