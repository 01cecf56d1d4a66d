import type { Budget } from "../budget.ts";
import type { Pausable } from "../pausable.ts";
import type { Witness } from "../verdict/types.ts";
import type { EncodingFormat } from "./encoding-format.ts";
import type { Parameter } from "./parameters.ts";
import type { Constraint, ConstraintGroup } from "./rules.ts";

/** A model, made total: a variable that it leaves open is false. */
export type Assignment = (variable: number) => boolean;

/** One problem with all its parameters set. Making one costs nothing, however large they are. */
export interface Instance<W extends Witness = Witness> {
  /** The number of variables that describe the object. A CNF's auxiliary variables are numbered after them. */
  variables: number;
  /** Computes, with pauses, what the other members would compute at once when they first need it. */
  prepare?(budget: Budget): Pausable;
  /** How many constraints there are of each shape, so that the encoding's size is known before it is written. */
  constraintCounts(budget: Budget): Iterable<ConstraintGroup>;
  /** Where those counts would take long for a huge instance: a quick estimate that errs low, and is tried first. */
  estimate?: ConstraintGroup[];
  /** The constraints. They and their order must never change, since stored certificates name them by position. */
  rules(format: EncodingFormat, budget: Budget): Iterable<Constraint>;
  /** The object that a model describes. Not trusted: `faultOf` decides. */
  decode(isTrue: Assignment, budget: Budget): W;
  /**
   * Why the witness does not solve the problem; `undefined` if it does. It tests the definition, never the encoding.
   */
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
