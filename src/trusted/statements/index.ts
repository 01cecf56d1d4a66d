// What the library has for built-in problems.

export { type EncodeRequest, encode } from "../../claim/encode.ts";
export { checkProblem, type ProblemRequest } from "../../claim/problem.ts";
export { checkValue, type ValueRequest } from "../../claim/value.ts";
export type { EncodingFormat } from "../problems/rules.ts";
export type { Witness } from "../problems/witness.ts";
export { checkProblemCubes, type ProblemCubesRequest } from "./check-cubes.ts";
