// Takes each pair that needs cutting planes to its readers and its checker.

import type { ProvedCheck } from "../../advice/proved-veripb/adviser.ts";
import type { Established, Pair, PseudoBooleanStart } from "../../claim/pair.ts";
import { ClausalChecker } from "../clausal/checker.ts";
import { assertPinnedFormula } from "../decide.ts";
import { Failure, rejected, UsageError } from "../failure.ts";
import { certificateFormatNamed } from "../input/file-names.ts";
import { detectFormulaFormat, isVeripb } from "../input/formula-format.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import { latin1 } from "../text.ts";
import type { Conclusion } from "../verdict/types.ts";
import { checkProof, checkSolution, type Formula, formulaFromClauses, readFormula } from "../veripb/index.ts";

async function takeClauses(run: Run, checker: ClausalChecker, sibling?: Formula): Promise<Formula> {
  const formula = await formulaFromClauses(run, checker.clauses(), sibling);
  checker.release();
  return formula;
}

async function readOutputFormula(run: Run, input: Input, sibling: Formula): Promise<Formula> {
  const detected = detectFormulaFormat(input);
  // A WCNF file of soft clauses alone has no mark of its own.
  const isCnf = detected === "dimacs" && (sibling.format === "dimacs" || /^\s*p\s+cnf/m.test(latin1(input.prefix)));
  const format = detected === "dimacs" && !isCnf ? sibling.format : detected;
  if (format !== "dimacs") return readFormula(run, input, format, sibling);
  const checker = await ClausalChecker.create(run);
  await checker.readFormula(input);
  return takeClauses(run, checker, sibling);
}

/** Fails where the file is plainly something else. */
function isProof({ options: { format } }: Run, formula: Formula, certificate: Input): boolean {
  if (format === "veripb" || format === "model") return format === "veripb";
  if (!format && isVeripb(certificate)) return true;
  const place = { input: certificate.name };
  const text = latin1(certificate.prefix).replace(/^[ \t]*c(?:[ \t][^\n]*)?\r?\n/gm, "");
  if (!format && /^[ \t]*v[ \t]/m.test(text) && !text.includes("\0")) return false;
  if (/^\s*(?:\* #variable=|(?:min|max|preserved):|p\s+w?cnf\s|[-+]?\d+\s+~?[a-zA-Z_][^\n]*[<>]?=)/.test(text)) {
    throw rejected(
      "swapped-arguments",
      "this is a formula, not a certificate: give the formula first, then its proof",
      place,
    );
  }
  if (format || /^\s*(?:-?\d|d\s)|^[ad][^\0]*\0/.test(text)) {
    const message = `a clausal proof (LRAT, DRAT or GRIT) is for a CNF formula, but this formula is ${formula.format.toUpperCase()}`;
    throw rejected("format-mismatch", `${message}: give a VeriPB proof, or the CNF that the solver read`, place);
  }
  return certificateFormatNamed(certificate.name) === "veripb" || /^\s*pseudo/i.test(text);
}

async function startProved(run: Run, formula: Formula, text: Uint8Array[], input: string): Promise<ProvedCheck> {
  try {
    return await (await import("../../advice/proved-veripb/adviser.ts")).startProvedCheck(run, formula, text);
  } catch (error) {
    throw error instanceof Failure ? error.at({ input }) : error;
  }
}

export async function checkPseudoBoolean(run: Run, pair: Pair, start: PseudoBooleanStart): Promise<Established> {
  const isCnf = start.format === "dimacs";
  const isProved = run.options.engine === "proved";
  const text = isCnf ? (start.text ?? []) : isProved ? pair.formula.keepCopy() : [];
  const formula = isCnf ? await takeClauses(run, start.checker) : await readFormula(run, pair.formula, start.format);
  if (!isCnf) Object.assign(run.stats, { variables: formula.variables.count, constraints: formula.size });
  assertPinnedFormula(run);
  const proved = isProved ? await startProved(run, formula, text, pair.formula.name) : undefined;
  const certificate = isCnf ? start.certificate : await pair.certificate();
  const establish = (conclusion: Conclusion): Established => {
    proved?.confirm(conclusion);
    return { conclusion, valueOf: (variable) => formula.valueOf(`x${variable}`) };
  };
  const { outputFormula: openOutput } = pair;
  if (!isProof(run, formula, certificate)) {
    if (openOutput) throw new UsageError("only a VeriPB proof has an output formula");
    return establish(await checkSolution(run, formula, certificate));
  }
  const outputFormula = openOutput && (async () => readOutputFormula(run, await openOutput(), formula));
  return establish(await checkProof(run, formula, certificate, { outputFormula, observer: proved?.observer }));
}
