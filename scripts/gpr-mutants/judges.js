// Asks gprbuild and buildlint whether a project loads.
import { execFile, execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { lint } from '../../dist/index.js';

/** Without the caller's variables, any of which a project could read as an external. */
const ENVIRONMENT = { PATH: process.env.PATH };

/** Looking for the compilers takes most of a run, so it is done once. */
export function configureToolchain(folder) {
  const file = join(folder, 'toolchain.cgpr');
  execFileSync('gprconfig', ['--batch', '--config=Ada', '--config=C', '-o', file], {
    env: ENVIRONMENT,
    stdio: 'pipe',
  });
  return file;
}

/** It creates output folders, so it must run after buildlint has looked. */
export function askGprbuild(cwd, { main, gpr }, toolchain) {
  const options = [
    ...['-p', '-c', '-u', 'none.adb', '-P', main, `--config=${toolchain}`],
    ...Object.entries(gpr.externals ?? {}).map(([name, value]) => `-X${name}=${value}`),
    ...(gpr.projectPath ?? []).map((folder) => `-aP${folder}`),
  ];
  return new Promise((resolve) => {
    execFile(
      'gprbuild',
      options,
      { cwd, env: ENVIRONMENT, timeout: 30_000 },
      (failure, stdout, stderr) => {
        const output = stdout + stderr;
        const hasCrashed = Boolean(failure?.signal) || /^raised |Exception name/m.test(output);
        // With members missing it goes on, to find that there is nothing to build.
        const refusal = /processing failed|no non-aggregate projects/;
        resolve({ loads: !hasCrashed && !refusal.test(output), output });
      },
    );
  });
}

export async function askBuildlint(cwd, { main, gpr }) {
  const { findings, files } = await lint({
    cwd,
    main,
    config: { gpr: { ...gpr, engine: 'gprbuild' } },
  });
  return { findings, files, errors: findings.filter(({ level }) => level === 'error') };
}

/** `agree`, `missed`, `false error`, or one of the two differences that are meant. */
export function compare(gprbuild, { errors, findings }) {
  if (gprbuild.loads === (errors.length === 0)) return 'agree';
  if (gprbuild.loads) {
    const isOnlyMain = errors.every(({ message }) => message.startsWith('main '));
    return isOnlyMain ? 'wrong Main' : 'false error';
  }
  const [, missing] = /project file "([^"/]+)" not found/.exec(gprbuild.output) ?? [];
  const isNoted = findings.some(({ rule }) =>
    ['unresolved-import', 'unknown-parent'].includes(rule),
  );
  return missing && isNoted ? 'bare-name import' : 'missed';
}
