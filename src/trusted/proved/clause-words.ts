/**
 * A formula as the proved checker takes it: its clauses in order, each as its literals and then 0. A literal is twice
 * its variable, plus one if it is negated. Each piece ends with a clause's 0.
 */
export type ClauseWords = readonly Uint32Array[];
