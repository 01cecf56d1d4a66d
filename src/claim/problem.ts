// A proof about a built-in problem.

import { openInput } from "../advice/open-input.ts";
import { cluesOf } from "../advice/systems/index.ts";
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";
import type { Bytes, ProblemSubject, Proof, Stage } from "./claim.ts";
import type { ClaimOptions } from "./options.ts";
import { addCertificate, addFile } from "./pair.ts";
import type { PosedProblem } from "./posed-problem.ts";
import { addProblem } from "./posed-problem.ts";
import { likelyEncodings, proveByCertificate } from "./problem-certificate.ts";

async function addChainedProof(
  run: Run,
  stages: Stage<Bytes>[],
  proof: Proof<Bytes, LeafFiles>,
  options: ClaimOptions,
): Promise<(problem: PosedProblem) => Promise<Theorem>> {
  const chain = new (await import("./chain.ts")).Chain(run, stages);
  const proveLast =
    "cubes" in proof ? (await import("./cubes.ts")).addCubes(run, proof, options) : addCertificate(run, proof);
  return async (problem) => {
    const { instance } = problem;
    const first = await chain.openFirstCertificate();
    const encoding = problem.encoding ?? likelyEncodings(instance, first, { named: cluesOf(run, first).named })[0];
    const theorem = await problem.withEncoding(encoding, first.record, (formula) => chain.prove(formula, proveLast));
    return instance.byEncoding(theorem);
  };
}

/** Lists a proof's files among the inputs. Returns what checks them, when their turn comes. */
export async function addProblemProof(
  run: Run,
  proof: Proof<Bytes, LeafFiles>,
  options: ClaimOptions,
): Promise<(problem: PosedProblem) => Promise<Theorem>> {
  if (proof.via) return addChainedProof(run, proof.via, proof, options);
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
  const pose = addProblem(run, "cubes" in proof && !proof.via ? { ...about, encoding: "cnf" } : about);
  const prove = await addProblemProof(run, proof, options);
  return prove(await pose());
}
