/** Mutants that no quick test can catch, each with the reason. */
export const HARMLESS: Record<string, string> = {
  "src/core/pseudo-boolean/database/database.ts: this.nextId > LARGEST_ID => false": "it takes 2^31 steps to get there",
  "src/core/pseudo-boolean/syntax/vocabulary.ts: count > MOST_VARIABLES => false": "it takes 2^28 names to get there",
  'src/core/pseudo-boolean/proof/context.ts: typeof id === "number" => true':
    "a bigint fails one of the two bounds too",
  "src/kernel/clausal/occurrences.ts: built = false; => skip": "empty lists are right for an empty database",
  "src/kernel/clausal/skim.ts: isSpace(load<u8>(zero + 1)) => true":
    "the full scan reads on from there, whatever it is",
};
