import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildlint, PROJECT } from './support/process.js';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...readdirSync(join(PROJECT, 'docs'), { recursive: true }).map((path) => `docs/${path}`),
].filter((path) => path.endsWith('.md'));

describe.for(PAGES)('%s', (path) => {
  const page = readFileSync(join(PROJECT, path), 'utf8');

  test('links to files that exist', () => {
    const targets = [...page.matchAll(/\]\(([^)#:]+)(?:#[^)]*)?\)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(PROJECT, dirname(path), target)))).toEqual(
      [],
    );
  });

  for (const [, args, shown] of page.matchAll(/^```console\n\$ buildlint (.*)\n([^]*?)^```/gm)) {
    test(`shows real output of "buildlint ${args}"`, async () => {
      const { stdout } = await buildlint(PROJECT, '--root', '.', ...args.split(' '));
      for (const paragraph of shown.trimEnd().split('\n\n')) expect(stdout).toContain(paragraph);
    });
  }
});
