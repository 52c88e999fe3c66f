import { spawnSync } from 'node:child_process';

// An extra certificate file doubles Node's start, and so would flatter every ratio.
export const env = { ...process.env, NODE_EXTRA_CA_CERTS: '' };

export const bareNode = { command: [process.execPath, '-e', '0'] };

const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('peak', process.resourceUsage().maxRSS))`;

/** Before each run `prepare` is called, and `variables` gives what to add to the environment. */
export function runOnce({ cwd, command: [program, ...args], check, prepare, variables }) {
  prepare?.();
  const options = { cwd, env: { ...env, ...variables?.() }, encoding: 'utf8', maxBuffer: Infinity };
  const started = performance.now();
  const result = spawnSync(program, args, options);
  const ms = performance.now() - started;
  if (result.error) throw result.error;
  const output = result.stdout + result.stderr;
  if (check && !check(output))
    throw new Error(`${args.join(' ')} in ${cwd} printed:\n${output.slice(-2000)}`);
  return { ms, output };
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median time of each job. They take turns, so that all meet the same state of the machine. */
export function sideBySide(jobs, rounds) {
  const times = jobs.map(() => []);
  for (const job of jobs) runOnce(job);
  for (let round = 0; round < rounds; round++) {
    jobs.forEach((job, index) => times[index].push(runOnce(job).ms));
  }
  return times.map(median);
}

/** One run of a Node job, with its peak resident memory. */
export function timeAndMemory({ command: [node, ...args], ...job }) {
  const { ms, output } = runOnce({ ...job, command: [node, '--import', REPORT_MEMORY, ...args] });
  return { ms, megabytes: Number(/peak (\d+)\s*$/.exec(output)[1]) / 1024 };
}
