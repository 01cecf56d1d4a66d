// Says in words why a proof does not hold backward.
import type { UnreadProof } from "../../trusted/clausal/advice.ts";
import type { WasmFault } from "../../trusted/clausal/instance.ts";
import { isSearched } from "../../trusted/clausal/reading.ts";
import { StepCursor } from "../../trusted/clausal/steps.ts";
import { type Failure, rejected, undecided } from "../../trusted/failure.ts";
import {
  byVariable,
  describeForeignOriginal,
  describeUnderivedOutput,
  describeUnhinted,
  describeWitnessFault,
} from "../clausal/lemma-words.ts";
import { placeIn, showClause } from "../clausal/step-text.ts";
import { explainExhaustion } from "../explain-exhaustion.ts";
import type { BackwardWasm } from "./wasm-instance.ts";

export function explainLoadFault(fault: WasmFault, wasm: BackwardWasm, batch: Int32Array, proof: UnreadProof): Failure {
  const step = new StepCursor(batch.subarray(wasm.exports.loadedSize() >>> 2));
  const place = { input: proof.input.name, ...placeIn(proof.reading, step.place) };
  return explainExhaustion(fault, proof.run) ?? describeForeignOriginal(step.literals).at(place);
}

/** `fault` is what deriving the lemma threw, if anything. */
export function explainLemma(wasm: BackwardWasm, lemma: number, proof: UnreadProof, fault?: WasmFault): Failure {
  const { lemmaPivot, lemmaPlace, witnessAddress, witnessSize, openGoalNumber, isOutputClause } = wasm.exports;
  const place = { input: proof.input.name, ...placeIn(proof.reading, lemmaPlace(lemma)) };
  const pivot = lemmaPivot(lemma);
  const others = byVariable(wasm.literalsOf(lemma)).filter((literal) => literal !== pivot);
  const body = [...(pivot ? [pivot] : []), ...others, ...wasm.words(witnessAddress(lemma), witnessSize(lemma))];
  if (isOutputClause(lemma)) {
    const output = proof.run.records.findLast(({ role }) => role === "output-formula");
    return describeUnderivedOutput(body).at({ input: output?.name, line: lemmaPlace(lemma) });
  }
  if (fault) return explainExhaustion(fault, proof.run) ?? describeWitnessFault(body, fault).at(place);
  if (!isSearched(proof.reading)) {
    const message = `${showClause(body)} is needed, and its hints do not derive it: "proofseal check" says why`;
    return rejected("no-conflict", message, place);
  }
  const number = openGoalNumber();
  const goal = number === 0 ? undefined : number === lemma ? "lemma" : byVariable(wasm.literalsOf(number));
  return describeUnhinted(body, witnessSize(lemma) > 0, goal).at(place);
}

export function withMemoryAdvice(failure: Failure): Failure {
  if (failure.detail.code !== "limit-memory") return failure;
  const cure =
    "Going backward holds the whole proof and its hints: check it forward, which holds only the live clauses";
  return undecided("limit-memory", `${failure.message}. ${cure}`, { input: failure.detail.input });
}
