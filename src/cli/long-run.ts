import type { Progress } from '../engine/target.js';

const MANY_FILES = 100;
const MANY_FOLDERS = 1000;

let listener: (() => void) | undefined;

export function whenRunIsLong(listen: () => void): void {
  listener = listen;
}

export function noticeFolders(count: number): void {
  if (count >= MANY_FOLDERS) listener?.();
}

export function noticeLongRun({ found, filesRead }: Progress): void {
  if (Math.max(found, filesRead) >= MANY_FILES) listener?.();
}
