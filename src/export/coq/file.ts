// The Coq file that `proofseal export --coq` writes. Users' text gets into it only as quoted data, never as Coq source.
import type { Verdict } from "../../trusted/verdict/types.ts";
import { joinChunks, provenance } from "../layout.ts";
import type { Recording } from "../recording.ts";
import type { ClausalTranscript } from "./clausal-transcript.ts";
import { packText } from "./pack.ts";
import { IMPORTS, theorem } from "./theorem.ts";

export function header(verdict: Verdict): string {
  return `(** ${provenance(verdict)}
    To check it, with FORMAL for that version's folder formal/:
      make -C FORMAL && coqc -Q FORMAL Proofseal THIS_FILE.v
    The theorems are at the end, and FORMAL/Spec.v defines their terms. *)
`;
}

/** A CNF formula gets a name, for later proofs to use. */
function corollaries({ conclusion }: Verdict): string {
  const named = `Definition formula : cnf := Clausal.formula_of formula_text.

Theorem formula_is_the_text : dimacs formula_text = Some formula.
Proof. exact (Clausal.well_formed checked). Qed.
`;
  if (conclusion?.kind !== "sat" && conclusion?.kind !== "unsat") return named;
  const theorem = conclusion.kind === "sat" ? "solved : satisfiable" : "refuted : ~ satisfiable";
  return `${named}\nTheorem ${theorem} formula.\nProof. exact (Clausal.of_formula checked). Qed.\n`;
}

/** For a verified check of a formula that came as a file. */
export function* formulaFile(recording: Recording<ClausalTranscript>, verdict: Verdict): Iterable<string> {
  const isCnf = verdict.inputs.some(({ role, format }) => role === "formula" && format === "dimacs");
  yield `${header(verdict)}${IMPORTS}\n`;
  const [{ text, evidence }] = recording.formulas;
  yield* packText("formula_text", joinChunks(text));
  yield* theorem(evidence, isCnf ? "dimacs" : "opb");
  if (isCnf) yield corollaries(verdict);
}
