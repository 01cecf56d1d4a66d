import { checkPair } from "../claim/pair.ts";
import { decide } from "../trusted/decide.ts";
import { Input } from "../trusted/input/input.ts";
import { asInputFile } from "../trusted/input/source.ts";
import type { ByteSource, CheckOptions, InputFile } from "../trusted/options.ts";
import type { InputRole, Verdict } from "../trusted/verdict/types.ts";

/** The files are read once each, in the order listed here. Any may be compressed. */
export interface CheckRequest extends CheckOptions {
  /** DIMACS, OPB or WCNF. */
  formula: InputFile | ByteSource;
  /** LRAT, DRAT, GRIT, VeriPB or a model. */
  certificate: InputFile | ByteSource;
  /** The formula that a VeriPB proof's `output` section speaks of. */
  outputFormula?: InputFile | ByteSource;
}

/**
 * Checks a certificate against a formula. Whatever the files hold, it resolves to a verdict. It rejects only for a
 * request that has no meaning (`UsageError`), a stream that fails, or an abort.
 *
 * @example
 * const verdict = await check({ formula: "p cnf 1 2\n1 0\n-1 0\n", certificate: "3 0 1 2 0\n", expect: "unsat" });
 * if (verdict.status !== "verified") throw new Error(verdict.error.message);
 */
export function check(request: CheckRequest): Promise<Verdict> {
  return decide(request, async (run) => {
    const opener = (role: InputRole, file: InputFile | ByteSource): (() => Promise<Input>) => {
      const source = run.add(role, asInputFile(role, file));
      return () => Input.open(source);
    };
    const formula = opener("formula", request.formula);
    const certificate = opener("certificate", request.certificate);
    const outputFormula =
      request.outputFormula === undefined ? undefined : opener("output-formula", request.outputFormula);
    return (await checkPair(run, { formula: await formula(), certificate, outputFormula })).conclusion;
  });
}
