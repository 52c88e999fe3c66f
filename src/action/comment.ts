import { messageOf } from '../engine/usage-error.js';
import { fitted, type Section } from '../report/document.js';
import { isRefusal, statusOf } from './api.js';
import { categoryOf, type Job, requireApi } from './job.js';

const LONGEST_COMMENT = 65_000;
const MOST_ATTEMPTS = 3;

/** Brings the pull request's one comment up to date. A first one is written only if there is news. */
export async function updateComment(
  job: Job,
  summary: () => readonly Section[],
  hasNews: boolean,
): Promise<void> {
  const { inputs, event, checkout, log } = job;
  if (!inputs.comment || !event.pull_request || checkout.isForeign) return;
  const marker = `<!-- ${encodeURI(categoryOf(job))} -->`;
  const body = log.redact(fitted([{ opening: [marker] }, ...summary()], LONGEST_COMMENT));
  try {
    await write(job, { issue_number: event.pull_request.number, marker, body, hasNews });
  } catch (thrown) {
    const message = `No comment is written: ${messageOf(thrown)}`;
    if (isRefusal(thrown)) log.inform(message);
    else log.warn(message);
  }
}

interface Draft {
  readonly issue_number: number;
  readonly marker: string;
  readonly body: string;
  readonly hasNews: boolean;
}

async function write(job: Job, draft: Draft, attempt = 1): Promise<void> {
  const { issues } = requireApi(job).rest;
  const { repository } = job.checkout;
  const { issue_number, body } = draft;
  const comment_id = await findOwnComment(job, draft);
  if (comment_id !== undefined) {
    await issues.updateComment({ ...repository, comment_id, body });
    return;
  }
  if (!draft.hasNews) return;
  try {
    // A request that ends in a server error may still have made the comment, so look before repeating it.
    await issues.createComment({ ...repository, issue_number, body, request: { retries: 0 } });
  } catch (thrown) {
    if ((statusOf(thrown) ?? 0) < 500 || attempt === MOST_ATTEMPTS) throw thrown;
    await write(job, draft, attempt + 1);
  }
}

/** Anyone can write the marker, so the author counts too. */
async function findOwnComment(
  job: Job,
  { issue_number, marker }: Draft,
): Promise<number | undefined> {
  const api = requireApi(job);
  const request = { ...job.checkout.repository, issue_number, per_page: 100 };
  const comments = await api.paginate(api.rest.issues.listComments, request);
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  const ofBot = marked.find(({ user }) => user?.type === 'Bot');
  if (ofBot || marked.length === 0) return ofBot?.id;
  // Only a personal token has a user.
  const self = await api.rest.users.getAuthenticated().catch(() => undefined);
  return self && marked.find(({ user }) => user?.login === self.data.login)?.id;
}
