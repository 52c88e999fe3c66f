import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { basename, delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { makeWorkspace } from './workspace.js';

const OF_NODE = ['node', 'nodejs', 'npm', 'npx'];

/**
 * The environment of a machine that has every program but Node. A server on loopback stands in for
 * Node's download site, and answers with this machine's Node whichever version is asked for.
 */
export async function machineWithoutNode() {
  const programs = programsOnPath();
  const PATH = makeWorkspace();
  for (const [name, path] of programs) {
    if (!OF_NODE.includes(name)) symlinkSync(path, join(PATH, name));
  }

  const server = createServer((request, response) => {
    const release = /^(node-v.*)\.tar\.gz$/.exec(basename(request.url))?.[1];
    if (release) response.end(archiveOf(release, programs));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}`;

  // Debian's nodeenv knows no mirror, but goes through a proxy.
  const HOME = makeWorkspace({ '.nodeenvrc': `[nodeenv]\nmirror = ${url}\n` });
  return { PATH, HOME, http_proxy: url, npm_config_offline: 'true' };
}

function programsOnPath() {
  const folders = process.env.PATH.split(delimiter).filter(existsSync).toReversed();
  return new Map(
    folders.flatMap((folder) => readdirSync(folder).map((name) => [name, join(folder, name)])),
  );
}

function archiveOf(release, programs) {
  const cwd = makeWorkspace();
  mkdirSync(join(cwd, release, 'bin'), { recursive: true });
  for (const name of ['node', 'npm']) {
    const script = `#!/bin/sh\nexec '${realpathSync(programs.get(name))}' "$@"\n`;
    writeFileSync(join(cwd, release, 'bin', name), script, { mode: 0o755 });
  }
  return execFileSync('tar', ['-cz', release], { cwd });
}
