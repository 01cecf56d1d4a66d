import { type CubeFiles, type CubeProof } from "../../claim/cubes.ts";
import { type ProblemRequest } from "../../claim/problem.ts";
import type { Part } from "../../claim/value.ts";
import type { Run } from "../run.ts";
import type { Verdict } from "../verdict/types.ts";
/** The graph, the formula, the cubes and the cover are read once each, in this order, and then the leaves. */
export interface ProblemCubesRequest extends Omit<ProblemRequest, "certificate">, CubeProof {
}
/** As `checkProblemCubes`, for front ends, which may have a journal. */
export declare function checkProblemCubeFiles(request: Omit<ProblemRequest, "certificate">, files: CubeFiles): Promise<Verdict>;
/** As `checkCubes`, but the checker makes the formula itself, and the verdict's `statement` is the sentence proved. */
export declare function checkProblemCubes(request: ProblemCubesRequest): Promise<Verdict>;
/** A refutation within an exact value. */
export declare function cubesPart(run: Run, files: CubeFiles): Part;
