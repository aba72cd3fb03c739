/** A fault that the user can mend. Its message is one plain sentence, shown with no stack trace. */
export class StetError extends Error {
  override name = 'StetError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
