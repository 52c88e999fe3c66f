import { quote, shorten } from '../src/base/text.js';
import { type Cycle, cyclesIn, type Relation } from '../src/model/edges.js';
import type { Particulars, Related } from '../src/model/facts.js';
import type { Role } from '../src/model/symbols.js';
import type { Check, Report, RuleContext } from './rule.js';

const MOST_SHOWN_MEMBERS = 50;

/** Judges the references of one role that lead nowhere. */
export function missing(role: Role, check: Check<'reference'>): Check<'reference'> {
  return (reference, context) =>
    reference.target === 'missing' && reference.role === role
      ? check(reference, context)
      : undefined;
}

/** Judges each cycle that edges of one relation form. Its members become the related places. */
export function cycles(
  relation: Relation,
  verb: string,
  describe: (cycle: Cycle & Particulars, context: RuleContext) => Report,
): Check<'graph'> {
  return ({ graph }, context) =>
    cyclesIn(graph)
      .filter((cycle) => cycle.relation === relation)
      .map((cycle) => {
        const { at, outcome, refusedOnlyBy, reason } = cycle;
        const worded = { ...cycle, ...context.word(reason) };
        const report = describe(worded, context);
        const related = [...cycleSteps(cycle, verb), ...(worded.related ?? [])];
        return {
          at,
          outcome,
          refusedOnlyBy,
          related,
          ...report,
          remedy: worded.remedy ?? report.remedy,
        };
      });
}

/** `a -> b -> a` */
export function showCycle({ edges }: Cycle): string {
  const names = [...edges, ...edges.slice(0, 1)].map(({ from }) => shorten(from.name, 80));
  if (names.length > MOST_SHOWN_MEMBERS) {
    const hidden = names.length - MOST_SHOWN_MEMBERS;
    names.splice(MOST_SHOWN_MEMBERS - 1, hidden, `(${hidden} more)`);
  }
  return names.join(' -> ');
}

function cycleSteps({ edges }: Cycle, verb: string): Related[] {
  return edges
    .slice(0, MOST_SHOWN_MEMBERS)
    .map(({ from, to, at }) => ({ at, message: `${quote(from.name)} ${verb} ${quote(to.name)}` }));
}
