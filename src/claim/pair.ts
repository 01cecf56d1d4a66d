// Takes a formula and its certificate to the checker for their formats.
import { pastChatter } from "../advice/systems/clausal.ts";
import { ClausalChecker } from "../trusted/clausal/checker.ts";
import type { ClausalJudge } from "../trusted/clausal/judge.ts";
import { assertPinnedFormula } from "../trusted/decide.ts";
import { UsageError } from "../trusted/failure.ts";
import { detectFormulaFormat, isPseudoBooleanSolution, isVeripb } from "../trusted/input/formula-format.ts";
import type { Input } from "../trusted/input/input.ts";
import type { Run } from "../trusted/run.ts";
import type { Conclusion } from "../trusted/verdict/types.ts";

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

/** A CNF formula that has been read to its end, and its certificate, opened but unread. */
export interface LoadedCnf {
  format: "dimacs";
  checker: ClausalChecker;
  /** The formula's text, under the proved engine, whose own parser reads it again. */
  text: Uint8Array[] | undefined;
  certificate: Input;
}

/** How far a pair has been read when it turns out to need cutting planes. */
export type PseudoBooleanStart = { format: "opb" | "wcnf" } | LoadedCnf;

/** Returns only what the certificate proves; throws a `Failure` otherwise. */
export async function checkPair(run: Run, pair: Pair): Promise<Established> {
  const format = detectFormulaFormat(pair.formula);
  const start = format === "dimacs" ? await loadCnf(run, pair) : { format };
  if (start.format === "dimacs" && !needsCuttingPlanes(run, start.certificate)) {
    if (pair.outputFormula) throw new UsageError("only a VeriPB proof has an output formula");
    return checkClausal(run, start);
  }
  if (run.options.onLrat) throw new UsageError("only DRAT is turned into LRAT, and this is no DRAT proof");
  return (await import("../trusted/checkers/veripb.ts")).checkPseudoBoolean(run, pair, start);
}

async function loadCnf(run: Run, pair: Pair): Promise<LoadedCnf> {
  const text = run.options.engine === "proved" ? pair.formula.keepCopy() : undefined;
  const checker = await ClausalChecker.create(run);
  Object.assign(run.stats, await checker.readFormula(pair.formula));
  assertPinnedFormula(run);
  const certificate = await pair.certificate();
  await pastChatter(certificate);
  return { format: "dimacs", checker, text, certificate };
}

function needsCuttingPlanes({ options: { format } }: Run, certificate: Input): boolean {
  if (format === "model") return isPseudoBooleanSolution(certificate);
  return format ? format === "veripb" : isVeripb(certificate) || isPseudoBooleanSolution(certificate);
}

async function checkClausal(run: Run, { checker, text, certificate }: LoadedCnf): Promise<Established> {
  const judge = text && (await provedJudge(run, text));
  const kind = await checker.checkCertificate(certificate, judge?.takeSteps, true);
  judge?.confirm(kind);
  return { conclusion: { kind }, valueOf: (variable) => checker.valueOf(variable) };
}

/** Uses up `text`. */
async function provedJudge(run: Run, text: Uint8Array[]): Promise<ClausalJudge> {
  const judge = (await import("../trusted/proved/clausal-formula.ts")).createClausalJudge(run);
  text.reverse();
  for (let chunk = text.pop(); chunk; chunk = text.pop()) {
    judge.readFormula(chunk);
    run.release(chunk.length);
    await run.yieldIfDue();
  }
  judge.endFormula();
  return judge;
}
