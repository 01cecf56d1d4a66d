import type { Budget } from "../trusted/budget.ts";
import { printable } from "../trusted/text.ts";

export type Answer = "sat" | "unsat" | "optimum" | "unknown";

const LONGEST_REMARK = 200;
/** Each character of the model is held twice: as text, and later as a byte. */
const BYTES_PER_CHARACTER = 2;
const BYTES_PER_PIECE = 64;

function answerOf(line: string): Answer | undefined {
  const word = /^s\s+(\w+)/.exec(line)?.[1];
  if (word === undefined) return undefined;
  if (word.startsWith("UNSAT")) return "unsat";
  if (word === "OPTIMUM") return "optimum";
  return word.startsWith("SAT") ? "sat" : "unknown";
}

/** What a solver prints. Only its answers, its model and its last error message are kept. */
export class SolverLog {
  readonly answers = new Set<Answer>();
  readonly #budget: Budget;
  readonly #model: string[] = [];
  /** The start of the line being read. */
  #line = "";
  #remark = "";
  #errors = "";

  constructor(budget: Budget) {
    this.#budget = budget;
  }

  /** Throws a `Failure` if the model passes the limit on memory. */
  take(text: string, stream: "stdout" | "stderr"): void {
    if (stream === "stderr") {
      this.#errors = (this.#errors + text).slice(-4 * LONGEST_REMARK);
      return;
    }
    for (const piece of text.split(/(?<=\n)/)) {
      const held = this.#line;
      this.#line = (held + piece).slice(0, LONGEST_REMARK);
      // A model's line starts with "v" and a space. If a chunk ended between the two, the "v" has not been kept yet.
      if (/^v\s/.test(this.#line)) this.#keep(held.length === 1 ? held + piece : piece);
      if (piece.endsWith("\n")) this.endLine();
    }
  }

  endLine(): void {
    const answer = answerOf(this.#line);
    if (answer) this.answers.add(answer);
    else if (!/^(?:[cvo]\s|\s*$)/.test(this.#line)) this.#remark = this.#line;
    this.#line = "";
  }

  get hasModel(): boolean {
    return this.#model.length > 0;
  }

  /** As a file that `check` takes. */
  get model(): Uint8Array[] {
    return ["s SATISFIABLE\n", ...this.#model].map((piece) => Buffer.from(piece));
  }

  /** The solver's last error line, as text to append to a message. Empty if it printed none. */
  get errorSuffix(): string {
    const line = (this.#errors.trim().split("\n").at(-1) || this.#remark).trim();
    return line === "" ? "" : `; its last words were "${printable(line.slice(0, LONGEST_REMARK))}"`;
  }

  #keep(piece: string): void {
    this.#budget.reserve(piece.length * BYTES_PER_CHARACTER + BYTES_PER_PIECE);
    this.#model.push(piece);
  }
}
