import type { Bytes } from "../claim/claim.ts";
import type { CheckOptions } from "../claim/options.ts";
import type { TrimSizes } from "../export/trim.ts";
import { UsageError } from "../trusted/failure.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { vetFile } from "./request-keys.ts";
import { optionsOf } from "./requests.ts";

export interface TrimRequest extends Omit<CheckOptions, "expect" | "backward" | "onLrat"> {
  formula: Bytes;
  certificate: Bytes;
  /** Writes the binary form. */
  binary?: boolean;
}

/** Only a verified proof has more than its verdict. */
export interface TrimResult {
  verdict: Verdict;
  /** The needed steps as LRAT, or as LSR where witnesses remain, in pieces. */
  proof?: Uint8Array[];
  /** The formula's clauses that they rest on, as DIMACS, in pieces. */
  core?: Uint8Array[];
  sizes?: TrimSizes;
}

/**
 * Checks a clausal refutation backward, and gives the steps that it needs, with hints.
 *
 * @example
 * const { proof } = await trim({ formula: fromFile("php.cnf"), certificate: fromFile("php.drat") });
 * if (proof) await writeFile("php.lrat", proof);
 */
export async function trim(request: TrimRequest): Promise<TrimResult> {
  const options = optionsOf("trim", request, ["formula", "certificate", "binary"]);
  if (options.onLrat || (options.expect ?? "unsat") !== "unsat") {
    throw new UsageError("trim always expects unsat, and returns its LRAT: drop expect and onLrat");
  }
  const { formula, certificate, binary } = request;
  for (const file of [formula, certificate]) vetFile("trim", file);
  const { keepingIn, trimClausal } = await import("../export/trim.ts");
  const [proof, core]: Uint8Array[][] = [[], []];
  const task = { formula, certificate, binary, onProof: keepingIn(proof), onCore: keepingIn(core) };
  const result = await trimClausal(task, options);
  return result.sizes ? { ...result, proof, core } : result;
}
