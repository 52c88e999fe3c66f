export class GitError extends Error {
  override readonly name = 'GitError';
}
