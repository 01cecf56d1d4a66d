// The extracted encoders, as formal/extraction/encoders/glue.ml exports them, and how their values are built.
import type { Constructor, Notation } from "./encoders-term.ts";
import { instantiate } from "./generated/encoders.js";
import type { Task } from "./task.ts";

/** Coq's `None` and `Some`. */
type Option<T> = 0 | [0, T];

/** A value of the Coq development, which only extracted code may look into. */
export type Value = { readonly opaque: "value" };
/** The part of a text that is still to be written. */
export type Writer = { readonly opaque: "writer" };

interface EncodersUnit extends Record<Constructor, (...parameters: Value[]) => Value> {
  one: Value;
  twice(positive: Value): Value;
  twicePlusOne(positive: Value): Value;
  zeroN: Value;
  positiveN(positive: Value): Value;
  zeroZ: Value;
  positiveZ(positive: Value): Value;
  byte(code: number): Value;
  boolean(bit: number): Value;
  nil: Value;
  cons(first: Value, rest: Value): Value;
  pair(first: Value, second: Value): Value;

  cnfWriter(variables: Value, count: Value, problem: Value): Task<Value>;
  opbWriter(comment: Value, problem: Value): Task<Value>;
  /** Takes the result of either. */
  begin(pieces: Value): Writer;
  /** `None` at the end of the text. */
  write(put: (byte: number) => void, writer: Writer, steps: number): Option<Writer>;
  solves(problem: Value, witness: Value): Task<0 | 1>;
  /** Set by the caller. Extracted code calls it at each turn of a loop. */
  meter: (() => void) | undefined;
}

export const unit = instantiate() as EncodersUnit;

export function list<T>(items: readonly T[], convert: (item: T) => Value): Value {
  return items.reduceRight((rest, item) => unit.cons(convert(item), rest), unit.nil);
}

/** Numbers are lists of bits. Those built by one `Values` share their tails. */
export class Values implements Notation<Value> {
  readonly #known = new Map([[1, unit.one]]);

  positive(number: number): Value {
    let value = this.#known.get(number);
    if (value === undefined) {
      if (!Number.isSafeInteger(number) || number < 1) throw new Error(`${number} is not a positive integer`);
      value = (number % 2 === 0 ? unit.twice : unit.twicePlusOne)(this.positive(Math.floor(number / 2)));
      this.#known.set(number, value);
    }
    return value;
  }

  natural(number: number): Value {
    return number === 0 ? unit.zeroN : unit.positiveN(this.positive(number));
  }

  integer(number: number): Value {
    return number === 0 ? unit.zeroZ : unit.positiveZ(this.positive(number));
  }

  positives(numbers: readonly number[]): Value {
    return list(numbers, (number) => this.positive(number));
  }

  boolean(value: boolean): Value {
    return unit.boolean(Number(value));
  }

  edges(edges: Iterable<[number, number]>): Value {
    return list([...edges], ([u, v]) => unit.pair(this.integer(u), this.integer(v)));
  }

  apply(name: Constructor, ...parameters: Value[]): Value {
    return unit[name](...parameters);
  }
}
