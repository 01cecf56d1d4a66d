// The constraints that problems are written in. Each is one constraint in OPB, and one or more clauses in CNF.

/** Only a clause has negative literals. */
export type Constraint =
  | { kind: "clause" | "at-most-one" | "exactly-one"; literals: number[] }
  | { kind: "at-least"; literals: number[]; bound: number }
  | { kind: "at-most"; literals: number[]; bound: number; weights?: readonly number[] };

/** `count` constraints of one shape, described by just what their encoded size depends on. */
export interface ConstraintGroup {
  count: number;
  kind: Constraint["kind"];
  length: number;
  /** 1 if left out. */
  bound?: number;
  /** The sum of one constraint's weights; its length if left out. */
  weight?: number;
}

export function clause(literals: number[]): Constraint {
  return { kind: "clause", literals };
}

/** Not all of these variables are true. */
export function notAll(variables: number[]): Constraint {
  return clause(variables.map((variable) => -variable));
}

/** `make(1)` to `make(count)`. */
export function tabulate<T>(count: number, make: (index: number) => T): T[] {
  const made: T[] = [];
  for (let index = 1; index <= count; index++) made.push(make(index));
  return made;
}

/** One variable for each row and column, numbered row by row from 1: "number `row` has color `column`". */
export class Grid {
  readonly rows: number;
  readonly columns: number;

  constructor(rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
  }

  get variables(): number {
    return this.rows * this.columns;
  }

  at(row: number, column: number): number {
    return (row - 1) * this.columns + column;
  }

  column(column: number): number[] {
    return tabulate(this.rows, (row) => this.at(row, column));
  }

  *eachRow(kind: "clause" | "exactly-one"): Iterable<Constraint> {
    for (let row = 1; row <= this.rows; row++) {
      yield { kind, literals: tabulate(this.columns, (column) => this.at(row, column)) };
    }
  }

  rowGroup(kind: "clause" | "exactly-one"): ConstraintGroup {
    return { count: this.rows, kind, length: this.columns };
  }

  /** For each row its first true column, or 0. */
  choices(isTrue: (variable: number) => boolean): number[] {
    return tabulate(this.rows, (row) => {
      for (let column = 1; column <= this.columns; column++) if (isTrue(this.at(row, column))) return column;
      return 0;
    });
  }
}
