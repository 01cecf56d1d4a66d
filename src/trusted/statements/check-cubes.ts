// Cube-and-conquer proofs of a built-in problem's CNF encoding.
import { addCubes, type CubeFiles, type CubeProof, cubeOptions } from "../../claim/cubes.ts";
import { addProblem, type ProblemRequest } from "../../claim/problem.ts";
import type { Part } from "../../claim/value.ts";
import { decide } from "../decide.ts";
import { UsageError } from "../failure.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import type { Conclusion, Verdict } from "../verdict/types.ts";

/** The graph, the formula, the cubes and the cover are read once each, in this order, and then the leaves. */
export interface ProblemCubesRequest extends Omit<ProblemRequest, "certificate">, CubeProof {}

/** As `checkProblemCubes`, for front ends, which may have a journal. */
export function checkProblemCubeFiles(
  request: Omit<ProblemRequest, "certificate">,
  files: CubeFiles,
): Promise<Verdict> {
  return decide(cubeOptions({ ...request, shard: files.shard }), async (run) => {
    if (request.encoding === "opb") throw new UsageError("cubes go with a problem's CNF encoding, not with OPB");
    const pose = addProblem(run, { ...request, encoding: request.encoding ?? "cnf" });
    const next = run.records.length;
    const conquer = addCubes(run, files);
    const { subject } = await pose();
    const use = (formula: Input): Promise<Conclusion> => conquer(formula, subject.problem.statement("unsat"));
    return request.formula === undefined
      ? subject.asFormula("cnf", use, run.records[next])
      : use(await subject.encoding("cnf"));
  });
}

/** As `checkCubes`, but the checker makes the formula itself, and the verdict's `statement` is the sentence proved. */
export function checkProblemCubes(request: ProblemCubesRequest): Promise<Verdict> {
  const { cubes, leaves, cover, cubeUnits, shard } = request;
  return checkProblemCubeFiles(request, { cubes, leaves, cover, cubeUnits, shard: shard && { ...shard } });
}

/** A refutation within an exact value. */
export function cubesPart(run: Run, files: CubeFiles): Part {
  const next = run.records.length;
  const conquer = addCubes(run, files);
  const cubes = run.records[next];
  return async (subject) => {
    const conclusion = await subject.asFormula("cnf", conquer, cubes);
    return subject.find({ conclusion, valueOf: () => undefined });
  };
}
