import { Expander } from './expander.js';
import { type Truth, UNKNOWN } from './item.js';

/** Yields the items of every branch, as Bakefile sees them while it checks types. */
export class Survey extends Expander {
  protected override readonly mostExceptions: number = 0;

  override decide(): Truth {
    return [UNKNOWN];
  }

  protected override operate(): Truth {
    return [UNKNOWN];
  }
}
