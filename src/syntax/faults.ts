import type { SyntaxErrorFact } from './syntax-fault.js';

/** A file with more is hardly of the format at all. */
const MOST_FAULTS = 50;

/** A syntax error that lowering finds. */
export class Malformed extends Error {
  readonly fact: SyntaxErrorFact;

  constructor(fault: Omit<SyntaxErrorFact, 'kind'>) {
    super('syntax error');
    this.fact = { kind: 'syntax-error', ...fault };
  }
}

/** The syntax errors of one file, in the order found, and one for each place. */
export class Faults {
  readonly #byStart = new Map<number, SyntaxErrorFact>();

  get list(): SyntaxErrorFact[] {
    return [...this.#byStart.values()];
  }

  get isFull(): boolean {
    return this.#byStart.size >= MOST_FAULTS;
  }

  add(fault: Omit<SyntaxErrorFact, 'kind'>): void {
    if (this.isFull || this.#byStart.has(fault.at.start)) return;
    this.#byStart.set(fault.at.start, { ...fault, kind: 'syntax-error' });
  }

  /** Lowers the node, unless it is absent or `Malformed`. */
  attempt<Node, Lowered>(
    node: Node | undefined,
    lower: (node: Node) => Lowered,
  ): Lowered | undefined {
    try {
      return node === undefined ? undefined : lower(node);
    } catch (thrown) {
      if (!(thrown instanceof Malformed)) throw thrown;
      this.add(thrown.fact);
      return undefined;
    }
  }

  /** Lowers each node, and leaves out those that are `Malformed` or give nothing. */
  each<Node, Lowered>(
    nodes: readonly Node[],
    lower: (node: Node) => Lowered | undefined,
  ): Lowered[] {
    const lowered = nodes.map((node) => this.attempt(node, lower));
    // A filtered array keeps room for more, and a tree has thousands of these.
    return lowered.every(isPresent) ? lowered : lowered.filter(isPresent);
  }
}

function isPresent<Item>(item: Item | undefined): item is Item {
  return item !== undefined;
}
