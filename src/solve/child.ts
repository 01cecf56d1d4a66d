import { type ChildProcess, spawn } from "node:child_process";
import { messageOf } from "../trusted/failure.ts";

const IS_WINDOWS = process.platform === "win32";

/**
 * How a process ended: with an exit code, or else with `abnormalEnd`, which completes the sentence "the solver ...".
 */
export type ProcessExit = { code: number; abnormalEnd?: undefined } | { code?: undefined; abnormalEnd: string };

/** A program in a process group of its own, so that whatever it starts ends with it. */
export class Child {
  /** Settles once the process is gone and its output is read. */
  readonly exited: Promise<ProcessExit>;
  readonly #process: ChildProcess;
  #isGone = false;

  constructor(path: string, args: string[], onOutput: (text: string, stream: "stdout" | "stderr") => void) {
    const child = spawn(path, args, { stdio: ["ignore", "pipe", "pipe"], detached: !IS_WINDOWS, windowsHide: true });
    this.#process = child;
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream]?.setEncoding("utf8").on("data", (text: string) => onOutput(text, stream));
    }
    // Its own children would hold the pipes open.
    child.on("exit", () => this.#killGroup());
    this.exited = new Promise((resolve) => {
      child.on("error", (error) => resolve({ abnormalEnd: `could not be started (${messageOf(error)})` }));
      child.on("close", (code, signal) =>
        resolve(code === null ? { abnormalEnd: `was ended by ${signal}` } : { code }),
      );
    });
  }

  /** What `process.kill` takes to end the group. */
  get target(): number | undefined {
    const { pid } = this.#process;
    return pid === undefined || IS_WINDOWS ? pid : -pid;
  }

  /** Also closes the output pipes, so that `exited` settles without waiting for them. */
  kill(): void {
    this.#killGroup();
    this.#process.stdout?.destroy();
    this.#process.stderr?.destroy();
  }

  /** Only once, since the id of a group that is gone may be given to another. */
  #killGroup(): void {
    if (this.#isGone || this.target === undefined) return;
    this.#isGone = true;
    try {
      process.kill(this.target, "SIGKILL");
    } catch {
      // The group had already ended.
    }
  }
}
