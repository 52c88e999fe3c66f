import { joinPath } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Octokit } from './api.js';
import type { WorkflowEvent } from './event.js';

// Where git is missing, actions/checkout leaves files and no word of what they are.

/** Files that the event's commit is known to have: the running workflow, and those that it changes. */
export async function landmarksOf(
  event: WorkflowEvent,
  api: Octokit | undefined,
): Promise<string[]> {
  const changed = api ? await someChangedFiles(event, api).catch(() => []) : [];
  const present = changed.filter(({ status }) => status !== 'removed');
  const workflow = event.workflowFile === undefined ? [] : [event.workflowFile];
  return [...workflow, ...present.map(({ filename }) => filename)];
}

/** The first of the folders that holds the most landmarks, if one holds any. */
export function topAmong(
  outer: Workspace,
  folders: readonly string[],
  landmarks: readonly string[],
): string | undefined {
  const counts = folders.map(
    (folder) => landmarks.filter((path) => outer.kind(joinPath(folder, path)) !== 'missing').length,
  );
  const most = counts.reduce((a, b) => Math.max(a, b), 1);
  return folders[counts.indexOf(most)];
}

async function someChangedFiles(
  { home, pull_request, merge_group, before, sha }: WorkflowEvent,
  api: Octokit,
): Promise<readonly { readonly filename: string; readonly status: string }[]> {
  if (pull_request) {
    const request = { ...home, pull_number: pull_request.number, per_page: 100 };
    return (await api.rest.pulls.listFiles(request)).data;
  }
  const base = merge_group?.base_sha ?? before;
  if (base === undefined) return [];
  const request = { ...home, basehead: `${base}...${sha}` };
  return (await api.rest.repos.compareCommitsWithBasehead(request)).data.files ?? [];
}
