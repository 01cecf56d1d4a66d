import type { Budget } from "../budget.ts";
import { rejected } from "../failure.ts";
import { PAUSE, type Pausable } from "../pausable.ts";
import type { Witness } from "../verdict/types.ts";
import type { Instance } from "./definition.ts";
import type { EncodingFormat } from "./encoding-format.ts";
import type { Graph } from "./graphs.ts";
import { type EncodingSize, mayFit, sizeWithin } from "./size.ts";
import { type ProblemSpec, valuesWith } from "./spec.ts";
import { bytesFor } from "./witness.ts";
import { writeEncoding } from "./writer.ts";

/** About the most that a witness takes while it is made, before its size is known. */
const BYTES_PER_DECODED_VARIABLE = 32;
const WORK_PER_VARIABLE = 150;

/** A built-in problem with its parameters set: it gives its encoding, and checks what a model describes. */
export class Problem {
  readonly spec: ProblemSpec;
  /** The parameters by name, with the graph read. */
  readonly values: Readonly<Record<string, unknown>>;
  /** The content of `spec.graphFile`, if there is one. */
  readonly graph: Graph | undefined;
  readonly #instance: Instance;

  constructor(spec: ProblemSpec, graph?: Graph) {
    this.spec = spec;
    this.graph = graph;
    this.values = valuesWith(spec, graph);
    this.#instance = spec.definition.instance(this.values);
  }

  /** How many variables describe the object. A CNF's counters add more. */
  get variables(): number {
    return this.#instance.variables;
  }

  /** Does, with pauses, the long part of `size`, where there is one. */
  *prepare(budget: Budget): Pausable {
    const instance = this.#instance;
    budget.warmUp("problems");
    if (instance.prepare && mayFit(instance, budget)) yield* instance.prepare(budget);
  }

  /** Fails `undecided`, naming the size, if the encoding does not fit the budget's limits. */
  size(format: EncodingFormat, budget: Budget): EncodingSize {
    return sizeWithin(this.#instance, this.spec.text, format, budget);
  }

  /** The formula's text, made as it is read. Fails at once where `size` does. */
  encode(format: EncodingFormat, budget: Budget): Iterable<Uint8Array> | AsyncIterable<Uint8Array> {
    return writeEncoding(this.#instance, format, this.size(format, budget), budget);
  }

  /** The object that a model of either encoding describes, checked directly. Call `size` or `encode` first. */
  *witness(model: (variable: number) => boolean | undefined, budget: Budget): Pausable<Witness> {
    budget.assertHeapRoom(this.variables * BYTES_PER_DECODED_VARIABLE);
    budget.reserve(this.variables);
    const values = new Uint8Array(this.variables + 1);
    for (let variable = 1; variable < values.length; variable++) {
      values[variable] = Number(model(variable) === true);
      budget.spend(WORK_PER_VARIABLE);
      if (budget.isPauseDue) yield PAUSE;
    }
    const witness = this.#instance.decode((variable) => values[variable] === 1, budget);
    budget.release(this.variables);
    budget.reserve(bytesFor(witness));
    const fault = this.#instance.faultOf(witness);
    if (fault !== undefined) throw rejected("wrong-witness", `the model does not solve ${this.spec.text}: ${fault}`);
    return witness;
  }

  /** The sentence that a witness or a refutation proves. */
  statement(conclusion: "sat" | "unsat"): string {
    return this.#instance[conclusion];
  }
}
