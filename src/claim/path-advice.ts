// A string stands for a file's content. Those who give a path get a syntax error, which would not tell them why.

import { Failure } from "../trusted/failure.ts";
import { printable } from "../trusted/text.ts";
import type { ReadableClaim } from "./claim.ts";
import { filesOf } from "./files.ts";

const PATH = /^(?:[^\s]*[\\/][^\r\n]*|[^\r\n]*\.[a-z][a-z\d]{0,9})$/i;
const LONGEST_PATH = 1024;

/** The same error, but one that blames such a string also says what to do. */
export function withPathAdvice(error: unknown, claim: ReadableClaim): unknown {
  if (!(error instanceof Failure)) return error;
  for (const { file, role } of filesOf(claim)) {
    if (typeof file !== "string" || file.length > LONGEST_PATH || !PATH.test(file)) continue;
    const cure = `a string is taken as a file's content, so give fromFile(${JSON.stringify(printable(file))})`;
    return new Failure(error.status, {
      ...error.detail,
      message: `the ${role} looks like a path, but ${cure} (${error.message})`,
    });
  }
  return error;
}
