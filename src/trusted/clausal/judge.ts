/**
 * A checker that has the last word on a clausal certificate: the proved engine. It reads the formula's text itself,
 * and takes the steps as untrusted advice. Every method throws a `Failure` at what it does not accept.
 */
export interface ClausalJudge {
  /** The formula's text, chunk by chunk. */
  readFormula(chunk: Uint8Array): void;
  endFormula(): void;
  /**
   * A batch (see steps.ts) of lemmas, deletions by id, originals or values, valid during the call only. DRAT arrives
   * as LRAT. No step follows the empty clause.
   */
  takeSteps(batch: Int32Array): void;
  /** Returns only if the formula and the steps so far establish this conclusion. */
  confirm(conclusion: "unsat" | "sat"): void;
}
