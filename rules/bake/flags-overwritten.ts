import { quote } from '../../src/base/text.js';
import {
  appliedElements,
  describeElement,
  type Element,
  FLAG_KINDS,
  fullName,
  valueOf,
} from '../../src/formats/bake/index.js';
import type { Report, Rule } from '../rule.js';

export default {
  id: 'bake/flags-overwritten',
  summary: 'Flags without add: discard flags that nobody meant to replace.',
  level: 'warning',
  checks: {
    'bake/contents': ({ contents }) => appliedElements(contents.root).flatMap(check),
    'bake/lost-flags': ({ flags, earlier, config }) => {
      const fault = report(flags, earlier);
      return {
        ...fault,
        message: `${fault.message}, which ${quote(fullName(config))} gets from elsewhere`,
      };
    },
  },
} satisfies Rule;

function check({ children }: Element): Report[] {
  const latest = new Map<string, Element>();
  const reports: Report[] = [];
  for (const flags of children) {
    if (!FLAG_KINDS.includes(flags.kind) || valueOf(flags, 'filter')) continue;
    const earlier = latest.get(flags.kind);
    if (earlier && valueOf(flags)) reports.push(report(flags, earlier));
    latest.set(flags.kind, flags);
  }
  return reports;
}

function report(flags: Element, earlier: Element): Report {
  const bare = flags.statement?.attributes.find(({ name }) => !name)?.span;
  const edits = bare && [{ at: bare.source.span(bare.start, bare.start), text: 'add: ' }];
  const canAdd = edits && !flags.arguments.has('add');
  return {
    at: flags.at,
    message: `${describeElement(flags)} replaces all flags before it, so bake discards ${describeElement(earlier)}`,
    remedy: `write "${flags.kind} add:" to keep both`,
    related: [{ at: earlier.at, message: 'discarded' }],
    fix: canAdd ? { description: 'add to the flags instead', safe: false, edits } : undefined,
  };
}
