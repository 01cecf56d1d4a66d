// A log as competition solvers print it. Its `v` lines hold solutions: `v x1 -x2`, `v 1 -2 0`, or for MaxSAT `v 10`.
import { type Failure, rejected } from "../../failure.ts";
import { PAUSE, type Pausable } from "../../pausable.ts";
import type { Run } from "../../run.ts";
import { latin1 } from "../../text.ts";
import type { Place } from "../../verdict/types.ts";
import { type Literal, positive, variableOf } from "../algebra/inequality.ts";
import { fromBigInt, type Integer } from "../algebra/integer.ts";
import type { Formula } from "../formula.ts";
import type { Assignment } from "../propagation/assignment.ts";
import { isBlank, MINUS, NEWLINE, ZERO } from "../syntax/bytes.ts";
import { Expressions } from "../syntax/expressions.ts";
import type { Scanner } from "../syntax/scanner.ts";
import { readNumberedLiteral } from "../syntax/wcnf.ts";
import { ClaimedValues } from "./claimed-values.ts";
import { completeAndRelax, isRelaxation, relaxSoftClauses } from "./soft-clauses.ts";

const ANSWERS = ["SATISFIABLE", "OPTIMUM", "UNSATISFIABLE"] as const;

/**
 * Checks each solution by itself, and leaves the best with the formula. Where one ends and the next starts is a guess,
 * but a wrong guess can only refuse a log: whatever is kept has satisfied every constraint.
 */
export class LogReader {
  solutions = 0;
  /** The words after `s`. */
  readonly answers = new Set<(typeof ANSWERS)[number]>();
  readonly #run: Run;
  readonly #formula: Formula;
  readonly #scanner: Scanner;
  readonly #expressions: Expressions;
  readonly #assignment: Assignment;
  readonly #values: ClaimedValues;
  /** The bits that a whole solution has at least. */
  readonly #width: number;
  /** Where the solution being read starts. */
  #start: Place | undefined;
  /** How many bits it has so far. */
  #bits = 0;
  /** Set if it started by contradicting the one before, which had `height` literals. It may be the rest of that one. */
  #contradiction: { failure: Failure; height: number } | undefined;
  /** Once a log has listed literals, `v 10` is the literal 10. */
  #mayHaveBits: boolean;

  constructor(run: Run, scanner: Scanner, formula: Formula) {
    this.#run = run;
    this.#formula = formula;
    this.#scanner = scanner;
    this.#expressions = new Expressions(run, scanner, formula.variables, formula.terms);
    this.#assignment = formula.database.blankAssignment();
    this.#values = new ClaimedValues(formula);
    this.#width = formula.variables.highestNumber;
    this.#mayHaveBits = formula.format === "wcnf";
  }

  *readLine(): Pausable {
    const scanner = this.#scanner;
    if (scanner.acceptWord("v")) {
      if (!this.#mayHaveBits || !(yield* this.#acceptBits())) yield* this.#readLiterals();
    } else if (scanner.acceptWord("o")) {
      this.#endSolution();
      if (this.#formula.objective && scanner.atInteger() && !this.#isRounded()) {
        const place = scanner.placeOf(scanner.at, scanner.line);
        this.#values.noteClaim({ cost: this.#formula.inOwnSense(this.#readValue()), place });
      }
    } else if (scanner.acceptWord("s")) {
      this.#endSolution();
      const answer = ANSWERS.find((word) => scanner.acceptWord(word));
      if (answer) this.answers.add(answer);
    }
    scanner.skipLine();
  }

  finish(): void {
    this.#endSolution();
    this.#values.assertBorneOut(this.#run);
  }

  /** A value such as `1.23457e+06` claims nothing exact. */
  #isRounded(): boolean {
    return /^[-+]?[\d.]+e\+?\d/i.test(this.#ahead());
  }

  #ahead(): string {
    const { bytes, at } = this.#scanner;
    return latin1(bytes.subarray(at, at + 64));
  }

  /** Solvers that compute with doubles print `12.0`. */
  #readValue(): Integer {
    const scanner = this.#scanner;
    const whole = /^([-+]?\d+)\.0*\s/.exec(this.#ahead());
    return whole ? fromBigInt(BigInt(whole[1])) : scanner.integer("the solution's value");
  }

