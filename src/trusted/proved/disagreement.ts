import { type Failure, undecided } from "../failure.ts";

/** The fast engine goes first, so whatever the proved one refuses shows a fault in one of them. */
export function enginesDisagree(what: string): Failure {
  const advice = "this is a fault in proofseal: please report it, with the files";
  return undecided("engines-disagree", `the fast engine accepts ${what}, but the proved engine does not; ${advice}`);
}
