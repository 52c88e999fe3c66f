// Asks gprbuild and buildlint whether a project passes the checks that come before compiling.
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
    ...['-p', '-c', '-P', main, `--config=${toolchain}`],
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
        // The sources are empty, so a build that gets as far as the compiler has passed.
        // A missing pragmas file shows only there, and stops it whatever the sources hold.
        const lacksPragmas = /cannot find configuration pragmas file/.test(output);
        const hasPassed = !failure || (/compilation phase failed/.test(output) && !lacksPragmas);
        // With members missing it goes on, to find that there is nothing to build.
        const isEmpty = /no non-aggregate projects/.test(output);
        resolve({ loads: !hasCrashed && hasPassed && !isEmpty, output });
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

/** What the compiler, binder or linker would refuse, which empty sources never show. */
function isForLaterProgram({ message }) {
  return /^linker script |, and (?:gcc|the (?:compiler|binder|linker)) refuses it/.test(message);
}

/** `agree`, `missed`, `false error`, or one of the two differences that are meant. */
export function compare(gprbuild, { errors, findings }) {
  if (gprbuild.loads === (errors.length === 0)) return 'agree';
  if (gprbuild.loads) {
    return errors.every(isForLaterProgram) ? 'later program' : 'false error';
  }
  const [, missing] = /project file "([^"/]+)" not found/.exec(gprbuild.output) ?? [];
  const isNoted = findings.some(({ rule }) =>
    ['unresolved-import', 'unknown-parent'].includes(rule),
  );
  return missing && isNoted ? 'bare-name import' : 'missed';
}
