/** A wrong call, flag, configuration or baseline. Its message is all that the user needs to see. */
export class UsageError extends Error {
  override readonly name = 'UsageError';
}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
