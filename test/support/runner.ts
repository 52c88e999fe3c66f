import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { commit, git, makeRepository, NODE, PROJECT, run } from './process.js';
import { TOKEN } from './github.js';
import { makeWorkspace } from './workspace.js';

export const REPOSITORY = 'acme/rover';
export const SERVER = 'https://git.example.invalid';

/** Runs the Action's bundle as the runner does. Without `github`, it has no token. */
export async function runAction(cwd, { inputs = {}, event = {}, github, env } = {}) {
  const { name = 'workflow_dispatch', sha = '', ref = 'refs/heads/main', payload = {} } = event;
  const files = makeWorkspace({ event: JSON.stringify(payload), output: '', summary: '' });
  const given = { ...(github && { token: TOKEN }), ...inputs };
  const result = await run(NODE, [join(PROJECT, 'dist/action.js')], {
    cwd,
    env: {
      GITHUB_ACTIONS: 'true',
      GITHUB_WORKSPACE: cwd,
      GITHUB_REPOSITORY: REPOSITORY,
      GITHUB_SERVER_URL: SERVER,
      ...(github && { GITHUB_API_URL: github.url }),
      GITHUB_EVENT_NAME: name,
      GITHUB_SHA: sha,
      GITHUB_REF: ref,
      GITHUB_EVENT_PATH: join(files, 'event'),
      GITHUB_OUTPUT: join(files, 'output'),
      GITHUB_STEP_SUMMARY: join(files, 'summary'),
      ...env,
      ...Object.fromEntries(
        Object.entries(given).map(([key, value]) => [`INPUT_${key.toUpperCase()}`, value]),
      ),
    },
  });
  const outputs = readFileSync(join(files, 'output'), 'utf8').matchAll(/^(.+)<<.+\n(.*)$/gm);
  return {
    ...result,
    commands: commandsIn(result.stdout),
    outputs: Object.fromEntries([...outputs].map(([, key, value]) => [key, value])),
    summary: readFileSync(join(files, 'summary'), 'utf8'),
  };
}

/** The workflow commands that the runner would act on. */
export function commandsIn(log) {
  const commands = [];
  let resumeAt;
  for (const line of log.split(/\r\n|\r|\n/)) {
    const [, name, list = '', message] =
      /^\s*::([^ :]+)(?: (.*?))?::(.*)$/.exec(line) ?? /##\[(\w+)()[^\]]*\](.*)/.exec(line) ?? [];
    if (resumeAt) resumeAt = name === resumeAt ? undefined : resumeAt;
    else if (name === 'stop-commands') resumeAt = message;
    else if (name) {
      const properties = list
        .split(',')
        .filter(Boolean)
        .map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent));
      commands.push({
        name,
        message: decodeURIComponent(message),
        ...Object.fromEntries(properties),
      });
    }
  }
  return commands;
}

/** `level file:line` for each annotation. */
export function placesOf({ commands }) {
  return commands.map(({ name, file, line }) => (file ? `${name} ${file}:${line}` : name));
}

/** One commit, detached, as actions/checkout leaves it. */
export function shallowCheckout(
  origin,
  sha,
  { root = makeWorkspace(), fetch = ['--depth=1'] } = {},
) {
  mkdirSync(root, { recursive: true });
  git(root, 'init', '--quiet');
  git(root, 'remote', 'add', 'origin', `file://${origin}`);
  git(root, 'fetch', '--quiet', ...fetch, 'origin', sha);
  git(root, 'checkout', '--quiet', '--detach', sha);
  return root;
}

/** As `persist-credentials: false` does for a private repository. */
export function cutOff(checkout) {
  git(checkout, 'remote', 'set-url', 'origin', join(checkout, 'nowhere'));
  return checkout;
}

/** `change` is files to write, or a function of the repository. `meanwhile` lands on the base. */
export function makePullRequest({ base, change, meanwhile = {}, from = REPOSITORY }) {
  const origin = makeRepository(base);
  const baseSha = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'checkout', '--quiet', '-b', 'topic');
  const head = commit(origin, typeof change === 'function' ? change(origin) : change);
  git(origin, 'checkout', '--quiet', 'main');
  commit(origin, meanwhile);
  git(origin, 'checkout', '--quiet', '-b', 'test-merge');
  git(origin, 'merge', '--quiet', '--no-ff', '--no-edit', 'topic');
  const sha = git(origin, 'rev-parse', 'HEAD');
  const pull_request = {
    number: 7,
    changed_files: git(origin, 'diff', '--name-only', 'main...topic').split('\n').length,
    base: { sha: baseSha, ref: 'main' },
    head: { sha: head, ref: 'topic', repo: { full_name: from } },
  };
  const event = { name: 'pull_request', sha, ref: 'refs/pull/7/merge', payload: { pull_request } };
  return { origin, head, event, checkout: shallowCheckout(origin, sha) };
}
