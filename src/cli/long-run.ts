import type { Progress } from '../engine/target.js';

const MANY_FILES = 100;

let listener: (() => void) | undefined;

export function whenRunIsLong(listen: () => void): void {
  listener = listen;
}

export function noticeLongRun({ found, filesRead }: Progress): void {
  if (Math.max(found, filesRead) >= MANY_FILES) listener?.();
}
