import type { Span } from '../../base/source.js';

export interface Edge<Node> {
  readonly from: Node;
  readonly to: Node;
  readonly at: Span;
}
