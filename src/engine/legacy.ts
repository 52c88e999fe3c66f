import type { Fact } from '../model/facts.js';

const ROLES = {
  'unresolved-import': 'import',
  'unknown-reference': 'name',
  'unknown-element': 'element',
  'missing-path': 'path',
} as const;

/** Until every resolver records references, definitions and losses itself. */
export function upgrade(fact: Fact): Fact {
  const missing = { kind: 'reference', target: 'missing' } as const;
  switch (fact.kind) {
    case 'unresolved-import':
    case 'unknown-reference':
    case 'unknown-element':
    case 'missing-path':
      return { ...fact, ...missing, role: ROLES[fact.kind] };
    case 'unknown-parent':
      return { ...fact, ...missing, role: 'parent', within: fact.child };
    case 'undefined-variable':
      return { ...fact, ...missing, role: 'variable', what: 'variable' };
    case 'duplicate-definition':
      return { ...fact, kind: 'definition', redefines: fact.first };
    case 'lost-element':
      return { ...fact, kind: 'loss', key: '', values: [], why: 'overwritten', handover: fact };
    default:
      return fact;
  }
}
