// Time and memory of the costliest inputs.
import { DENSEST, PAST_A_LIMIT } from './hostile.js';
import { CLI, workspace } from './jobs.js';
import { median, timeAndMemory } from './measure.js';
import { row } from './table.js';
import { range } from './workspaces.js';

const ROUNDS = 3;

function hostile(inputs, heapMb, target, check) {
  for (const [name, files] of Object.entries(inputs)) {
    const command = [process.execPath, `--max-old-space-size=${heapMb}`, CLI, '--root', '.'];
    const job = { cwd: workspace(files), command, check };
    const runs = range(ROUNDS).map(() => timeAndMemory(job));
    const ms = median(runs.map((run) => run.ms));
    const megabytes = Math.max(...runs.map((run) => run.megabytes));
    row(name, `${(ms / 1000).toFixed(1)} s, ${Math.round(megabytes)} MB`, target);
  }
}

export function limits() {
  hostile(PAST_A_LIMIT, 512, 'a heap of 512 MB', (output) => output.includes('[limit-exceeded]'));
  hostile(DENSEST, 1024, '3 s, 300 MB', (output) => / in \d+ build files?/.test(output));
}
