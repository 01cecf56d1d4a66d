// What has been proved. Only the functions in this file make a Theorem, and the linter lets only src/trusted/ import
// them. A verified verdict is made from a Theorem and from nothing else (see decide.ts).

import { deeplyFrozen } from "./frozen.ts";
import { Confirmation } from "./proved/confirmation.ts";
import type { Conclusion, Engine, InputRecord, VerdictDetails } from "./verdict/types.ts";

/** A model's value of DIMACS variable n, or of the OPB variable `xn`. */
export type Model = (variable: number) => boolean | undefined;

export interface Facts {
  /** What the conclusion is about. A rule compares this by identity, to see that its premises fit together. */
  readonly about: object;
  readonly conclusion: Conclusion;
  /** The files that were read for it. */
  readonly inputs: readonly InputRecord[];
  readonly details?: VerdictDetails;
  /** With the conclusion `sat`. */
  readonly model?: Model;
  /** Set if this is one part of a proof by cubes, which only a rule can use: it gives no verdict. */
  readonly lemma?: "leaf" | "leaves" | "cover";
  /** With `details.reused`: the key that had signed the cache's entry. */
  readonly cacheKeyId?: string;
}

const CONSTRUCTOR_KEY = Symbol();

export class Theorem {
  readonly #facts: Facts;
  readonly #engine: Engine;

  constructor(key: typeof CONSTRUCTOR_KEY, engine: Engine, facts: Facts) {
    if (key !== CONSTRUCTOR_KEY) throw new Error("only a checker or a rule of composition makes a theorem");
    const { conclusion, details, inputs } = facts;
    this.#engine = engine;
    this.#facts = Object.freeze({
      ...facts,
      conclusion: deeplyFrozen(conclusion),
      details: deeplyFrozen(details),
      inputs: Object.freeze([...inputs]),
    });
  }

  /** Throws for anything that only looks like a theorem, since such an object lacks the private fields. */
  static factsOf(theorem: Theorem): ProvedFacts {
    if (!(#facts in Object(theorem))) throw new Error("this is no theorem");
    return { ...theorem.#facts, engine: theorem.#engine };
  }
}

export type ProvedFacts = Facts & { readonly engine: Engine };

export const factsOf: (theorem: Theorem) => ProvedFacts = Theorem.factsOf;

/**
 * A checker of the fast engine has accepted a certificate.
 *
 * @package
 */
export function byFastChecker(facts: Facts): Theorem {
  return new Theorem(CONSTRUCTOR_KEY, "fast", facts);
}

/**
 * A checker that is proved in Coq has confirmed the conclusion.
 *
 * @package
 */
export function byProvedChecker(confirmation: Confirmation, facts: Omit<Facts, "conclusion">): Theorem {
  return new Theorem(CONSTRUCTOR_KEY, "proved", { ...facts, conclusion: Confirmation.conclusionOf(confirmation) });
}

/**
 * A rule of src/trusted/composition/ has drawn the conclusion from other theorems. It is `proved` only if they all are,
 * and if the rule itself has not relied on the fast engine.
 *
 * @package
 */
export function byRule(
  premises: readonly [Theorem, ...Theorem[]],
  facts: Facts,
  ruleEngine: Engine = "proved",
): Theorem {
  const engines = [ruleEngine, ...premises.map((premise) => factsOf(premise).engine)];
  return new Theorem(CONSTRUCTOR_KEY, engines.every((engine) => engine === "proved") ? "proved" : "fast", facts);
}

/**
 * Theorems were made on another thread or in an earlier run, and have come here as data that names their engine. What
 * comes from an earlier run is marked in `details`, which decides whether its verdict may be signed.
 *
 * @package
 */
export function byReportedResults(engine: Engine, facts: Facts): Theorem {
  return new Theorem(CONSTRUCTOR_KEY, engine, facts);
}
