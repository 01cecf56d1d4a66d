// What there is to check. `File` is how a front end names a file: a path, an upload, a stored object.

import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import type { ByteSource, InputFile } from "../trusted/options.ts";
import type { EncodingFormat } from "../trusted/problems/encoding-format.ts";
import type { CubeUnits } from "../trusted/verdict/types.ts";

export interface FormulaSubject<File> {
  formula: File;
}

export interface ProblemSubject<File> {
  /** Such as `schur:colors=3,n=14`. With a value, it leaves out the parameter whose value is claimed. */
  problem: string;
  /** The `.col` file, if the problem names one. */
  graph?: File;
  /** Optional. If it is given, it must equal the problem's encoding. */
  formula?: File;
  /** By default the certificate tells. */
  encoding?: EncodingFormat;
}

export type Subject<File> = FormulaSubject<File> | ProblemSubject<File>;

/** A certificate that derives `outputFormula` from the formula before it. */
export interface Stage<File> {
  certificate: File;
  outputFormula: File;
}

interface AfterStages<File> {
  /** Never empty. The rest of the proof is about the last stage's output. */
  via?: Stage<File>[];
}

export interface CertificateProof<File> extends AfterStages<File> {
  certificate: File;
  outputFormula?: File;
}

export interface CubeProof<File, Leaves = File> extends AfterStages<File> {
  cubes: File;
  leaves: Leaves;
  cover?: File;
  cubeUnits?: CubeUnits;
}

export type Proof<File, Leaves = File> = CertificateProof<File> | CubeProof<File, Leaves>;

export interface ProofClaim<File, Leaves = File> {
  about: Subject<File>;
  proof: Proof<File, Leaves>;
}

export interface ValueClaim<File, Leaves = File> {
  about: ProblemSubject<File>;
  value: number;
  witness: File;
  /** In ascending order of the parameter whose value is claimed. */
  refutations: Proof<File, Leaves>[];
}

export type Claim<File, Leaves = File> = ProofClaim<File, Leaves> | ValueClaim<File, Leaves>;

export type Bytes = InputFile | ByteSource;

/** A claim whose files can be read. */
export type ReadableClaim = Claim<Bytes, LeafFiles>;

/** A claim as front ends take it: one flat record, of which `parseClaim` says whether it has a meaning. */
export type ClaimFields<File, Leaves = File> = Partial<
  ProblemSubject<File> &
    CertificateProof<File> &
    CubeProof<File, Leaves> & { value: number; witness: File; refutations: (File | Proof<File, Leaves>)[] }
>;

export type FieldName = keyof ClaimFields<unknown>;

export function fieldsOf<File, Leaves>(claim: Claim<File, Leaves>): ClaimFields<File, Leaves> {
  if ("proof" in claim) return { ...claim.about, ...claim.proof };
  const { about, value, witness } = claim;
  const refutations = claim.refutations.map((proof) => ("cubes" in proof || proof.via ? proof : proof.certificate));
  return { ...about, value, witness, refutations };
}

export function proofsOf<File, Leaves>(claim: Claim<File, Leaves>): Proof<File, Leaves>[] {
  return "proof" in claim ? [claim.proof] : claim.refutations;
}

export function cubeProofsOf<File, Leaves>(claim: Claim<File, Leaves>): CubeProof<File, Leaves>[] {
  return proofsOf(claim).filter((proof) => "cubes" in proof);
}

export function stagesOf<File, Leaves>(claim: Claim<File, Leaves>): Stage<File>[] {
  return proofsOf(claim).flatMap(({ via = [] }) => via);
}

/** Whether the claim has one proof, and that ends in cubes. */
export function endsInCubes<File, Leaves>(claim: Claim<File, Leaves>): boolean {
  return "proof" in claim && "cubes" in claim.proof;
}

/** Whether shards can each check a share of it. A merge knows nothing of stages, so a chain is checked whole. */
export function hasLeavesToShare<File, Leaves>(claim: Claim<File, Leaves>): boolean {
  return endsInCubes(claim) && stagesOf(claim).length === 0;
}
