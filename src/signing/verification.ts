// What `verify` resolves to.
import type { SignedList, UncheckedFiles } from "../trusted/signatures/list.ts";
import type { EnvelopeErrorCode, SignedVerdict } from "../trusted/signatures/open.ts";
import type { InputRecord } from "../trusted/verdict/types.ts";

export interface VerifiedFile {
  name: string;
  sha256: string;
  /** The signed inputs with this digest. */
  matches: InputRecord[];
}

export interface VerifyFailure {
  code:
    | EnvelopeErrorCode
    | "unsigned-text"
    | "not-verified"
    | "unexpected-conclusion"
    | "wrong-origin"
    | "wrong-engine"
    | "missing-verdict"
    | "unlisted-verdict"
    | "digest-mismatch"
    | "wrong-role"
    | "format-mismatch"
    | "unsigned-formula"
    | "unreadable-file"
    | "nothing-matched";
  message: string;
  /** The line of the envelope at fault, in text with several. */
  line?: number;
  /** The name of the file at fault. */
  file?: string;
}

export interface Verification {
  /** Every signature holds, every verdict is verified and as expected, and every file has a signed digest. */
  ok: boolean;
  /** Those whose signatures hold, rejections among them. */
  verdicts: SignedVerdict[];
  /** The signed lists that the verdicts were held to. With none, verdicts may have been removed unnoticed. */
  lists: SignedList[];
  /** Those given, in their order; then the leaves, and those found in directories. */
  files: VerifiedFile[];
  /** Only for directories: the files in them of which nothing is proved, and which fail nothing. */
  unchecked?: UncheckedFiles[];
  failures: VerifyFailure[];
  /** Only where the request has keys that mean nothing. */
  warnings?: string[];
}

/** The reader's files, compared with the verdicts. */
export type Comparison = Pick<Verification, "files" | "unchecked" | "failures">;
