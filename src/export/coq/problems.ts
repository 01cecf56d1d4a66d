// What the proved engine has accepted for a built-in problem, as a Coq theorem about the problem's object.
import type { Verdict } from "../../trusted/verdict/types.ts";
import type { RecordedFormula, Recording } from "../recording.ts";
import type { ClausalTranscript } from "./clausal-transcript.ts";
import { header } from "./file.ts";
import { byComputation } from "./pack.ts";
import { definitionsFor, exactValue, existence, listTerm, termOf } from "./problems-statement.ts";
import { IMPORTS, theorem } from "./theorem.ts";

const PROBLEM_IMPORTS = `From Proofseal Require Problems.Encoders Problems.Values.
Import Statements.
`;

/** Returns the name of the theorem. Coq computes the formula's text from the problem. */
function* refutation(module: string, refuted: Required<RecordedFormula<ClausalTranscript>>): Generator<string, string> {
  const { problem, format, size } = refuted.encoding;
  const parameters = `${format === "cnf" ? `${size.variables} ${size.constraints}` : "[]"} ${termOf(problem)}`;
  yield `Module ${module}.\n\nDefinition formula_text : text := Encoders.${format}_text ${parameters}.\n\n`;
  yield* theorem(refuted.evidence, format === "cnf" ? "dimacs" : "opb");
  yield `Theorem refuted : ~ solvable ${termOf(problem)}.\n`;
  yield `Proof. exact (Encoders.${format}_text_sound ${parameters} checked). Qed.\n\nEnd ${module}.\n\n`;
  return `${module}.refuted`;
}

/** After a verified check: a file that ends in the theorem `result`. */
export function* problemFile(recording: Recording<ClausalTranscript>, verdict: Verdict): Iterable<string> {
  const { found, refutedEncodings } = recording;
  const { problem } = found ?? refutedEncodings[0].encoding;
  yield `${header(verdict)}${IMPORTS}${PROBLEM_IMPORTS}\n${definitionsFor(problem)}`;
  if (found) {
    yield `Definition witness : list Z :=\n${listTerm(found.numbers, "Z")}.\n\n`;
    yield `Theorem solved : solvable ${termOf(problem)}.\n`;
    yield byComputation(`Encoders.solves_sound ${termOf(problem)} witness`);
  }
  const refuted: string[] = [];
  for (const [index, each] of refutedEncodings.entries())
    refuted.push(yield* refutation(`Refutation${index + 1}`, each));
  const { conclusion } = verdict;
  let [statement, proof] = found ? [existence(problem), "solved"] : [`~ ${existence(problem)}`, refuted[0]];
  if (conclusion?.kind === "bounds") [statement, proof] = exactValue(problem, conclusion.lower, "solved", refuted);
  yield `Theorem result : ${statement}.\nProof. exact (${proof}). Qed.\n`;
}
