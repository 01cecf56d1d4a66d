import { UsageError } from "../trusted/failure.ts";

/** How a front end writes a field or an option, such as `--cube-units`. */
export type Spelling = (name: string) => string;

/** The fields that a front end was given do not form a valid claim. */
export class ClaimError extends UsageError {
  /** The field or option to blame. */
  readonly field: string;
  /** What is wrong with it, to follow its name. */
  readonly flaw: string;

  constructor(field: string, flaw: string, spell: Spelling = String) {
    super(`${spell(field)} ${flaw}`);
    this.field = field;
    this.flaw = flaw;
  }
}
