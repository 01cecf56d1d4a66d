// Reads iCNF: `a literals 0` for each cube.
import { Failure, rejected, undecided } from "../failure.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import { latin1, quote } from "../text.ts";
import { CubeList } from "./cube-list.ts";

const [TAB, LINE_FEED, RETURN, SPACE, PLUS, MINUS, DIGIT_ZERO] = [0x09, 0x0a, 0x0d, 0x20, 0x2b, 0x2d, 0x30];
const LARGEST_VARIABLE = 2 ** 31 - 1;
/** No word or number that means anything is longer. */
const LONGEST_TOKEN = 64;
const WORK_PER_BYTE = 10;

/** The integer that these bytes write, or NaN. "-0" is none: it could be a literal or the end of the cube. */
function integerOf(token: Uint8Array, length: number): number {
  const start = token[0] === MINUS || token[0] === PLUS ? 1 : 0;
  let value = start < length && length < LONGEST_TOKEN ? 0 : Number.NaN;
  for (let at = start; at < length; at++) {
    const digit = token[at] - DIGIT_ZERO;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : Number.NaN;
  }
  return token[0] === MINUS ? -value || Number.NaN : value;
}

class CubeParser {
  readonly cubes: CubeList;
  line = 1;
  readonly #run: Run;
  readonly #token = new Uint8Array(LONGEST_TOKEN);
  #tokenLength = 0;
  #isInComment = false;
  #startsLine = true;
  #state: "between" | "header" | "cube" | "clause" = "between";
  #isIncremental = false;
  #openedOnLine = 0;
  #cubeLength = 0;

  constructor(run: Run, input: string) {
    this.#run = run;
    this.cubes = new CubeList(run, input);
  }

  take(chunk: Uint8Array): void {
    this.#run.spend(chunk.length * WORK_PER_BYTE);
    for (let at = 0; at < chunk.length; at++) {
      const byte = chunk[at];
      if (byte === SPACE || (byte >= TAB && byte <= RETURN)) {
        if (this.#tokenLength > 0) this.#endToken();
        if (byte === LINE_FEED) this.#endLine();
      } else if (!this.#isInComment && this.#tokenLength < LONGEST_TOKEN) this.#token[this.#tokenLength++] = byte;
    }
  }

  end(): void {
    if (this.#tokenLength > 0) this.#endToken();
    if (this.#state !== "between") {
      const message = `the file ends inside this ${this.#state}: it is cut, or the closing 0 is missing`;
      throw rejected("cut-file", message, { line: this.#openedOnLine });
    }
    if (this.cubes.count > 0) return;
    const cure = 'each is a line "a LITERALS 0". If the cuber solved the formula itself, check an ordinary proof';
    throw rejected("no-cubes", `the file holds no cube: ${cure}`, { line: 1 });
  }

  #endLine(): void {
    if (this.#state === "header") throw rejected("bad-header", 'the header of a cube file must be "p inccnf"');
    this.line++;
    this.#isInComment = false;
    this.#startsLine = true;
  }

  #endToken(): void {
    const value = this.#state === "header" ? Number.NaN : integerOf(this.#token, this.#tokenLength);
    if (Number.isNaN(value)) this.#takeWord(this.#word);
    else if (this.#state === "cube") this.#takeLiteral(value);
    else this.#passOverClause(value);
    this.#tokenLength = 0;
    this.#startsLine = false;
  }

  get #word(): string {
    return latin1(this.#token.subarray(0, this.#tokenLength));
  }

  #takeWord(word: string): void {
    if (this.#state === "header") {
      const cure = word === "cnf" ? ": this is a formula, so give the cuber's output instead" : "";
      if (word !== "inccnf") throw rejected("bad-header", `the header of a cube file must be "p inccnf"${cure}`);
      // Some cubers write counts after "p inccnf", so the rest of the line is skipped.
      this.#isInComment = true;
      this.#isIncremental = true;
      this.#state = "between";
    } else if (word[0] === "c" || (word === "s" && this.#startsLine)) this.#isInComment = true;
    else if (this.#state !== "between") {
      const cause = word === "a" ? `: the ${this.#state} on line ${this.#openedOnLine} lacks its closing 0` : "";
      throw rejected("syntax-error", `expected a literal or 0, found ${quote(word)}${cause}`);
    } else if (word === "a") this.#open("cube");
    else if (word === "p") this.#open("header");
    else throw this.#notACube();
  }

  #open(state: "header" | "cube" | "clause"): void {
    this.#state = state;
    this.#openedOnLine = this.line;
    this.#cubeLength = 0;
  }

  #takeLiteral(literal: number): void {
    if (literal === 0) {
      this.cubes.endCube(this.#openedOnLine);
      this.#state = "between";
    } else if (Math.abs(literal) > LARGEST_VARIABLE) {
      throw undecided("limit-number", `${quote(this.#word)} is too large for a variable: they go up to 2^31 - 1`);
    } else if (++this.#cubeLength > this.#run.limits.maxStepLength) throw this.#run.exceeded("maxStepLength");
    else this.cubes.addLiteral(literal);
  }

  /** Sound because leaves are built from the formula's file alone: a leaf that needs such a clause fails. */
  #passOverClause(literal: number): void {
    if (!this.#isIncremental) throw this.#notACube();
    if (this.#state === "between") this.#open("clause");
    if (literal === 0) this.#state = "between";
    this.#run.warn("clauses-among-cubes", "the clauses in the cube file are passed over: only the formula counts", 0);
  }

  #notACube(): Failure {
    return rejected("syntax-error", `expected a cube, "a LITERALS 0", found ${quote(this.#word)}`);
  }
}

/** Reads a cube file to its end. There is at least one cube. */
export async function readCubes(run: Run, input: Input): Promise<CubeList> {
  input.takeWhole("cubes");
  input.record.format = "icnf";
  const parser = new CubeParser(run, input.name);
  try {
    for (let chunk = await input.read(); chunk; chunk = await input.read()) parser.take(chunk);
    parser.end();
    return parser.cubes.complete();
  } catch (error) {
    throw error instanceof Failure ? error.at({ input: input.name, line: parser.line }) : error;
  }
}
