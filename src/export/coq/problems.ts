// What the proved engine has accepted for a built-in problem, as a Coq theorem about the problem's object.
import type { Verdict } from "../../trusted/verdict/types.ts";
import { type Recorded, type RecordedFormula, refutedEncodings } from "../recording.ts";
import type { CoqAdvice } from "./clausal-advice.ts";
import { header } from "./file.ts";
import { byComputation } from "./pack.ts";
import { definitionsFor, exactValue, existence, listTerm, termOf } from "./problems-statement.ts";
import { IMPORTS, theorem } from "./theorem.ts";

const PROBLEM_IMPORTS = `From Proofseal Require Problems.Encoders Problems.Values.
Import Statements.
`;

/** Returns the name of the theorem. Coq computes the formula's text from the problem. */
function* refutation(module: string, refuted: Required<RecordedFormula<CoqAdvice>>): Generator<string, string> {
  const { problem, format, size } = refuted.encoding;
  const parameters = `${format === "cnf" ? `${size.variables} ${size.constraints}` : "[]"} ${termOf(problem)}`;
  yield `Module ${module}.\n\nDefinition formula_text : text := Encoders.${format}_text ${parameters}.\n\n`;
  yield* theorem(refuted, format === "cnf" ? "dimacs" : "opb");
  yield `Theorem refuted : ~ solvable ${termOf(problem)}.\n`;
  yield `Proof. exact (Encoders.${format}_text_sound ${parameters} checked). Qed.\n\nEnd ${module}.\n\n`;
  return `${module}.refuted`;
}

/** After a verified check: a file that ends in the theorem `result`. */
export function* problemFile(recorded: Recorded<CoqAdvice>, verdict: Verdict): Iterable<string> {
  const [{ found }, encodings] = [recorded, refutedEncodings(recorded)];
  const { problem } = found ?? encodings[0].encoding;
  yield `${header(verdict)}${IMPORTS}${PROBLEM_IMPORTS}\n${definitionsFor(problem)}`;
  if (found) {
    yield `Definition witness : list Z :=\n${listTerm(found.numbers, "Z")}.\n\n`;
    yield `Theorem solved : solvable ${termOf(problem)}.\n`;
    yield byComputation(`Encoders.solves_sound ${termOf(problem)} witness`);
  }
  const refuted: string[] = [];
  for (const [index, each] of encodings.entries()) refuted.push(yield* refutation(`Refutation${index + 1}`, each));
  const { conclusion } = verdict;
  let [statement, proof] = found ? [existence(problem), "solved"] : [`~ ${existence(problem)}`, refuted[0]];
  if (conclusion?.kind === "bounds") [statement, proof] = exactValue(problem, conclusion.lower, "solved", refuted);
  yield `Theorem result : ${statement}.\nProof. exact (${proof}). Qed.\n`;
}