  *#readLiterals(): Pausable {
    const scanner = this.#scanner;
    // A line with no literal is a solution only where there is no other, as for a formula with no variables.
    if (this.solutions === 0) this.#startSolution();
    for (let isFirst = true; !scanner.atTerminator(); isFirst = false) {
      if (this.#run.isPauseDue) yield PAUSE;
      const start = scanner.at;
      const literal = this.#readLiteral();
      if (literal === 0) {
        this.#endSolution();
        continue;
      }
      this.#mayHaveBits = false;
      if (isFirst && this.#assignment.values[literal]) this.#startAnew(literal, start);
      this.#assign(literal, start);
    }
  }

  #readLiteral(): Literal {
    if (this.#scanner.atInteger()) return readNumberedLiteral(this.#scanner, this.#formula);
    return this.#scanner.accept(MINUS) ? positive(this.#expressions.variable()) + 1 : this.#expressions.literal();
  }

  /** A line that starts with a variable that has a value already starts the next solution. */
  #startAnew(literal: Literal, start: number): void {
    const { values, height } = this.#assignment;
    const contradiction = values[literal] < 0 ? { failure: this.#bothValues(literal, start), height } : undefined;
    this.#endSolution();
    this.#contradiction = contradiction;
  }

  /** Reads the line if it is one word of 0s and 1s: the values of x1, x2 and so on, or the rest of them. */
  *#acceptBits(): Pausable<boolean> {
    const scanner = this.#scanner;
    scanner.peek();
    const { bytes, at: start } = scanner;
    let end = start;
    while (bytes[end] === ZERO || bytes[end] === ZERO + 1) end++;
    let lineEnd = end;
    while (isBlank(bytes[lineEnd])) lineEnd++;
    if (end === start || bytes[lineEnd] !== NEWLINE) return false;
    const isWhole = this.#bits > 0 && this.#bits >= this.#width;
    // After a whole solution, or the lone literal 1, a lone 0 closes the list.
    if (end - start === 1 && bytes[start] === ZERO && (isWhole || this.#bits === 1)) return false;
    if (isWhole) this.#endSolution();
    for (let at = start; at < end; at++) {
      this.#assign(this.#formula.variables.fromDimacs((bytes[at] === ZERO ? -1 : 1) * ++this.#bits), start);
      if (this.#run.isPauseDue) yield PAUSE;
    }
    return true;
  }

  #assign(literal: Literal, start: number): void {
    const { variables, format } = this.#formula;
    this.#startSolution();
    // The clauses decide these. A log that set one would be charged for a clause that it satisfies.
    if (format === "wcnf" && isRelaxation(this.#formula, literal)) return;
    this.#run.spend(50);
    this.#assignment.fit(variables.count);
    if (this.#assignment.assume([literal]) !== 0) throw this.#bothValues(literal, start);
  }

  #bothValues(literal: Literal, start: number): Failure {
    const message = `the solution gives ${this.#formula.variables.showVariable(variableOf(literal))} both values`;
    return this.#scanner.fault("inconsistent-model", message, start);
  }

  #startSolution(): void {
    this.#start ??= { input: this.#scanner.input.name, line: this.#scanner.line };
  }

  #endSolution(): void {
    const formula = this.#formula;
    const assignment = this.#assignment;
    const place = this.#start;
    if (!place) return;
    const given = assignment.height;
    if (formula.format === "wcnf") relaxSoftClauses(formula, assignment);
    const unsatisfied = formula.findUnsatisfied(assignment);
    if (unsatisfied !== 0) {
      if (this.#contradiction && given < this.#contradiction.height) throw this.#contradiction.failure;
      const message = `the solution ${formula.describeUnsatisfied(assignment, unsatisfied)}`;
      throw rejected("constraint-not-satisfied", message, place);
    }
    if (formula.format === "wcnf") completeAndRelax(formula, assignment, given);
    formula.keepModel(assignment);
    if (formula.objective) this.#values.noteSolution({ cost: formula.objective.valueAt(assignment.values), place });
    assignment.backtrack(0);
    this.solutions++;
    this.#bits = 0;
    this.#start = this.#contradiction = undefined;
  }
}
