// Fails if dist/ is not what the source bundles to.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';

function contentsOf(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [relative(folder, path), readFileSync(path, 'utf8')]));
}

const fresh = mkdtempSync(join(tmpdir(), 'buildlint-dist-'));
try {
  execFileSync(process.execPath, ['scripts/bundle.js', fresh], { stdio: 'inherit' });
  const [wanted, actual] = [contentsOf(fresh), contentsOf('dist')];
  const names = new Set([...wanted.keys(), ...actual.keys()]);
  const stale = [...names].filter((name) => wanted.get(name) !== actual.get(name));
  if (stale.length > 0) {
    console.error(`dist/ is not current (${stale.join(', ')}); run "npm run bundle"`);
    process.exitCode = 1;
  }
} finally {
  rmSync(fresh, { recursive: true, force: true });
}
