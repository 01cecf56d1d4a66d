export type { EncodingFormat } from "../problems/rules.ts";
export type { Witness } from "../problems/witness.ts";
export { checkProblemCubes, type ProblemCubesRequest } from "./check-cubes.ts";
export { checkProblem, type ProblemRequest } from "./check-problem.ts";
export { checkValue, type ValueRequest } from "./check-value.ts";
export { type EncodeRequest, encode } from "./encode.ts";
