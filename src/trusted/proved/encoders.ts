// The built-in problems under the proved engine. `problems_sound` in formal/Spec.v states what their texts mean.

import type { Budget } from "../budget.ts";
import { PAUSE, type Pausable, runWithPauses } from "../pausable.ts";
import { edgeNumber } from "../problems/catalog/ramsey.ts";
import type { EncodingFormat } from "../problems/encoding-format.ts";
import { Problem } from "../problems/problem.ts";
import { tabulate } from "../problems/rules.ts";
import type { EncodingSize } from "../problems/size.ts";
import { opbComment } from "../problems/writer.ts";
import type { Witness } from "../verdict/types.ts";
import { outsideProvedPart, ProvedAttempt } from "./attempt.ts";
import { enginesDisagree } from "./disagreement.ts";
import { list, unit, type Value, Values, type Writer } from "./encoders-bindings.ts";
import { problemTerm } from "./encoders-term.ts";
import { recorderOf } from "./recorder.ts";
import { ResumableText } from "./resumable-text.ts";
import { Stepper, type Task } from "./task.ts";

const CHUNK_LENGTH = 1 << 16;
const STEPS_AT_A_TIME = 1000;
const WORK_PER_STEP = 200;
const WORK_PER_TURN = 3000;
/** One constructor of a Coq value on V8's heap. A number takes one for each bit. */
const CELL_BYTES = 72;
const CELLS_AROUND_A_NUMBER = 6;
const CELLS_PER_EDGE = 6;

/** A plain array for each chunk would outlive the young collections, and leave ten times the text as old garbage. */
class ByteList {
  length = 0;
  #bytes = new Uint8Array(2 * CHUNK_LENGTH);

  readonly put = (byte: number): void => {
    if (this.length === this.#bytes.length) {
      const longer = new Uint8Array(2 * this.length);
      longer.set(this.#bytes);
      this.#bytes = longer;
    }
    this.#bytes[this.length++] = byte;
  };

  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }
}

export class ProvedProblem extends Problem {
  override encode(format: EncodingFormat, budget: Budget): AsyncIterable<Uint8Array> {
    const size = this.size(format, budget);
    recorderOf(budget)?.encoding?.(this, format, size);
    return this.#attemptToWrite(format, size, budget);
  }

  /** The direct check goes first, since it can say what is wrong. */
  override *witness(model: (variable: number) => boolean | undefined, budget: Budget): Pausable<Witness> {
    const witness = yield* super.witness(model, budget);
    const numbers = numbersOf(witness);
    const attempt = new ProvedAttempt(budget);
    try {
      attempt.reserve(this.#bytesFor(numbers.length));
      const values = new Values();
      const object = list(numbers, (number) => values.integer(number));
      const isSolution = yield* resultOf(attempt, () => unit.solves(problemTerm(this, values), object));
      if (!isSolution) throw enginesDisagree("the witness");
    } catch (error) {
      attempt.absorb(error);
    } finally {
      attempt.close();
    }
    recorderOf(budget)?.witness?.(this, numbers);
    return witness;
  }

  async *#attemptToWrite(format: EncodingFormat, size: EncodingSize, budget: Budget): AsyncIterable<Uint8Array> {
    const attempt = new ProvedAttempt(budget);
    const written = new ResumableText();
    try {
      for await (const chunk of this.#write(format, size, attempt)) {
        if (attempt.isDispensable || attempt.isGivenUp) written.add(chunk);
        yield chunk;
      }
      return;
    } catch (error) {
      attempt.absorb(error);
    } finally {
      attempt.close();
    }
    yield* written.restOf(super.encode(format, budget), budget);
  }

  async *#write(format: EncodingFormat, size: EncodingSize, attempt: ProvedAttempt): AsyncIterable<Uint8Array> {
    // The encoder holds one rule at a time, so memory follows the longest. The exceptions are rules with a counter, and
    // the list of Pythagorean triples.
    const triples = this.spec.definition.name === "pythagorean" ? size.literals / 3 : 0;
    attempt.reserve(this.#bytesFor(this.variables + 2 * size.longest + triples));
    const pieces = resultOf(attempt, () => this.#pieces(format, size));
    let writer: Writer | undefined = unit.begin(await runWithPauses(attempt, pieces));
    const chunk = new ByteList();
    while (writer) {
      while (writer && chunk.length < CHUNK_LENGTH) {
        if (attempt.isPauseDue) await attempt.yieldIfDue();
        const pending: Writer = writer;
        attempt.spend(STEPS_AT_A_TIME * WORK_PER_STEP);
        const rest = metered(attempt, () => unit.write(chunk.put, pending, STEPS_AT_A_TIME));
        writer = rest ? rest[1] : undefined;
      }
      if (chunk.length > 0) yield chunk.take();
    }
  }

  #pieces(format: EncodingFormat, size: EncodingSize): Task<Value> {
    const values = new Values();
    const problem = problemTerm(this, values);
    if (format === "cnf")
      return unit.cnfWriter(values.natural(size.variables), values.natural(size.constraints), problem);
    const comment = list([...opbComment(size)], (character) => unit.byte(character.charCodeAt(0)));
    return unit.opbWriter(comment, problem);
  }

  #bytesFor(numbers: number): number {
    const cellsPerNumber = Math.ceil(Math.log2(this.variables + 1)) + CELLS_AROUND_A_NUMBER;
    return CELL_BYTES * Math.ceil(numbers * cellsPerNumber + (this.graph?.edgeCount ?? 0) * CELLS_PER_EDGE);
  }
}

/** All checks share the meter, so it is set anew after each pause. */
function* resultOf<T>(budget: Budget, makeTask: () => Task<T>): Pausable<T> {
  const stepper = new Stepper<T | undefined>(budget, undefined, () => 0);
  metered(budget, () => stepper.start(makeTask()));
  for (const rest = stepper.finish(); !metered(budget, () => rest.next()).done; ) yield PAUSE;
  return stepper.value as T;
}

function metered<T>(budget: Budget, run: () => T): T {
  unit.meter = () => budget.spend(WORK_PER_TURN);
  try {
    return run();
  } catch (error) {
    // Only the check of a Ramsey coloring nests its loops, as deep as the cliques are large.
    if (error instanceof RangeError) throw outsideProvedPart("a problem that nests so deep");
    throw error;
  } finally {
    unit.meter = undefined;
  }
}

/** As `solves` in formal/Problems/Encoders.v takes it. */
function numbersOf(witness: Witness): number[] {
  switch (witness.kind) {
    case "number-coloring":
    case "vertex-coloring":
      return witness.coloring;
    case "sequence":
      return witness.sequence;
    case "vertex-set":
      return marks(witness.vertices, [witness.members]);
    case "packing":
      return marks(witness.sizes.length, witness.bins);
    case "edge-coloring": {
      const { vertices: n, red } = witness;
      return marks((n * (n - 1)) / 2, [red.map(([u, v]) => edgeNumber(n, u, v))]);
    }
  }
}

/** For each of 1..count, the number of the group that holds it, or 0. */
function marks(count: number, groups: number[][]): number[] {
  const marked = tabulate(count, () => 0);
  for (const [index, group] of groups.entries()) for (const member of group) marked[member - 1] = index + 1;
  return marked;
}
