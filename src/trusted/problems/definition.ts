import type { Budget } from "../budget.ts";
import type { Parameter } from "./parameters.ts";
import type { Batch, EncodingFormat, Rule } from "./rules.ts";
import type { Witness } from "./witness.ts";

/** A model, made total: a variable that it leaves open is false. */
export type Assignment = (variable: number) => boolean;

/** One problem with all its parameters set. Making one costs nothing, however large they are. */
export interface Instance<W extends Witness = Witness> {
  /** Those that describe the object. A CNF's counters are numbered after them. */
  variables: number;
  /** How many rules there are of each shape. */
  census(budget: Budget): Iterable<Batch>;
  /** Where the census of a huge instance would take long: a quick guess that errs low, and is tried first. */
  estimate?: Batch[];
  /** Frozen for good, since stored certificates name the constraints by their order. */
  rules(format: EncodingFormat, budget: Budget): Iterable<Rule>;
  /** The object that a model describes. Not trusted: `faultOf` decides. */
  decode(isTrue: Assignment, budget: Budget): W;
  /** Why this is not the object sought, if it is not. Follows the definition, never the encoding. */
  faultOf(witness: W): string | undefined;
  /** The sentences that a model and a refutation prove. */
  sat: string;
  unsat: string;
}

/**
 * How a value v follows from verdicts, as one parameter moves.
 * - `largest`: the object exists at v and not at v + 1, and so at nothing larger.
 * - `threshold`: it exists at v - 1 and not at v, and so at nothing larger.
 * - `least`: it exists at v and not at v - 1, and so at nothing smaller.
 * - `least-of-all`: it exists at v, and each of 1 to v - 1 is refuted by itself.
 */
export type ValueKind = "largest" | "threshold" | "least" | "least-of-all";

export interface Definition<P = Record<string, unknown>, W extends Witness = Witness> {
  name: string;
  /** A whole problem string, for messages and help. */
  example: string;
  /** In the order of the canonical spelling. */
  parameters: { [K in keyof P]: Parameter<P[K]> };
  instance(parameters: P): Instance<W>;
  value?: { parameter: string; kind: ValueKind; sentence(parameters: P, value: number): string };
}

/** Checks a definition against its own parameter and witness types, then forgets them. */
export function define<P, W extends Witness>(definition: Definition<P, W>): Definition {
  return definition as unknown as Definition;
}
