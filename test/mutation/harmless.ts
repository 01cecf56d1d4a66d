/** Mutants that no test can catch, each with the reason. */
export const HARMLESS: Record<string, string> = {};
