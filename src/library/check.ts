// The library's check functions. Each reads its request into a claim, for the one check.

import { checkClaim } from "../claim/check.ts";
import type { FieldName } from "../claim/claim.ts";
import { UsageError } from "../trusted/failure.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type {
  AnyCheckRequest,
  ChainFiles,
  CheckRequest,
  CubeFiles,
  CubesRequest,
  ProblemCubesRequest,
  ProblemRequest,
  ValueRequest,
} from "./requests.ts";
import { readRequest } from "./requests.ts";

async function checkRequest(caller: string, request: AnyCheckRequest, ...required: FieldName[]): Promise<Verdict> {
  const { claim, options } = readRequest(caller, request, required);
  return checkClaim(claim, options);
}

/**
 * Checks a certificate against a formula, or any other claim that the functions below take. Whatever the files hold,
 * it resolves to a verdict. It rejects only for a request that has no meaning (`UsageError`), a stream that fails, or
 * an abort.
 *
 * @example
 * const verdict = await check({ formula: "p cnf 1 2\n1 0\n-1 0\n", certificate: "3 0 1 2 0\n", expect: "unsat" });
 * if (verdict.status !== "verified") throw new Error(verdict.error.message);
 */
export function check(request: AnyCheckRequest): Promise<Verdict>;
/** The last signature is what `Parameters<typeof check>` gives. */
export function check(request: CheckRequest): Promise<Verdict>;
export async function check(request: AnyCheckRequest, second?: unknown): Promise<Verdict> {
  // Not any second argument, since `requests.map(check)` passes an index.
  if (second?.constructor === Object) throw new UsageError("check takes one object: put the options beside the files");
  return checkRequest("check", request);
}

/**
 * As `check`, but the checker makes the formula itself. The verdict's `statement` is the sentence proved, and after a
 * model its `witness` is the object found.
 *
 * @example
 * const verdict = await checkProblem({ problem: "schur:colors=2,n=4", certificate: "v 1 -2 -3 4 -5 6 7 -8 0\n" });
 * verdict.witness; // { kind: "number-coloring", colors: 2, coloring: [1, 2, 2, 1] }
 */
export function checkProblem(request: ProblemRequest): Promise<Verdict> {
  return checkRequest("checkProblem", request, "problem");
}

/**
 * Checks a cube-and-conquer proof, or one shard of it. It resolves and rejects as `check` does.
 *
 * @example
 * const leaves = { name: "leaf{n}.lrat", open: async (n) => (await bucket.get(`leaf${n}.lrat`))?.body };
 * const verdict = await checkCubes({ formula, cubes, leaves });
 */
export function checkCubes(request: CubesRequest): Promise<Verdict> {
  return checkRequest("checkCubes", request, "cubes");
}

/** As `checkCubes`, but the checker makes the formula itself, and the verdict's `statement` is the sentence proved. */
export function checkProblemCubes(request: ProblemCubesRequest): Promise<Verdict> {
  return checkRequest("checkProblemCubes", request, "problem", "cubes");
}

/**
 * Joins a witness and refutations into one verdict on an exact value. Its conclusion is `bounds`, both the value.
 *
 * @example
 * const verdict = await checkValue({ problem: "schur:colors=3", value: 13, witness: model13, refutations: [proof14] });
 * verdict.statement; // "the Schur number S(3) is 13"
 */
export function checkValue(request: ValueRequest<InputFile | ByteSource | CubeFiles | ChainFiles>): Promise<Verdict> {
  return checkRequest("checkValue", request, "value");
}
