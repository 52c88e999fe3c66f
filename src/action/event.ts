import { context } from '@actions/github';

export interface PullRequest {
  readonly number: number;
  readonly changed_files?: number;
  readonly base: { readonly sha: string };
  readonly head: {
    readonly sha: string;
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
  readonly sha: string;
  readonly ref: string;
  readonly serverUrl: string;
}

export function readEvent(): WorkflowEvent {
  const { pull_request, merge_group, before, repository } = context.payload as Payload;
  const { GITHUB_EVENT_NAME, GITHUB_REPOSITORY, GITHUB_SHA, GITHUB_REF } = process.env;
  return {
    pull_request,
    merge_group,
    before,
    repository,
    name: GITHUB_EVENT_NAME ?? '',
    repositoryName: GITHUB_REPOSITORY ?? '',
    sha: GITHUB_SHA ?? '',
    ref: GITHUB_REF ?? '',
    serverUrl: context.serverUrl.replace(/\/$/, ''),
  };
}
