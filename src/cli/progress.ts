import type { Progress } from '../engine/target.js';
import { plural } from '../base/text.js';

const SILENT_MS = 1000;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\u001b[K';

let drawnAt: number | undefined;

/** Draws one line on a terminal, once the run has lasted a second. */
export function showProgress({ format, filesRead, buildsResolved }: Progress): void {
  const now = process.uptime() * 1000;
  if (now < SILENT_MS || (drawnAt !== undefined && now - drawnAt < REDRAW_MS)) return;
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
  drawnAt = now;
  const counts = `${plural(filesRead, 'file')} read, ${plural(buildsResolved, 'build')} resolved`;
  process.stderr.write(`${ERASE_LINE}buildlint: ${format}, ${counts}`);
}

export function clearProgress(): void {
  if (drawnAt !== undefined) process.stderr.write(ERASE_LINE);
  drawnAt = undefined;
}
