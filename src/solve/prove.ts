// Runs a solver, and checks what it writes while it writes it.

import type { CertificateFormat } from "../advice/systems/index.ts";
import { decideWith } from "../claim/check.ts";
import { checkpoint } from "../claim/checkpoint.ts";
import type { Bytes, Subject } from "../claim/claim.ts";
import type { ClaimOptions } from "../claim/options.ts";
import { assertOptions } from "../claim/options.ts";
import { Failure } from "../trusted/failure.ts";
import type { Run } from "../trusted/run.ts";
import type { Theorem } from "../trusted/theorem.ts";
import { factsOf } from "../trusted/theorem.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import { adaptFormula } from "./adapt.ts";
import { SolverCertificate } from "./certificate.ts";
import { assertKeepable, CertificateStore, type KeepTarget } from "./certificate-store.ts";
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
  /** Where to store the certificate, if it is verified or rejected. A name in `.gz` is compressed. */
  keep?: string;
  /** Called as the solver starts, with its path and the format that it is asked for. */
  onSolver?: (path: string, format: CertificateFormat | undefined) => void;
}

/** A file from disk is named by its path. */
function namesIn(about: Subject<Bytes>): (string | undefined)[] {
  return Object.values(about).map((file) =>
    typeof file === "object" && "name" in file ? String(file.name) : undefined,
  );
}

async function helpOf(run: Run, processes: SolverProcesses, { path }: SolverCommand): Promise<string> {
  let help = "";
  const child = processes.start(path, ["--help"], (text) => {
    if (help.length < LONGEST_HELP) help += text;
  });
  await run.waitFor(child.exited);
  return help;
}

function withCause(failure: Failure, whyNoProof: string | undefined): Failure {
  const { status, detail } = failure;
  if (detail.code !== "empty-certificate" || whyNoProof === undefined) return failure;
  return new Failure(status, { ...detail, message: `the solver has answered, but wrote no proof; ${whyNoProof}` });
}

/** The proof is checked first. If it proves nothing and the solver has printed a model, that is checked instead. */
async function solve(
  run: Run,
  checkCertificate: TaskChecker,
  certificate: SolverCertificate,
  { name, invocation, start }: { name: string; invocation: Invocation; start: () => SolverRun },
): Promise<Theorem> {
  const { format, whyNoProof } = invocation;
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
      if (answer === "unsat" || answer === "optimum") throw withCause(error, whyNoProof);
      if (!(log.hasModel || NOTHING_PROVED.includes(error.detail.code))) throw error;
      undo();
      return checkCertificate(() => certificate.open(`${name}.sol`, log.model));
    });
    await certificate.finish();
    await solver?.confirm(factsOf(theorem).conclusion);
    await certificate.keep();
    return theorem;
  } catch (error) {
    if (!(error instanceof Failure && error.status === "rejected")) throw error;
    throw await certificate.keepRejected(error, () => solver?.stop());
  } finally {
    solver?.stop();
  }
}

/** The option `format` says what the solver is to write. */
export async function proveBySolver(
  about: Subject<Bytes>,
  request: Omit<SolverOptions, "keep"> & ClaimOptions & { keep?: KeepTarget },
): Promise<Verdict> {
  assertOptions(request);
  const { keep } = request;
  if (keep !== undefined) assertKeepable(keep, namesIn(about));
  const named = request.solver === undefined ? undefined : parseCommand(request.solver);
  return decideWith({ ...request, format: undefined }, async (run) => {
    const task = await taskOf(run, about);
    const command = named ?? findSolver(task.formats, request.format);
    const format = task.formats.find((format) => format === nativeFormat(command)) ?? task.formats[0];
    const processes = new SolverProcesses();
    const store = keep === undefined ? undefined : new CertificateStore(keep, processes.path("kept"));
    try {
      const invocation = await invocationOf(command, format, request.format, () => helpOf(run, processes, command));
      const formula = processes.path(FORMULA_FILES[format]);
      const checkCertificate = await task.writeTo(formula, format);
      const start = (): SolverRun => {
        request.onSolver?.(command.path, invocation.format);
        const adapted = adaptFormula(formula, format, run.stats, nativeFormat(command) === "opb");
        return new SolverRun(run, processes, command, invocation, adapted);
      };
      const certificate = new SolverCertificate(run, store);
      return await solve(run, checkCertificate, certificate, { name: command.name, invocation, start });
    } finally {
      store?.discard();
      await processes.close();
    }
  });
}
