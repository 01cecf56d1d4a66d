// Checks one certificate against the encoding that it is meant for.
import { pastChatter } from "../advice/systems/clausal.ts";
import { Failure, undecided } from "../trusted/failure.ts";
import { checkpoint, openDerived } from "../trusted/input/derived.ts";
import { certificateFormatNamed } from "../trusted/input/file-names.ts";
import { isPseudoBooleanSolution, isVeripb } from "../trusted/input/formula-format.ts";
import type { Input } from "../trusted/input/input.ts";
import { Replay } from "../trusted/input/second-reading.ts";
import type { EncodingFormat } from "../trusted/problems/rules.ts";
import type { Run } from "../trusted/run.ts";
import type { Finding, Subject } from "../trusted/statements/instance.ts";
import { latin1 } from "../trusted/text.ts";
import { checkPair, type Established } from "./pair.ts";

export interface Certified {
  certificate: Input;
  /** Where the caller or a formula file has settled it. */
  encoding?: EncodingFormat;
  /** A formula file that has been found equal to the encoding is listed in its place. */
  hasFormulaFile?: boolean;
}

/** The encodings that a certificate may be of, the likelier first. */
function candidates(run: Run, { problem }: Subject, certificate: Input): EncodingFormat[] {
  const { format } = run.options;
  if (!(format ? format === "veripb" : isVeripb(certificate))) {
    return [(format ?? "model") === "model" && isPseudoBooleanSolution(certificate) ? "opb" : "cnf"];
  }
  const declared = /^[ \t]*f[ \t]+(\d+)/m.exec(latin1(certificate.prefix))?.[1];
  const fitting = (["opb", "cnf"] as const).filter((encoding) => {
    try {
      const { constraints, equalities } = problem.size(encoding, run);
      return declared === undefined || Number(declared) === constraints + (encoding === "opb" ? equalities : 0);
    } catch (error) {
      if (error instanceof Failure) return false;
      throw error;
    }
  });
  return fitting.length > 0 ? fitting : ["opb"];
}

function mayBeModel({ options: { format } }: Run, { name, prefix }: Input): boolean {
  if (format) return format === "model";
  return certificateFormatNamed(name) === "model" || /^[ \t]*(?:v|SAT)\s/m.test(latin1(prefix));
}

/** Returns only what the certificate proves of the problem; throws a `Failure` otherwise. */
export async function checkCertificate(run: Run, subject: Subject, certified: Certified): Promise<Finding> {
  const { certificate, encoding, hasFormulaFile } = certified;
  const against = async (format: EncodingFormat, open: () => Promise<Input>): Promise<Finding> => {
    const use = (formula: Input): Promise<Established> => checkPair(run, { formula, certificate: open });
    const established = await (hasFormulaFile
      ? use(await subject.encoding(format))
      : subject.asFormula(format, use, certificate.record));
    if (established.conclusion.kind === "sat" && isVeripb(certificate) && established.valueOf(1) === undefined) {
      throw undecided(
        "unsupported",
        "the proof solves only what it has turned the formula into: give a model of the formula",
      );
    }
    return subject.find(established);
  };
  // A solver's log may fill the prefix with comments before its model shows which encoding it is of.
  if (!isVeripb(certificate)) await pastChatter(certificate);
  const [first, second] = encoding ? [encoding] : candidates(run, subject, certificate);
  try {
    if (!second && !mayBeModel(run, certificate)) return await against(first, async () => certificate);
    const replay = new Replay(run, certificate);
    const undo = checkpoint(run);
    try {
      return await replay.read((open) => against(first, open));
    } catch (error) {
      if (!(error instanceof Failure) || error.status !== "rejected" || !replay.canRestart) throw error;
      undo();
      // Either encoding has a model exactly when the object exists, so a proof may be of whichever it fits.
      if (second)
        return await replay.read((open) => against(second, open)).catch((other) => throwFurther(error, other));
      if (certificate.record.format !== "model") throw error;
      return await replay.read((open) => judgeAlone(run, subject, certified, first, open, error));
    }
  } catch (error) {
    throw error instanceof Failure && error.detail.input === undefined ? error.at({ input: certificate.name }) : error;
  }
}

/** Of two failures of one proof, the later is that of the encoding which it was meant for. */
function throwFurther(first: Failure, second: unknown): never {
  const isFurther = !(second instanceof Failure) || second.status !== "rejected";
  throw isFurther || (second.detail.line ?? 0) > (first.detail.line ?? 0) ? second : first;
}

/**
 * For a model that does not satisfy the encoding. The direct check says in the problem's terms what is wrong with it.
 * If nothing is, and the model only leaves variables open, such as a counter's, then the object is its own proof.
 */
async function judgeAlone(
  run: Run,
  subject: Subject,
  { certificate, hasFormulaFile }: Certified,
  format: EncodingFormat,
  open: () => Promise<Input>,
  failure: Failure,
): Promise<Finding> {
  if (!/-not-satisfied$/.test(failure.detail.code)) throw failure;
  const { variables } = subject.problem.size(format, run);
  const formula = await openDerived(run, "formula", { name: "no constraints", data: `p cnf ${variables} 0\n` });
  const established = await checkPair(run, { formula, certificate: open });
  const finding = subject.find(established);
  // A formula file, and the proved engine, speak of models of the formula.
  if (hasFormulaFile || run.options.engine === "proved" || isWhole(certificate, established, variables)) throw failure;
  run.warn(
    "partial-model",
    "the model leaves variables open that the encoding needs, so only the direct check has judged it",
  );
  return finding;
}

function isWhole(model: Input, { valueOf: valueIn }: Established, variables: number): boolean {
  // The pseudo-Boolean reader takes an open variable for false, so the names are counted.
  if (isPseudoBooleanSolution(model)) return new Set(latin1(model.prefix).match(/x\d+/g)).size >= variables;
  for (let variable = 1; variable <= variables; variable++) if (valueIn(variable) === undefined) return false;
  return true;
}
