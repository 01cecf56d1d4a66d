import { type ChildProcess, spawn } from "node:child_process";
import { messageOf } from "../trusted/failure.ts";

const IS_WINDOWS = process.platform === "win32";

/** How a process ended: by an exit code, or else by `mishap`, which ends the sentence "the solver ...". */
export type Ending = { code: number; mishap?: undefined } | { code?: undefined; mishap: string };

/** A program in a process group of its own, so that whatever it starts ends with it. */
export class Child {
  /** Settles once the process is gone and its output is read. */
  readonly ending: Promise<Ending>;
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
    this.ending = new Promise((resolve) => {
      child.on("error", (error) => resolve({ mishap: `could not be started (${messageOf(error)})` }));
      child.on("close", (code, signal) => resolve(code === null ? { mishap: `was ended by ${signal}` } : { code }));
    });
  }

  /** What `process.kill` takes to end the group. */
  get target(): number | undefined {
    const { pid } = this.#process;
    return pid === undefined || IS_WINDOWS ? pid : -pid;
  }

  /** `ending` follows at once. */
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
      // Nothing was left of it.
    }
  }
}
