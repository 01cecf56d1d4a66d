// The extracted clausal checker, as formal/extraction/clausal/glue.ml exports it.
import { instantiate } from "./generated/clausal.js";
import type { Task } from "./task.ts";

/** A value of the Coq development, which only extracted code may look into. */
type Opaque<Name> = { readonly opaque: Name };
export type Reader = Opaque<"reader">;
export type Row = Opaque<"row">;
export type Rows = Opaque<"rows">;
/** Good for one step only: its tables are updated in place. */
export type State = Opaque<"state">;
export type Values = Opaque<"values">;
/** Coq's `None` and `Some`. */
export type Option<T> = 0 | [0, T];
type Bit = 0 | 1;
type Words = ArrayLike<number>;

interface ClausalUnit {
  newReader: Reader;
  read(reader: Reader, bytes: Uint8Array, length: number): Reader;
  finish(reader: Reader): Option<Rows>;
  leaf(base: Rows, unitsFirst: Bit, cube: Words, length: number): Rows;
  /** Cube `i` lies between `ends[i]` and `ends[i + 1]`. */
  cover(literals: Words, ends: Words, count: number): Rows;

  start(formula: Rows): State;
  /** With `short` it does not pause within a list of hints. Each piece declares the cells of rows that it reads. */
  derive(
    short: Bit,
    state: State,
    slot: number,
    clause: Words,
    length: number,
    hints: Words,
    count: number,
  ): Task<Option<State>>;
  remove(state: State, slot: number): Option<State>;
  recall(state: State, slot: number, number: number): Option<State>;
  unindex(state: State): Option<State>;
  refuted(state: State): Bit;

  noValues(nothing: 0): Values;
  assign(values: Values, literal: number): Values;
  allHold(formula: Rows, values: Values): Bit;

  eachRow(formula: Rows, visit: (row: Row) => void): void;
  size(row: Row): number;
  /** Visits each literal as twice its variable, plus one if it is negated. */
  eachKey(row: Row, visit: (key: number) => void): void;
  valueCells(values: Values): number;
  stateCells(state: State): number;
  /** 0 while there is no index. */
  indexCells(state: State): number;
}

export const unit = instantiate() as ClausalUnit;
