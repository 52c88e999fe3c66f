import type * as V8 from 'node:v8';
import { runInNewContext } from 'node:vm';

const GROWTH_PERCENT = 500;

/**
 * Each with its default. A check of many files ends before inlining, or compiling what is only warm,
 * has paid off. It also keeps much of what it allocates, so the young generation may as well take its
 * full size at once, and the old one has little to collect.
 */
const FLAGS = [
  ['--no-turbo-inlining', '--turbo-inlining'],
  ['--interrupt-budget=200000', '--interrupt-budget=67584'],
  ['--semi-space-growth-factor=16', '--semi-space-growth-factor=2'],
  [`--heap-growing-percent=${GROWTH_PERCENT}`, '--heap-growing-percent=0'],
] as const;

/** What the heap may reach before its first full collection in a long run. */
const FIRST_ROOM_BYTES = 100e6;

/** That of Node 20, where the gain was measured. V8 complains aloud of a flag that it has dropped. */
const MEASURED_V8 = '11.3.';

/** Sets V8 up for a long run. Loading `node:v8` would slow a short one. */
export class Tuning {
  #v8: typeof V8 | undefined;

  constructor(private readonly load: (name: string) => unknown) {}

  start(): void {
    if (this.#v8 || !process.versions.v8.startsWith(MEASURED_V8)) return;
    this.#v8 = this.load('node:v8') as typeof V8;
    this.#makeRoom(this.#v8);
    this.#set('tuned');
  }

  /** V8 sets the size for its next full collection only after one, which costs little while the heap is small. */
  #makeRoom({ getHeapStatistics, setFlagsFromString }: typeof V8): void {
    const percent = Math.floor((100 * FIRST_ROOM_BYTES) / getHeapStatistics().used_heap_size);
    if (percent <= GROWTH_PERCENT) return;
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc') as () => void;
    setFlagsFromString('--no-expose-gc');
    setFlagsFromString(`--heap-growing-percent=${percent}`);
    collect();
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
