import type { Conclusion } from "../verdict/types.ts";

const CONSTRUCTOR_KEY = Symbol();

/** Shows that a proved checker has accepted a conclusion. Only this folder can make one. */
export class Confirmation {
  readonly #conclusion: Conclusion;

  constructor(key: typeof CONSTRUCTOR_KEY, conclusion: Conclusion) {
    if (key !== CONSTRUCTOR_KEY) throw new Error("only a proved checker confirms a conclusion");
    this.#conclusion = conclusion;
  }

  /** Throws for anything that only looks like a confirmation. */
  static conclusionOf(confirmation: Confirmation): Conclusion {
    return confirmation.#conclusion;
  }
}

/** @package */
export function confirmed(conclusion: Conclusion): Confirmation {
  return new Confirmation(CONSTRUCTOR_KEY, conclusion);
}
