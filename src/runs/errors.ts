/** A run failed for a reason that its message explains. Show the message alone; any stack has gone to the log. */
export class RunError extends Error {
  override name = 'RunError';
}

/** The run was stopped through its AbortSignal. What it had finished is kept. */
export class CancelledError extends Error {
  override name = 'AbortError';

  constructor() {
    super('The run was cancelled.');
  }
}

/** A result file that is damaged, or is no result, or comes from a newer version. */
export class ResultError extends Error {
  override name = 'ResultError';
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function stackOf(error: unknown): string {
  return (error instanceof Error && error.stack) || messageOf(error);
}

/** The code of a system error, such as "ENOENT". */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new CancelledError();
}
