import { createHash } from 'node:crypto';
import { messageOf } from '../engine/usage-error.js';
import { shorten } from '../base/text.js';
import { fitted, type Section } from '../report/document.js';
import { escapeMarkdown } from '../report/markdown.js';
import { joinPath, ROOT } from '../base/paths.js';
import { isRefusal, statusOf } from './api.js';
import { categoryOf, requireApi, type Step } from './job.js';

const LONGEST_COMMENT = 65_000;
const LONGEST_SIGNATURE = 300;
const MOST_ATTEMPTS = 3;

/** Brings the pull request's one comment up to date. A first one is written only if there is news. */
export async function updateComment(
  step: Step,
  summary: () => readonly Section[],
  hasNews: boolean,
): Promise<void> {
  const { inputs, event, checkout, log } = step;
  if (!inputs.comment || !event.pull_request || checkout.isForeign) return;
  const marker = markerOf(step);
  const body = log.redact(
    fitted([{ opening: [marker] }, ...summary(), ...signature(step)], LONGEST_COMMENT),
  );
  try {
    await write(step, { issue_number: event.pull_request.number, marker, body, hasNews });
  } catch (thrown) {
    const message = `No comment is written: ${messageOf(thrown)}`;
    if (isRefusal(thrown)) log.inform(message);
    else log.warn(message);
  }
}

/** A category names the job, so its paths may then differ from run to run. */
function markerOf(step: Step): string {
  const { category, paths } = step.inputs;
  const named = [...new Set(paths.map((path) => joinPath(path)))].sort();
  const isWhole = named.length === 0 || named.includes(ROOT);
  const digest = createHash('sha256').update(named.join('\n')).digest('hex').slice(0, 12);
  const selection = isWhole || category !== undefined ? '' : ` paths ${digest}`;
  return `<!-- ${encodeURI(categoryOf(step))}${selection} -->`;
}

interface Draft {
  readonly issue_number: number;
  readonly marker: string;
  readonly body: string;
  readonly hasNews: boolean;
}

/** Tells the reader which of several jobs wrote the comment. */
function signature({ inputs: { category, workingDirectory, paths } }: Step): Section[] {
  const settings = [
    ...(category === undefined ? [] : [`category: ${category}`]),
    ...(joinPath(workingDirectory) === ROOT ? [] : [`working-directory: ${workingDirectory}`]),
    ...(paths.length === 0 ? [] : [`paths: ${paths.join(', ')}`]),
  ];
  if (settings.length === 0) return [];
  const text = escapeMarkdown(shorten(settings.join('; '), LONGEST_SIGNATURE));
  return [{ opening: [`<sub>${text}</sub>`] }];
}

async function write(step: Step, draft: Draft, attempt = 1): Promise<void> {
  const { issues } = requireApi(step).rest;
  const { home } = step.event;
  const { issue_number, body } = draft;
  const comment_id = await findOwnComment(step, draft);
  if (comment_id !== undefined) {
    await issues.updateComment({ ...home, comment_id, body });
    return;
  }
  if (!draft.hasNews) return;
  try {
    // A request that ends in a server error may still have made the comment, so look before repeating it.
    await issues.createComment({ ...home, issue_number, body, request: { retries: 0 } });
  } catch (thrown) {
    if ((statusOf(thrown) ?? 0) < 500 || attempt === MOST_ATTEMPTS) throw thrown;
    await write(step, draft, attempt + 1);
  }
}

/** Anyone can write the marker, so the author counts too. */
async function findOwnComment(
  step: Step,
  { issue_number, marker }: Draft,
): Promise<number | undefined> {
  const api = requireApi(step);
  const request = { ...step.event.home, issue_number, per_page: 100 };
  const comments = await api.paginate(api.rest.issues.listComments, request);
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  const ofBot = marked.find(({ user }) => user?.type === 'Bot');
  if (ofBot || marked.length === 0) return ofBot?.id;
  // Only a personal token has a user.
  const self = await api.rest.users.getAuthenticated().catch(() => undefined);
  return self && marked.find(({ user }) => user?.login === self.data.login)?.id;
}
