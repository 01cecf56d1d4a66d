// What there is to solve: a formula file, or a built-in problem.

import { openFormula } from "../advice/open-input.ts";
import type { Bytes, ProblemSubject, Subject } from "../claim/claim.ts";
import { addFile, provePair } from "../claim/pair.ts";
import { addProblem, PosedProblem } from "../claim/posed-problem.ts";
import { proveByCertificate } from "../claim/problem-certificate.ts";
import { FileError, openFile } from "../hosts/node/files.ts";
import { OutputFile } from "../hosts/node/output-file.ts";
import { rejected } from "../trusted/failure.ts";
import { detectFormulaFormat } from "../trusted/input/formula-format.ts";
import type { Input } from "../trusted/input/input.ts";
import { copyOut } from "../trusted/input/second-reading.ts";
import type { FormulaFormat } from "../trusted/options.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";

export interface SolverTask {
  /** What the solver may be given, the default first. */
  formats: FormulaFormat[];
  /** Writes the formula for the solver, and returns the function that checks a certificate for it. */
  writeTo(path: string, format: FormulaFormat): Promise<TaskChecker>;
}

/** Checks a certificate for the task. It may be called again after a failure. */
export type TaskChecker = (certificate: () => Promise<Input>) => Promise<Theorem>;

/** Runs `fill` on a new file, which appears only once it is whole. */
async function writeFile<T>(path: string, fill: (file: OutputFile) => Promise<T>): Promise<T> {
  const file = new OutputFile(path);
  try {
    const result = await fill(file);
    file.keep();
    return result;
  } finally {
    file.discard();
  }
}

/** A copy that is gone gives no bytes, and so counts as changed. */
async function* readCopy(path: string): AsyncIterable<Uint8Array> {
  try {
    yield* openFile(path).data;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
  }
}

/** The solver gets a plain copy, so the file may be compressed or a pipe, and is read only once. */
async function formulaTask(run: Run, file: Bytes): Promise<SolverTask> {
  const original = await openFormula(addFile(run, "formula", file));
  const format = detectFormulaFormat(original);
  original.record.format = format;
  return {
    formats: [format],
    async writeTo(path) {
      const reopen = await writeFile(path, (copy) => copyOut(run, original, (chunk) => copy.write(chunk)));
      const changed = rejected("solver-contradiction", "the solver changed its copy of the formula");
      return async (certificate) => provePair(run, await reopen(readCopy(path), changed), certificate);
    },
  };
}

async function problemTask(run: Run, about: ProblemSubject<Bytes>): Promise<SolverTask> {
  const { instance, encoding: only } = await addProblem(run, about)();
  return {
    formats: only === undefined ? ["dimacs", "opb"] : [only === "cnf" ? "dimacs" : "opb"],
    async writeTo(path, format) {
      const problem = new PosedProblem(run, instance, format === "dimacs" ? "cnf" : "opb");
      const formula = await instance.openEncoding(format === "dimacs" ? "cnf" : "opb");
      await writeFile(path, async (copy) => {
        for (let chunk = await formula.read(); chunk; chunk = await formula.read()) copy.write(chunk);
      });
      return async (open) => proveByCertificate(run, problem, await open());
    },
  };
}

export function taskOf(run: Run, about: Subject<Bytes>): Promise<SolverTask> {
  return "problem" in about ? problemTask(run, about) : formulaTask(run, about.formula);
}
