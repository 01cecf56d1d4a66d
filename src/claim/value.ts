import { decide } from "../trusted/decide.ts";
import { Failure, rejected, UsageError } from "../trusted/failure.ts";
import { Input } from "../trusted/input/input.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import { parseValueClaim, type ValueClaim } from "../trusted/problems/value-claim.ts";
import type { Run } from "../trusted/run.ts";
import { addGraph, type Finding, Subject } from "../trusted/statements/instance.ts";
import { plural } from "../trusted/text.ts";
import type { Conclusion, Verdict } from "../trusted/verdict/types.ts";
import { checkCertificate } from "./problem-certificate.ts";

/** The files are read once each, in the order listed here. Any may be compressed. */
export interface ValueRequest extends Omit<CheckOptions, "format" | "formulaSha256" | "onLrat"> {
  /** Without the parameter that moves: `schur:colors=3`. */
  problem: string;
  value: number;
  /** The `.col` file, if the problem names one. */
  graph?: InputFile | ByteSource;
  /** A model, or a proof that concludes `sat`. */
  witness: InputFile | ByteSource;
  /** One, but for an equitable chromatic number: there one for each smaller count, in ascending order. */
  refutations: (InputFile | ByteSource)[];
}

/** One half of a value. It lists its files when it is made, and is checked when its turn comes. */
export type Part = (subject: Subject) => Promise<Finding>;

export function certificatePart(run: Run, file: InputFile | ByteSource): Part {
  const source = run.add("certificate", asInputFile("certificate", file));
  return async (subject) => checkCertificate(run, subject, { certificate: await Input.open(source) });
}

function assertRefutationCount(
  { parameter, refutedAt: { first, last } }: ValueClaim,
  value: number,
  given: number,
): void {
  const needed = last - first + 1;
  if (given === needed) return;
  const settings = needed === 0 ? "" : `, for ${parameter}=${first}${needed > 1 ? ` to ${parameter}=${last}` : ""}`;
  const needs = `the value ${value} needs ${plural(needed, "refutation")}${settings}`;
  throw rejected("wrong-refutation-count", `${needs}, but the claim has ${given}`);
}

/** The value holds since the object exists on one side of it and is refuted on the other: see `ValueKind`. */
export async function establishValue(
  run: Run,
  request: Pick<ValueRequest, "problem" | "value" | "graph" | "witness">,
  addRefutations: () => Part[],
): Promise<Conclusion> {
  const { problem, value } = request;
  if (run.options.format ?? run.options.formulaSha256 ?? run.options.onLrat) {
    throw new UsageError("an exact value has several formulas and certificates, so it takes no one format or digest");
  }
  const claim = parseValueClaim(problem, value);
  run.details.problem = claim.text;
  const readGraph = addGraph(run, claim.at(claim.witnessAt), request.graph);
  const witnessPart = certificatePart(run, request.witness);
  const refutations = addRefutations();
  assertRefutationCount(claim, value, refutations.length);
  const graph = await readGraph();

  const settle = async (part: Part, setting: number, needed: Finding["kind"]): Promise<Finding> => {
    const { memory } = run;
    const spec = claim.at(setting);
    const finding = await part(await Subject.of(run, spec, graph)).catch((error: unknown) => {
      if (!(error instanceof Failure) || error.message.includes(spec.text)) throw error;
      throw new Failure(error.status, { ...error.detail, message: `for ${spec.text}: ${error.message}` });
    });
    run.release(Math.max(0, run.memory - memory));
    if (finding.kind === needed) return finding;
    const needs = `the value ${value} needs ${needed === "sat" ? "a witness for" : "a refutation of"} ${spec.text}`;
    throw rejected("unexpected-conclusion", `${needs}, but the certificate proves that ${finding.statement}`);
  };
  const { witness } = await settle(witnessPart, claim.witnessAt, "sat");
  for (const [index, part] of refutations.entries()) await settle(part, claim.refutedAt.first + index, "unsat");
  Object.assign(run.details, { statement: claim.statement(graph), witness });
  return { kind: "bounds", lower: String(value), upper: String(value) };
}

/**
 * Joins a witness and refutations into one verdict on an exact value. Its conclusion is `bounds`, both the value.
 *
 * @example
 * const verdict = await checkValue({ problem: "schur:colors=3", value: 13, witness: model13, refutations: [proof14] });
 * verdict.statement; // "the Schur number S(3) is 13"
 */
export function checkValue(request: ValueRequest): Promise<Verdict> {
  return decide(request, (run) => {
    if (!Array.isArray(request.refutations)) throw new UsageError("the refutations must be a list of files");
    return establishValue(run, request, () => request.refutations.map((file) => certificatePart(run, file)));
  });
}
