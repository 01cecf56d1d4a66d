// Numbers that pass between TypeScript and wasm/. Both compilers read this file, so it holds only constants.

/** What `derive` returns in place of 0 or 1 when it has stopped in the middle of a lemma. */
export const DERIVATION_PAUSED = 2;
