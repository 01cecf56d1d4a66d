// Runs a solver, and checks what it writes while it writes it.

import { existsSync, statSync } from "node:fs";
import type { CertificateFormat } from "../advice/systems/index.ts";
import { decideWith } from "../claim/check.ts";
import { checkpoint } from "../claim/checkpoint.ts";
import type { Bytes, Subject } from "../claim/claim.ts";
import type { ClaimOptions } from "../claim/options.ts";
import { assertOptions } from "../claim/options.ts";
import { assertNoOverwrite, assertWritable } from "../hosts/node/output-file.ts";
import { Failure, UsageError } from "../trusted/failure.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";
import { factsOf } from "../trusted/theorem.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { adaptFormula } from "./adapt.ts";
import { SolverCertificate } from "./certificate.ts";
import { parseCommand, type SolverCommand } from "./command.ts";
import { findSolver, type Invocation, invocationOf, nativeFormat } from "./known-solvers.ts";
import { SolverProcesses } from "./solver-processes.ts";
import { SolverRun } from "./solver-run.ts";
import type { TaskChecker } from "./task.ts";
import { taskOf } from "./task.ts";

const LONGEST_HELP = 1 << 20;
/** The codes of a proof that has no fault but that it stops short. */
const NOTHING_PROVED = ["empty-certificate", "no-empty-clause"];
const FORMULA_FILES = { dimacs: "formula.cnf", opb: "formula.opb", wcnf: "formula.wcnf" };

export interface SolverOptions {
  /** A command line. By default, a known solver on PATH. */
  solver?: string;
  /** Where to store the certificate, if it is verified. */
  keep?: string;
  /** Called as the solver starts, with its path and the format that it is asked for. */
  onSolver?: (path: string, format: CertificateFormat | undefined) => void;
}

function assertKeepable(keep: string, about: Subject<Bytes>): void {
  if (/\.(gz|xz|zstd?|bz2)$/i.test(keep))
    throw new UsageError("--keep stores the solver's own bytes: compress the file afterwards");
  if (keep === "-" || (existsSync(keep) && !statSync(keep).isFile()))
    throw new UsageError("--keep takes a regular file");
  // A file from disk is named by its path.
  const names = Object.values(about).map((file) =>
    typeof file === "object" && "name" in file ? String(file.name) : undefined,
  );
  assertNoOverwrite({ "--keep": keep }, names);
  assertWritable(keep);
}

async function helpOf(run: Run, processes: SolverProcesses, { path }: SolverCommand): Promise<string> {
  let help = "";
  const child = processes.start(path, ["--help"], (text) => {
    if (help.length < LONGEST_HELP) help += text;
  });
  await run.waitFor(child.exited);
  return help;
}

/** The proof is checked first. If it proves nothing and the solver has printed a model, that is checked instead. */
async function solve(
  run: Run,
  checkCertificate: TaskChecker,
  certificate: SolverCertificate,
  { name, format, start }: { name: string; format: Invocation["format"]; start: () => SolverRun },
): Promise<Theorem> {
  let solver: SolverRun | undefined;
  const undo = checkpoint(run);
  try {
    const theorem = await checkCertificate(() => {
      solver = start();
      return certificate.open(`${name}.${format === "model" ? "sol" : (format ?? "proof")}`, solver.proof());
    }).catch(async (error: unknown) => {
      // A fault inside the proof is final. One at its end may only mean that the solver crashed, gave up or found a
      // model.
      if (!(error instanceof Failure && solver && certificate.isReadToEnd)) throw error;
      const answer = await solver.answer();
      const { log } = solver;
      if (answer === undefined && !log.hasModel && NOTHING_PROVED.includes(error.detail.code)) throw solver.gaveUp();
      // A model cannot prove either of these answers, so the proof's failure stands.
      if (answer === "unsat" || answer === "optimum") throw error;
      if (!(log.hasModel || NOTHING_PROVED.includes(error.detail.code))) throw error;
      undo();
      return checkCertificate(() => certificate.open(`${name}.sol`, log.model));
    });
    await certificate.finish();
    await solver?.confirm(factsOf(theorem).conclusion);
    return theorem;
  } finally {
    solver?.stop();
  }
}

/** The option `format` says what the solver is to write. */
export async function proveBySolver(about: Subject<Bytes>, request: SolverOptions & ClaimOptions): Promise<Verdict> {
  assertOptions(request);
  const { keep } = request;
  if (keep !== undefined) assertKeepable(keep, about);
  const named = request.solver === undefined ? undefined : parseCommand(request.solver);
  let certificate: SolverCertificate | undefined;
  try {
    const verdict = await decideWith({ ...request, format: undefined }, async (run) => {
      const task = await taskOf(run, about);
      const command = named ?? findSolver(task.formats, request.format);
      const format = task.formats.find((format) => format === nativeFormat(command)) ?? task.formats[0];
      const processes = new SolverProcesses();
      try {
        const invocation = await invocationOf(command, format, request.format, () => helpOf(run, processes, command));
        const formula = processes.path(FORMULA_FILES[format]);
        const checkCertificate = await task.writeTo(formula, format);
        const start = (): SolverRun => {
          request.onSolver?.(command.path, invocation.format);
          const adapted = adaptFormula(formula, format, run.stats, nativeFormat(command) === "opb");
          return new SolverRun(run, processes, command, invocation, adapted);
        };
        certificate = new SolverCertificate(run, keep);
        return await solve(run, checkCertificate, certificate, {
          name: command.name,
          format: invocation.format,
          start,
        });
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
