// A proof system is one calculus: its formats, how to tell them, and its checkers. A wrong guess at a certificate's
// format can only refuse an honest proof, since every step is checked whichever format is chosen.
import type { ParsedFormula } from "../../trusted/checkers/formula.ts";
import type { ClausalAdvice } from "../../trusted/clausal/advice.ts";
import type { Input } from "../../trusted/input/input.ts";
import type { FormulaFormat } from "../../trusted/options.ts";
import type { Run } from "../../trusted/run.ts";
import type { Theorem } from "../../trusted/theorem.ts";

export interface Format {
  /** As `--format` and verdicts give it. */
  name: string;
  /** As people write it. */
  title: string;
  /** A file's ending only breaks ties, and pairs files in a directory. */
  endings: readonly string[];
}

/** Every system also takes a model, in its own notation. */
export const MODEL = { name: "model", title: "a model", endings: ["sol"] } as const satisfies Format;

/** What is known of a certificate's format before its content is looked at. */
export interface FormatClues {
  /** What its name suggests. */
  named?: string;
  /** What the caller demands. */
  forced?: string;
}

export interface Certificate {
  input: Input;
  clues: FormatClues;
  /** Opened once the certificate is read to its end. */
  outputFormula?: () => Promise<Input>;
}

export type Checker = (
  run: Run,
  formula: ParsedFormula,
  certificate: Certificate,
  advice: ClausalAdvice,
) => Promise<Theorem>;

export interface ProofSystem {
  formats: readonly Format[];
  /** The endings of related formats that we do not read. A gate must not pass over such files. */
  unsupportedEndings: readonly string[];
  formulas: readonly FormulaFormat[];
  /** Whether a certificate is for this system, where the formula would suit several. */
  detect(certificate: Input, clues: FormatClues): boolean;
  /** Whether a file that was given as a formula is plainly a certificate. `content` is its start, without comments. */
  isMistakenForFormula(file: Input, content: string): boolean;
  fast: Checker;
  proved?: Checker;
}
