// Checks a claim, and keeps what Lean needs to prove it again.
import { UNPROVED_WITNESS } from "../../advice/clausal/explain.ts";
import { checkClaim } from "../../claim/check.ts";
import type { Bytes, ReadableClaim } from "../../claim/claim.ts";
import { proofsOf } from "../../claim/claim.ts";
import { filesOf } from "../../claim/files.ts";
import type { ClaimOptions } from "../../claim/options.ts";
import { Budget } from "../../trusted/budget.ts";
import { asInputFile, isRepeatable } from "../../trusted/input/source.ts";
import type { Verdict } from "../../trusted/verdict/types.ts";
import { Recording } from "../recording.ts";
import { keepingIn, trimClausal } from "../trim.ts";
import { type Evaluator, KERNEL, NATIVE } from "./evaluators.ts";
import type { LeanModule } from "./names.ts";
import { type LeanTheorem, theoremOf } from "./theorems.ts";
import { LeanTranscript } from "./transcript.ts";
import { asVeripb } from "./witnessed-proof.ts";

export interface LeanExport {
  verdict: Verdict;
  /** Only for a verified check. The module's last theorem is `result`. */
  write?: (module: LeanModule) => LeanTheorem;
}

type Recorded = { verdict: Verdict; recording: Recording<LeanTranscript> };

async function record(claim: ReadableClaim, options: ClaimOptions, evaluator: Evaluator): Promise<Recorded> {
  const budget = new Budget({ limits: options.limits });
  const recording = new Recording(budget, (leadingUnits) => new LeanTranscript(budget, evaluator.spell, leadingUnits));
  return { verdict: await checkClaim(claim, { ...options, ...recording.options }), recording };
}

/** If the claim has one refutation, in one file, and the proved engine has stopped at a witness in that. */
function witnessedRefutation(claim: ReadableClaim, { error }: Verdict): Bytes | undefined {
  const [proof, ...others] = proofsOf(claim);
  const hasWitness = error?.message.endsWith(UNPROVED_WITNESS);
  return hasWitness && proof && others.length === 0 && "certificate" in proof ? proof.certificate : undefined;
}

function withRefutation(claim: ReadableClaim, certificate: Bytes): ReadableClaim {
  if (!("proof" in claim)) return { ...claim, refutations: [{ certificate }] };
  return {
    about: "problem" in claim.about ? { ...claim.about, encoding: "cnf" } : claim.about,
    proof: { certificate },
  };
}

function canBeReadAgain(claim: ReadableClaim): boolean {
  return filesOf(claim).every(({ file }) => isRepeatable(asInputFile("certificate", file).data));
}

/** With `kernel`, Lean's kernel does all the checking, and no theorem uses `native_decide`. */
export async function checkForLean(claim: ReadableClaim, options: ClaimOptions, kernel: boolean): Promise<LeanExport> {
  const evaluator = kernel ? KERNEL : NATIVE;
  const exportOf = ({ verdict, recording }: Recorded): LeanExport =>
    verdict.status === "verified"
      ? { verdict, write: (module) => theoremOf(recording, evaluator, verdict, module) }
      : { verdict };
  const first = await record(claim, options, evaluator);
  const certificate = witnessedRefutation(claim, first.verdict);
  if (!certificate || !canBeReadAgain(claim)) return exportOf(first);

  // Neither the proved clausal checker nor Lean's takes a witness. So the verdict on the user's files is the fast
  // engine's, and Lean gets the needed steps as a cutting-planes proof.
  const verdict = await checkClaim(claim, { ...options, engine: "fast" });
  if (verdict.status !== "verified") return { verdict };
  const { limits, signal, format } = options;
  const pieces: Uint8Array[] = [];
  const task = { formula: first.recording.latestText, certificate, onProof: asVeripb(keepingIn(pieces)) };
  const trimmed = await trimClausal(task, { limits, signal, format });
  if (trimmed.verdict.status !== "verified") return { verdict: trimmed.verdict };
  const rewritten = { name: `${asInputFile("certificate", certificate).name}, as VeriPB`, data: pieces };
  const second = await record(withRefutation(claim, rewritten), { ...options, format: undefined }, evaluator);
  return exportOf(second.verdict.status === "verified" ? { ...second, verdict } : second);
}
