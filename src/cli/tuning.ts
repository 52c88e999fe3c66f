import type * as V8 from 'node:v8';

/**
 * Each with its default. A check of many files ends before inlining, or compiling what is only warm,
 * has paid off. It also keeps much of what it allocates, so the young generation may as well take its
 * full size at once, and the old one has little to collect.
 */
const FLAGS = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  ['--interrupt-budget=200000', '--interrupt-budget=67584'],
  ['--semi-space-growth-factor=16', '--semi-space-growth-factor=2'],
  ['--heap-growing-percent=500', '--heap-growing-percent=0'],
] as const;

/** That of Node 20, where the gain was measured. V8 complains aloud of a flag that it has dropped. */
const MEASURED_V8 = '11.3.';

/** Sets V8 up for a long run. Loading `node:v8` would slow a short one. */
export class Tuning {
  #v8: typeof V8 | undefined;

  constructor(private readonly load: (name: string) => unknown) {}

  start(): void {
    if (this.#v8 || !process.versions.v8.startsWith(MEASURED_V8)) return;
    this.#v8 = this.load('node:v8') as typeof V8;
    this.#set('tuned');
  }

  /** V8 takes compiled code only under the flags that it was saved with. */
  withDefaults<Result>(work: () => Result): Result {
    this.#set('default');
    try {
      return work();
    } finally {
      this.#set('tuned');
    }
  }

  #set(which: 'tuned' | 'default'): void {
    for (const [tuned, usual] of FLAGS)
      this.#v8?.setFlagsFromString(which === 'tuned' ? tuned : usual);
  }
}
