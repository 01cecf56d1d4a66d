import { decide } from "../trusted/decide.ts";
import { UsageError } from "../trusted/failure.ts";
import { Input } from "../trusted/input/input.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import { ENCODING_FORMATS, type EncodingFormat } from "../trusted/problems/rules.ts";
import { parseProblem } from "../trusted/problems/spec.ts";
import type { Run } from "../trusted/run.ts";
import { addGraph, report, Subject } from "../trusted/statements/instance.ts";
import { matchEncoding } from "../trusted/statements/same-formula.ts";
import { quote } from "../trusted/text.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { checkCertificate } from "./problem-certificate.ts";

/** The files are read once each, in the order listed here. Any may be compressed. */
export interface ProblemRequest extends CheckOptions {
  /** Such as `schur:colors=3,n=14`. */
  problem: string;
  /** The `.col` file, if the problem names one. */
  graph?: InputFile | ByteSource;
  /** Not needed. If given, it must be the problem's encoding. */
  formula?: InputFile | ByteSource;
  /** A refutation of either encoding, or a model. */
  certificate: InputFile | ByteSource;
  /** Which encoding the certificate is of. By default the certificate tells. */
  encoding?: EncodingFormat;
}

export function assertEncodingFormat(format: EncodingFormat | undefined): void {
  if (format === undefined || ENCODING_FORMATS.includes(format)) return;
  throw new UsageError(`there is no encoding ${quote(format)}: use ${ENCODING_FORMATS.join(" or ")}`);
}

/**
 * As `check`, but the checker makes the formula itself. The verdict's `statement` is the sentence proved, and after a
 * model its `witness` is the object found.
 *
 * @example
 * const verdict = await checkProblem({ problem: "schur:colors=2,n=4", certificate: "v 1 -2 -3 4 -5 6 7 -8 0\n" });
 * verdict.witness; // { kind: "number-coloring", colors: 2, coloring: [1, 2, 2, 1] }
 */
export function checkProblem(request: ProblemRequest): Promise<Verdict> {
  return decide(request, async (run) => {
    const pose = addProblem(run, request);
    const proof = run.add("certificate", asInputFile("certificate", request.certificate));
    const { subject, encoding } = await pose();
    const hasFormulaFile = request.formula !== undefined;
    return report(
      run,
      await checkCertificate(run, subject, { certificate: await Input.open(proof), encoding, hasFormulaFile }),
    );
  });
}

/** Lists the graph and the formula among the inputs, where there are such files. Returns what reads them. */
export function addProblem(
  run: Run,
  request: Pick<ProblemRequest, "problem" | "graph" | "formula" | "encoding">,
): () => Promise<{ subject: Subject; encoding?: EncodingFormat }> {
  const spec = parseProblem(request.problem);
  assertEncodingFormat(request.encoding);
  run.details.problem = spec.text;
  const readGraph = addGraph(run, spec, request.graph);
  const formula =
    request.formula === undefined ? undefined : run.add("formula", asInputFile("formula", request.formula));
  return async () => {
    const subject = await Subject.of(run, spec, await readGraph());
    if (!formula) return { subject, encoding: request.encoding };
    return { subject, encoding: await matchEncoding(run, subject, await Input.open(formula), request.encoding) };
  };
}
