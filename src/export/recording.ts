// Records what the proved engine accepts during one check, and writes it as a Coq theorem.
import type { Budget } from "../trusted/budget.ts";
import type { CostClaim } from "../trusted/proved/pseudo-boolean-checker.ts";
import type { Recorder, Transcript } from "../trusted/proved/recorder.ts";
import { ClausalTranscript, segment } from "./clausal-transcript.ts";
import { byComputation, PACK_IMPORTS, packNumbers, packText } from "./pack.ts";

export const IMPORTS = `${PACK_IMPORTS}Require Proofseal.Export.Clausal Proofseal.PseudoBoolean.Engine.
`;

const BYTES_PER_NUMBER = 16;

function claimTerm(claim: CostClaim): string {
  if (claim.kind !== "bounds") return claim.kind === "sat" ? "Satisfiable" : "Unsatisfiable";
  const bound = (value?: bigint): string => (value === undefined ? "None" : `(Some (${value})%Z)`);
  return `(Bounds ${bound(claim.lower)} ${bound(claim.upper)})`;
}

function nameOf(cube: ArrayLike<number>): string {
  return Array.from(cube).join();
}

export class Recording implements Recorder {
  readonly #budget: Budget;
  readonly #text: Uint8Array[] = [];
  /** The only certificate, or that of the cover. */
  #main: ClausalTranscript | undefined;
  #cubes: number[][] | undefined;
  readonly #leaves = new Map<string, ClausalTranscript>();
  #unitsFirst = true;
  readonly #advice: number[] = [];
  #claim: CostClaim | undefined;

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  text(chunk: Uint8Array): void {
    this.#budget.reserve(2 * chunk.length);
    this.#text.push(Uint8Array.from(chunk));
  }

  whole(): Transcript {
    this.#main = new ClausalTranscript(this.#budget);
    return this.#main;
  }

  leaf(cube: ArrayLike<number>, units: "first" | "last"): Transcript {
    const transcript = new ClausalTranscript(this.#budget);
    this.#leaves.set(nameOf(cube), transcript);
    this.#unitsFirst = units === "first";
    return transcript;
  }

  cover(cubes: readonly ArrayLike<number>[]): Transcript {
    this.#cubes = cubes.map((cube) => Array.from(cube));
    return this.whole();
  }

  advice(number: number): void {
    this.#budget.reserve(BYTES_PER_NUMBER);
    this.#advice.push(number);
  }

  claim(claim: CostClaim): void {
    this.#claim = claim;
  }

  /** Defines `formula_text` as the text that the proved engine has read. */
  formulaText(): Iterable<string> {
    const bytes = new Uint8Array(this.#text.reduce((sum, chunk) => sum + chunk.length, 0));
    let length = 0;
    for (const chunk of this.#text) {
      bytes.set(chunk, length);
      length += chunk.length;
    }
    return packText("formula_text", bytes);
  }

  /** After a verified check: proves `checked : true_of_FORMAT formula_text CLAIM`, once that text is defined. */
  *theorem(format: "dimacs" | "opb"): Iterable<string> {
    const [claim, lemma] = yield* this.#evidence(format);
    yield `Theorem checked : true_of_${format} formula_text ${claimTerm(claim)}.\n${byComputation(lemma)}`;
  }

  /** Defines the advice in Coq. Returns the claim of formal/Spec.v, and the lemma that proves it from that advice. */
  *#evidence(format: string): Generator<string, [CostClaim, string]> {
    if (this.#claim) {
      yield* packNumbers("advice", this.#advice);
      return [this.#claim, `Engine.check_${format}_sound formula_text advice`];
    }
    const main = this.#main;
    if (!main) throw new Error("the proved engine has recorded no certificate");
    if (this.#cubes) {
      yield* packNumbers("cubes", this.#cubeNumbers(this.#cubes));
      yield* packNumbers("advice", this.#refutations(main, this.#cubes));
      return [{ kind: "unsat" }, `Clausal.by_cubes formula_text ${this.#unitsFirst} cubes advice`];
    }
    const isModel = main.conclusion === "sat";
    yield* packNumbers("advice", isModel ? main.model() : main.refutation());
    return [{ kind: isModel ? "sat" : "unsat" }, `Clausal.by_${isModel ? "model" : "refutation"} formula_text advice`];
  }

  *#cubeNumbers(cubes: number[][]): Iterable<number> {
    for (const cube of cubes) yield* segment(cube);
  }

  *#refutations(cover: ClausalTranscript, cubes: number[][]): Iterable<number> {
    yield* cover.refutation();
    for (const cube of cubes) {
      const leaf = this.#leaves.get(nameOf(cube));
      if (!leaf) throw new Error(`the proved engine has recorded no leaf for the cube ${nameOf(cube)}`);
      yield* leaf.refutation();
    }
  }
}
