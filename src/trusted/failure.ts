import type { ErrorCode, Place, VerdictError } from "./verdict/types.ts";

/** Ends a check with a verdict other than `verified`. */
export class Failure extends Error {
  readonly status: "rejected" | "undecided";
  readonly detail: VerdictError;

  constructor(status: "rejected" | "undecided", detail: VerdictError) {
    super(detail.message);
    this.status = status;
    this.detail = detail;
  }

  /** The same failure at `place`. Whatever it already says of its place is kept. */
  at(place: Place): Failure {
    const { code, message, ...known } = this.detail;
    if (known.input !== undefined && known.input !== place.input) return this;
    return new Failure(this.status, { code, message, ...place, ...known });
  }
}

/** The files do not prove the claim. */
export function rejected(code: ErrorCode, message: string, place: Place = {}): Failure {
  return new Failure("rejected", { code, message, ...place });
}

/** The files may be right, but this run cannot tell. */
export function undecided(code: ErrorCode, message: string, place: Place = {}): Failure {
  return new Failure("undecided", { code, message, ...place });
}

/** Ends a check with no verdict, for a reason that says nothing of the files. The caller gets `cause`. */
export class Interruption extends Error {
  constructor(cause: unknown) {
    super("the check was interrupted", { cause });
  }
}

/** The machine has failed, as with a full disk. That is no fault of the files, so the caller gets it, not a verdict. */
export class MachineError extends Error {}

/** The caller asked for something that has no meaning, such as an unknown expectation. */
export class UsageError extends Error {
  override readonly name = "UsageError";
}

/** The message of anything thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
