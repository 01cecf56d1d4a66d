// A proof about a built-in problem.

import { openInput } from "../advice/open-input.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { Bytes, ProblemSubject, Proof } from "./claim.ts";
import type { ClaimOptions } from "./options.ts";
import { addFile } from "./pair.ts";
import type { PosedProblem } from "./posed-problem.ts";
import { addProblem } from "./posed-problem.ts";
import { proveByCertificate } from "./problem-certificate.ts";

/** Lists a proof's files among the inputs. Returns what checks them, when their turn comes. */
export async function addProblemProof(
  run: Run,
  proof: Proof<Bytes, LeafFiles>,
  options: ClaimOptions,
): Promise<(problem: PosedProblem) => Promise<Theorem>> {
  if ("certificate" in proof) {
    const certificate = addFile(run, "certificate", proof.certificate);
    return async (problem) => proveByCertificate(run, problem, await openInput(certificate));
  }
  const { addCubes } = await import("./cubes.ts");
  const position = run.records.length;
  const conquer = addCubes(run, proof, options);
  const cubeFile = run.records[position];
  return async (problem) => problem.instance.byEncoding(await problem.withEncoding("cnf", cubeFile, conquer));
}

export async function proveProblem(
  run: Run,
  about: ProblemSubject<Bytes>,
  proof: Proof<Bytes, LeafFiles>,
  options: ClaimOptions,
): Promise<Theorem> {
  const pose = addProblem(run, "cubes" in proof ? { ...about, encoding: "cnf" } : about);
  const prove = await addProblemProof(run, proof, options);
  return prove(await pose());
}
