import { execFileSync } from 'node:child_process';
import { createServer } from 'node:http';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished } from 'vitest';
import { complaintsAbout } from './github-description.js';
import { git } from './process.js';

export const TOKEN = 'token-of-this-test-0123456789';

/** As on Enterprise Server. */
const API_PREFIX = '/api/v3';

const STATUS_NAMES = { A: 'added', D: 'removed', M: 'modified', R: 'renamed' };
const NOT_FOUND = { status: 404, body: { message: 'Not Found' } };

/**
 * A stand-in for GitHub on loopback, which answers from a real git repository. `intercept` may answer
 * a request in its place, and gets `answer` to let the request take effect all the same.
 */
export async function startGitHub(origin, intercept = () => undefined) {
  const state = { origin, requests: [], comments: [], uploads: [], polls: 0 };
  const complaints = [];
  const server = createServer(async (incoming, outgoing) => {
    const request = await readRequest(incoming);
    state.requests.push(`${request.method} ${request.path}`);
    complaints.push(...complaintsAbout(request));
    if (incoming.headers.authorization !== `token ${TOKEN}`) complaints.push('no token');
    const answer = () => route(state, request);
    const { status = 200, body, headers } = intercept(request, answer) ?? answer();
    outgoing.writeHead(status, { 'content-type': 'application/json', ...headers });
    outgoing.end(JSON.stringify(body ?? {}));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    expect(complaints).toEqual([]);
  });
  return Object.assign(state, { url: `http://127.0.0.1:${server.address().port}${API_PREFIX}` });
}

async function readRequest(incoming) {
  const url = new URL(incoming.url, `http://${incoming.headers.host}`);
  const content = Buffer.concat(await incoming.toArray()).toString();
  const path = url.pathname.slice(API_PREFIX.length);
  return { method: incoming.method, url, path, body: content ? JSON.parse(content) : undefined };
}

const ROUTES = [
  [/^GET pulls\/\d+\/files$/, pullFiles],
  [/^GET compare\/(.+)\.\.\.(.+)$/, compare],
  [/^GET contents\/(.+)$/, contents],
  [/^GET git\/commits\/(.+)$/, commitParents],
  [/^GET issues\/\d+\/comments$/, ({ comments }, request) => page(comments, request)],
  [/^POST issues\/\d+\/comments$/, createComment],
  [/^PATCH issues\/comments\/(\d+)$/, updateComment],
  [/^POST code-scanning\/sarifs$/, receiveUpload],
  [/^GET code-scanning\/sarifs\/.+$/, processing],
];

function route(state, request) {
  const [, repository, rest] = /^\/repos\/([^/]+\/[^/]+)\/(.*)$/.exec(request.path) ?? [];
  for (const [pattern, handle] of ROUTES) {
    const match = pattern.exec(`${request.method} ${rest}`);
    if (match)
      return handle(state, { ...request, repository }, ...match.slice(1).map(decodeURIComponent));
  }
  return NOT_FOUND;
}

function page(items, { url }) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
  const number = Number(url.searchParams.get('page') ?? 1);
  const next = new URL(url);
  next.searchParams.set('page', String(number + 1));
  const headers = number * size < items.length ? { link: `<${next}>; rel="next"` } : {};
  return { body: items.slice((number - 1) * size, number * size), headers };
}

function changedFiles(origin, range) {
  const lines = git(origin, 'diff', '--name-status', '--find-renames', range).split('\n');
  return lines.filter(Boolean).map((line) => {
    const [status, path, renamed] = line.split('\t');
    const names = renamed ? { filename: renamed, previous_filename: path } : { filename: path };
    return { status: STATUS_NAMES[status[0]], ...names };
  });
}

function pullFiles({ origin }, request) {
  return page(changedFiles(origin, 'main...topic').slice(0, 3000), request);
}

function compare({ origin }, _request, base, head) {
  try {
    const sha = git(origin, 'merge-base', base, head);
    const status = sha === git(origin, 'rev-parse', base) ? 'ahead' : 'diverged';
    const files = changedFiles(origin, `${base}...${head}`).slice(0, 300);
    return { body: { status, merge_base_commit: { sha }, files } };
  } catch {
    return NOT_FOUND;
  }
}

function contents({ origin }, { url }, path) {
  try {
    const name = `${url.searchParams.get('ref')}:${path}`;
    const bytes = execFileSync('git', ['cat-file', 'blob', name], { cwd: origin, stdio: 'pipe' });
    return { body: { type: 'file', encoding: 'base64', content: bytes.toString('base64') } };
  } catch {
    return NOT_FOUND;
  }
}

function commitParents({ origin }, _request, id) {
  const parents = git(origin, 'rev-parse', `${id}^@`).split('\n');
  return { body: { parents: parents.map((sha) => ({ sha })) } };
}

function createComment({ comments }, { body }) {
  const user = { login: 'github-actions[bot]', type: 'Bot' };
  comments.push({ id: comments.length + 1, user, body: body.body });
  return { status: 201, body: comments.at(-1) };
}

function updateComment({ comments }, { body }, id) {
  return { body: Object.assign(comments[id - 1], { body: body.body }) };
}

function receiveUpload({ uploads }, { repository, body }) {
  const sarif = JSON.parse(gunzipSync(Buffer.from(body.sarif, 'base64')).toString());
  uploads.push({ ...body, repository, results: sarif.runs[0].results, sarif });
  return { status: 202, body: { id: `upload-${uploads.length}` } };
}

function processing(state) {
  return { body: { processing_status: ++state.polls === 1 ? 'pending' : 'complete' } };
}
