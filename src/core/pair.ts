// Takes a formula and its certificate to the checker for their formats.
import { ClausalChecker } from "./clausal/checker.ts";
import { UsageError, undecided } from "./failure.ts";
import { detectFormulaFormat, isVeripb } from "./formula-format.ts";
import type { Input } from "./input/input.ts";
import type { Run } from "./run.ts";
import { assertPinnedFormula } from "./verdict/decide.ts";
import type { Conclusion } from "./verdict/types.ts";

/** Each file is opened only once the one before it is read to its end, so they may share one stream. */
export interface Pair {
  formula: Input;
  certificate(): Promise<Input>;
  outputFormula?: () => Promise<Input>;
}

export interface Established {
  conclusion: Conclusion;
  /** After `sat`: the model's value of DIMACS variable n, or of the OPB variable `xn`. */
  valueOf(variable: number): boolean | undefined;
}

/** Returns only what the certificate proves; throws a `Failure` otherwise. */
export async function checkPair(run: Run, pair: Pair): Promise<Established> {
  if (detectFormulaFormat(pair.formula) !== "dimacs" || run.options.engine === "proved") {
    throw undecided("unsupported", "not supported");
  }
  const checker = await ClausalChecker.create(run);
  Object.assign(run.stats, await checker.readFormula(pair.formula));
  assertPinnedFormula(run);
  const certificate = await pair.certificate();
  if (isVeripb(certificate)) throw undecided("unsupported", "not supported");
  if (pair.outputFormula) throw new UsageError("only a VeriPB proof has an output formula");
  const kind = await checker.checkCertificate(certificate);
  return { conclusion: { kind }, valueOf: (variable) => checker.valueOf(variable) };
}
