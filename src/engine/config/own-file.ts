import type { Source } from '../../base/source.js';
import type { ReadFailure } from '../../workspace/storage.js';
import type { Workspace } from '../../workspace/workspace.js';
import { UsageError } from '../usage-error.js';

/** A baseline grows with the workspace, and no grammar reads it. */
const LARGEST_OWN_FILE = 64 * 1024 * 1024;

const REASONS: Readonly<Record<ReadFailure, string>> = {
  missing: 'does not exist',
  folder: 'is a folder, not a file',
  'dangling-link': 'is a link that leads nowhere',
  outside: 'leads out of the workspace, so it is not read',
  'not-a-file': 'is not a regular file',
  'no-access': 'cannot be read; check its permissions',
  'not-fetched': 'is outside the sparse checkout, and git cannot fetch it',
  'too-large': 'is too large to be read',
};

/** Reads the configuration or the baseline. A run must not go on without them. */
export function readOwnFile(workspace: Workspace, path: string): Source {
  const source = workspace.readUpTo(path, LARGEST_OWN_FILE);
  if (typeof source === 'string') throw new UsageError(`${path} ${REASONS[source]}`);
  return source;
}
