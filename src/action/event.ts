import { context } from '@actions/github';
import { type RepositoryName, repositoryNamed } from './api.js';

export interface PullRequest {
  readonly number: number;
  readonly changed_files?: number;
  readonly merge_commit_sha?: string | null;
  readonly base: { readonly sha: string; readonly ref?: string };
  readonly head: {
    readonly sha: string;
    readonly ref?: string;
    /** Null once the fork is deleted. */
    readonly repo?: { readonly full_name?: string } | null;
  };
}

/** The parts of the workflow's event that the Action reads, in GitHub's spelling. */
interface Payload {
  readonly pull_request?: PullRequest;
  readonly merge_group?: { readonly base_sha: string };
  readonly before?: string;
  readonly repository?: { readonly default_branch?: string };
}

export interface WorkflowEvent extends Payload {
  readonly name: string;
  /** `owner/name` */
  readonly repositoryName: string;
  /** The repository that the workflow runs in. */
  readonly home: RepositoryName;
  readonly sha: string;
  readonly ref: string;
  readonly serverUrl: string;
  /** The path of the running workflow, if it is a file of this repository. */
  readonly workflowFile: string | undefined;
}

export function readEvent(): WorkflowEvent {
  const { pull_request, merge_group, before, repository } = context.payload as Payload;
  const { GITHUB_EVENT_NAME, GITHUB_SHA, GITHUB_REF, GITHUB_WORKFLOW_REF = '' } = process.env;
  const repositoryName = process.env.GITHUB_REPOSITORY ?? '';
  const [, workflowHome, workflowFile] = /^([^/]+\/[^/]+)\/(.+?)@/.exec(GITHUB_WORKFLOW_REF) ?? [];
  return {
    pull_request,
    merge_group,
    before: /^0*$/.test(before ?? '') ? undefined : before,
    repository,
    name: GITHUB_EVENT_NAME ?? '',
    repositoryName,
    home: repositoryNamed(repositoryName),
    sha: GITHUB_SHA ?? '',
    ref: GITHUB_REF ?? '',
    serverUrl: context.serverUrl.replace(/\/$/, ''),
    workflowFile: workflowHome === repositoryName ? workflowFile : undefined,
  };
}

/** Whether the run is a verdict on a change, and not an audit. */
export function isChange({ pull_request, merge_group, name }: WorkflowEvent): boolean {
  return pull_request !== undefined || merge_group !== undefined || name === 'push';
}
