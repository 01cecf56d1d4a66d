// Runs a solver, and checks what it writes while it writes it.

import { decide } from "../trusted/decide.ts";
import { Failure } from "../trusted/failure.ts";
import { checkpoint } from "../trusted/input/derived.ts";
import type { CertificateFormat, CheckOptions, InputFile } from "../trusted/options.ts";
import type { EncodingFormat } from "../trusted/problems/rules.ts";
import type { Run } from "../trusted/run.ts";
import type { Conclusion, Verdict } from "../trusted/verdict/types.ts";
import { adaptFormula } from "./adapt.ts";
import { Certificate } from "./certificate.ts";
import { parseCommand, type SolverCommand } from "./command.ts";
import { findSolver, type Invocation, invocationOf, nativeFormat } from "./dialects.ts";
import { SolverProcesses } from "./solver-processes.ts";
import { SolverRun } from "./solver-run.ts";
import { formulaTask, type Judge, problemTask } from "./task.ts";

const LONGEST_HELP = 1 << 20;
/** The codes of a proof that has no fault but that it stops short. */
const NOTHING_PROVED = ["empty-certificate", "no-empty-clause"];
const FORMULA_FILES = { dimacs: "formula.cnf", opb: "formula.opb", wcnf: "formula.wcnf" };

/** `format` says what the solver is to write. */
export interface ProveRequest extends CheckOptions {
  task: { formula: InputFile } | { problem: string; graph?: InputFile; encoding?: EncodingFormat };
  /** A command line. By default, a known solver on PATH. */
  solver?: string;
  /** Where to store the certificate, if it is verified. */
  keep?: string;
  onSolver?: (command: SolverCommand, format: CertificateFormat | undefined) => void;
}

async function helpOf(run: Run, processes: SolverProcesses, { path }: SolverCommand): Promise<string> {
  let help = "";
  const child = processes.start(path, ["--help"], (text) => {
    if (help.length < LONGEST_HELP) help += text;
  });
  await run.waitFor(child.ending);
  return help;
}

/** The proof has the first word. If it proves nothing and the solver has printed a model, that is checked instead. */
async function solve(
  run: Run,
  judge: Judge,
  certificate: Certificate,
  { name, format, start }: { name: string; format: Invocation["format"]; start: () => SolverRun },
): Promise<Conclusion> {
  let solver: SolverRun | undefined;
  const undo = checkpoint(run);
  try {
    const conclusion = await judge(() => {
      solver = start();
      return certificate.open(`${name}.${format === "model" ? "sol" : (format ?? "proof")}`, solver.proof());
    }).catch(async (error: unknown) => {
      // A fault in the midst of a proof stands. One at its end may come of how the solver ended.
      if (!(error instanceof Failure && solver && certificate.isReadToEnd)) throw error;
      const answer = await solver.answer();
      const { log } = solver;
      if (answer === undefined && !log.hasModel && NOTHING_PROVED.includes(error.detail.code)) throw solver.gaveUp();
      // A model shows neither of these.
      if (answer === "unsat" || answer === "optimum") throw error;
      if (!(log.hasModel || NOTHING_PROVED.includes(error.detail.code))) throw error;
      undo();
      return judge(() => certificate.open(`${name}.sol`, log.model));
    });
    await certificate.finish();
    await solver?.confirm(conclusion);
    return conclusion;
  } finally {
    solver?.stop();
  }
}

export async function prove(request: ProveRequest): Promise<Verdict> {
  const { task: given, keep } = request;
  const named = request.solver === undefined ? undefined : parseCommand(request.solver);
  let certificate: Certificate | undefined;
  try {
    const verdict = await decide({ ...request, format: undefined }, async (run) => {
      const task = await ("formula" in given
        ? formulaTask(run, given.formula)
        : problemTask(run, given.problem, given.graph, given.encoding));
      const command = named ?? findSolver(task.formats, request.format);
      const format = task.formats.find((format) => format === nativeFormat(command)) ?? task.formats[0];
      const processes = new SolverProcesses();
      try {
        const invocation = await invocationOf(command, format, request.format, () => helpOf(run, processes, command));
        const formula = processes.path(FORMULA_FILES[format]);
        const judge = await task.writeTo(formula, format);
        const start = (): SolverRun => {
          request.onSolver?.(command, invocation.format);
          const adapted = adaptFormula(formula, format, run.stats, nativeFormat(command) === "opb");
          return new SolverRun(run, processes, command, invocation, adapted);
        };
        certificate = new Certificate(run, keep);
        return await solve(run, judge, certificate, { name: command.name, format: invocation.format, start });
      } finally {
        await processes.close();
      }
    });
    if (verdict.status === "verified") certificate?.file?.keep();
    return verdict;
  } finally {
    certificate?.file?.discard();
  }
}
