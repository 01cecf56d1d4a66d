// Records what the proved engine accepts for a built-in problem, and writes it as a theorem about the problem's object.
import type { Budget } from "../trusted/budget.ts";
import type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
import type { Problem } from "../trusted/problems/problem.ts";
import type { EncodingSize } from "../trusted/problems/size.ts";
import type { CostClaim } from "../trusted/proved/pseudo-boolean-checker.ts";
import type { Recorder, Transcript } from "../trusted/proved/recorder.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { header } from "./coq-file.ts";
import { byComputation } from "./pack.ts";
import { definitionsFor, exactValue, existence, listTerm, termOf } from "./problems-statement.ts";
import { IMPORTS, Recording } from "./recording.ts";

const PROBLEM_IMPORTS = `From Proofseal Require Problems.Encoders Problems.Values.
Import Statements.
`;

interface Encoding {
  problem: Problem;
  format: EncodingFormat;
  size: EncodingSize;
  recording: Recording;
}

export class ProblemRecording implements Recorder {
  readonly #budget: Budget;
  #latest: Encoding | undefined;
  /** By problem string. A certificate may be tried on both encodings: the last attempt is the one that held. */
  readonly #attempts = new Map<string, Encoding>();
  #found: { problem: Problem; numbers: readonly number[] } | undefined;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  encoding(problem: Problem, format: EncodingFormat, size: EncodingSize): void {
    this.#latest = { problem, format, size, recording: new Recording(this.#budget) };
  }

  witness(problem: Problem, numbers: readonly number[]): void {
    this.#found = { problem, numbers };
    this.#attempts.delete(problem.spec.text);
  }

  text(): void {
    // Coq computes the text from the problem.
  }

  whole(): Transcript {
    return this.#attempt().whole();
  }

  leaf(cube: ArrayLike<number>, units: "first" | "last"): Transcript {
    return this.#attempt().leaf(cube, units);
  }

  cover(cubes: readonly ArrayLike<number>[]): Transcript {
    return this.#attempt().cover(cubes);
  }

  advice(number: number): void {
    this.#attempt().advice(number);
  }

  claim(claim: CostClaim): void {
    this.#attempt().claim(claim);
  }

  /** After a verified check: a file that ends in the theorem `result`. */
  *file(verdict: Verdict): Iterable<string> {
    const refutations = [...this.#attempts.values()];
    const { problem } = this.#found ?? refutations[0];
    yield `${header(verdict)}${IMPORTS}${PROBLEM_IMPORTS}\n${definitionsFor(problem)}`;
    if (this.#found) {
      yield `Definition witness : list Z :=\n${listTerm(this.#found.numbers, "Z")}.\n\n`;
      yield `Theorem solved : solvable ${termOf(problem)}.\n`;
      yield byComputation(`Encoders.solves_sound ${termOf(problem)} witness`);
    }
    const refuted: string[] = [];
    for (const [index, encoding] of refutations.entries()) {
      refuted.push(yield* refutation(`Refutation${index + 1}`, encoding));
    }
    const { conclusion } = verdict;
    let [statement, proof] = this.#found ? [existence(problem), "solved"] : [`~ ${existence(problem)}`, refuted[0]];
    if (conclusion?.kind === "bounds") [statement, proof] = exactValue(problem, conclusion.lower, "solved", refuted);
    yield `Theorem result : ${statement}.\nProof. exact (${proof}). Qed.\n`;
  }

  #attempt(): Recording {
    if (!this.#latest) throw new Error("the proved engine has recorded a certificate before any encoding");
    this.#attempts.set(this.#latest.problem.spec.text, this.#latest);
    return this.#latest.recording;
  }
}

/** Returns the name of the theorem. */
function* refutation(module: string, { problem, format, size, recording }: Encoding): Generator<string, string> {
  const parameters = `${format === "cnf" ? `${size.variables} ${size.constraints}` : "[]"} ${termOf(problem)}`;
  yield `Module ${module}.\n\nDefinition formula_text : text := Encoders.${format}_text ${parameters}.\n\n`;
  yield* recording.theorem(format === "cnf" ? "dimacs" : "opb");
  yield `Theorem refuted : ~ solvable ${termOf(problem)}.\n`;
  yield `Proof. exact (Encoders.${format}_text_sound ${parameters} checked). Qed.\n\nEnd ${module}.\n\n`;
  return `${module}.refuted`;
}
