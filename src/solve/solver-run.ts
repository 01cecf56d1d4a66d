import { meetsExpectation } from "../trusted/expectation.ts";
import { type Failure, rejected, undecided } from "../trusted/failure.ts";
import type { Run } from "../trusted/run.ts";
import { describeConclusion } from "../trusted/verdict/describe.ts";
import type { Conclusion } from "../trusted/verdict/types.ts";
import type { Child } from "./child.ts";
import type { SolverCommand } from "./command.ts";
import type { Invocation } from "./known-solvers.ts";
import { type Answer, SolverLog } from "./log.ts";
import { openProofChannel, type ProofChannel } from "./proof-pipe.ts";
import type { SolverProcesses } from "./solver-processes.ts";

/** The competitions' exit codes. Any other but 0 is a crash. */
const ANSWERS_BY_CODE: Record<number, Answer> = { 10: "sat", 20: "unsat", 30: "optimum" };

type Verifiable = Exclude<Answer, "unknown">;

/** Whether a conclusion proves what the solver has answered. */
function provesAnswer(conclusion: Conclusion, answer: Verifiable): boolean {
  const { kind } = conclusion;
  if (answer === "optimum") return meetsExpectation(conclusion, "optimal");
  const isNumber = (bound: string): boolean => !bound.endsWith("INF");
  if (answer === "sat") {
    if (kind === "enumeration") return conclusion.count !== "0";
    return kind === "bounds" ? isNumber(conclusion.lower) && isNumber(conclusion.upper) : kind === "sat";
  }
  if (kind === "enumeration") return conclusion.complete && conclusion.count === "0";
  return kind === "bounds" ? conclusion.lower === conclusion.upper && !isNumber(conclusion.lower) : kind === "unsat";
}

/** A solver at work. Nothing that it says is believed: its answer can only keep a verdict from being `verified`. */
export class SolverRun {
  readonly log: SolverLog;
  readonly #run: Run;
  readonly #name: string;
  readonly #child: Child;
  readonly #channel: ProofChannel;
  #overflow: unknown;

  constructor(run: Run, processes: SolverProcesses, command: SolverCommand, invocation: Invocation, formula: string) {
    this.log = new SolverLog(run);
    this.#run = run;
    this.#name = command.name;
    const proof = processes.path("proof");
    this.#channel = openProofChannel(proof);
    this.#child = processes.start(command.path, invocation.args(formula, proof), (text, stream) => {
      try {
        this.log.take(text, stream);
      } catch (error) {
        this.#overflow = error;
        this.#child.kill();
      }
    });
    void this.#child.exited.then(() => this.#channel.solverEnded());
  }

  /** Ends when the solver has. */
  proof(): AsyncIterable<Uint8Array> {
    return this.#channel.chunks();
  }

  stop(): void {
    this.#child.kill();
    this.#channel.close();
  }

  /** Waits for the solver's end. Throws a `Failure` if that was a crash, or if it gave up or answered both ways. */
  async answer(): Promise<Verifiable | undefined> {
    const { code, abnormalEnd } = await this.#run.waitFor(this.#child.exited);
    if (this.#overflow) throw this.#overflow;
    const { log } = this;
    log.endLine();
    if (code === undefined || (code !== 0 && !ANSWERS_BY_CODE[code])) {
      throw undecided(
        "solver-failed",
        `${this.#name} ${abnormalEnd ?? `failed with exit code ${code}`}${log.errorSuffix}`,
      );
    }
    if (code !== 0) log.answers.add(ANSWERS_BY_CODE[code]);
    if (log.answers.has("unknown")) throw this.gaveUp();
    if (log.answers.has("unsat") && log.answers.size > 1) {
      throw rejected("solver-contradiction", `${this.#name} answered both SAT and UNSAT`);
    }
    return (["optimum", "sat", "unsat"] as const).find((answer) => log.answers.has(answer));
  }

  gaveUp(): Failure {
    return undecided("solver-gave-up", `${this.#name} ended without an answer${this.log.errorSuffix}`);
  }

  /** Throws unless the solver has ended well, and its certificate proves whatever it has answered. */
  async confirm(conclusion: Conclusion): Promise<void> {
    const answer = await this.answer();
    if (answer === undefined || provesAnswer(conclusion, answer)) return;
    const but = `but its certificate proves that ${describeConclusion(conclusion)}`;
    throw rejected("solver-contradiction", `${this.#name} answered ${answer.toUpperCase()}, ${but}`);
  }
}
