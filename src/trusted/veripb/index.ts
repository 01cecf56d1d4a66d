export { isNegated, variableOf } from "./algebra/inequality.ts";
export { checkProof } from "./check-proof.ts";
export { checkSolution } from "./check-solution.ts";
export type { Formula } from "./formula.ts";
export { formulaFromClauses, readFormula } from "./read-formula.ts";
