import { expect, test } from 'vitest';
import { app, manifest, USES_SWITCHES } from '../support/crates.js';
import { buildlint, buildlintJson, git, makeRepository } from '../support/process.js';
import { brief, writeFiles } from '../support/workspace.js';

function withManifest(...lines: string[]): string {
  const mode = 'type T is ("a", "b"); Mode : T := external ("MODE", "a");';
  const root = makeRepository(app([], mode, USES_SWITCHES));
  writeFiles(root, { 'alire.toml': manifest('app', ...lines) });
  git(root, 'add', '--all');
  return root;
}

test.for([['--staged'], ['--since', 'HEAD']])(
  '%s sees what an edit of only the manifest breaks',
  async (flags) => {
    const { findings } = await buildlintJson(
      withManifest('[gpr-set-externals]', 'MODE = "c"'),
      ...flags,
    );
    expect(findings.map(brief)).toEqual(['app.gpr:3 error invalid-value']);
  },
);

test('a manifest that breaks is the only error', async () => {
  const { findings } = await buildlintJson(withManifest('['), '--since', 'HEAD');
  const errors = findings.filter(({ level }) => level === 'error');
  expect(errors.map(brief)).toEqual(['alire.toml:4 error syntax-error']);
});

test('diff shows what an edit of only the manifest does to the switches', async () => {
  const root = withManifest('[build-switches]', 'release.optimization = "size"');
  const { stdout } = await buildlint(root, 'diff', 'HEAD');
  for (const part of ['-O3', '-Os', 'alire.toml:5', 'app.Build_Profile=release'])
    expect(stdout).toContain(part);
});
