// A solution as competition solvers print it: `v x1 -x2`, `v 1 -2 0`, or for MaxSAT `v 10`, among other lines.
import { rejected } from "../failure.ts";
import type { Input } from "../input/input.ts";
import type { Run } from "../run.ts";
import type { Conclusion } from "../verdict/types.ts";
import { isNegated, type Literal, positive, variableOf } from "./algebra/inequality.ts";
import { negative } from "./algebra/integer.ts";
import { FIRST } from "./database/record.ts";
import type { Formula } from "./formula.ts";
import type { Assignment } from "./propagation/assignment.ts";
import { isBlank, MINUS, NEWLINE, ZERO } from "./syntax/bytes.ts";
import { Expressions } from "./syntax/expressions.ts";
import { Scanner } from "./syntax/scanner.ts";
import { DIMACS_LINES } from "./syntax/statement-buffer.ts";
import { showInteger } from "./syntax/variables.ts";
import { readNumberedLiteral } from "./syntax/wcnf.ts";

class SolutionReader {
  readonly assignment: Assignment;
  hasValues = false;
  /** The word after `s`, if it claims more than a solution can show. */
  claim: string | undefined;
  readonly #formula: Formula;
  readonly #scanner: Scanner;
  readonly #expressions: Expressions;

  constructor(run: Run, scanner: Scanner, formula: Formula) {
    this.#formula = formula;
    this.#scanner = scanner;
    this.#expressions = new Expressions(run, scanner, formula.variables, formula.terms);
    this.assignment = formula.database.blankAssignment();
  }

  readLine(): void {
    const scanner = this.#scanner;
    if (scanner.acceptWord("v")) {
      this.hasValues = true;
      if (this.#formula.format !== "wcnf" || !this.#acceptBits()) this.#readLiterals();
    } else if (scanner.acceptWord("s")) {
      this.claim = ["OPTIMUM", "UNSATISFIABLE"].find((word) => scanner.acceptWord(word));
    }
    scanner.skipLine();
  }

  #readLiterals(): void {
    const scanner = this.#scanner;
    while (!scanner.atTerminator()) {
      const start = scanner.at;
      if (scanner.atInteger()) this.#assign(readNumberedLiteral(scanner, this.#formula), start);
      else if (scanner.accept(MINUS)) this.#assign(positive(this.#expressions.variable()) + 1, start);
      else this.#assign(this.#expressions.literal(), start);
    }
  }

  /** Reads the line if it is one word of 0s and 1s: the values of x1, x2 and so on. */
  #acceptBits(): boolean {
    const scanner = this.#scanner;
    scanner.peek();
    const { bytes, at: start } = scanner;
    let end = start;
    while (bytes[end] === ZERO || bytes[end] === ZERO + 1) end++;
    let lineEnd = end;
    while (isBlank(bytes[lineEnd])) lineEnd++;
    // After numbered literals, a lone 0 closes their list.
    if (bytes[lineEnd] !== NEWLINE || (end - start === 1 && this.assignment.height > 0)) return false;
    for (let at = start; at < end; at++) {
      this.#assign(this.#formula.variables.fromDimacs((bytes[at] === ZERO ? -1 : 1) * (at - start + 1)), start);
    }
    return true;
  }

  #assign(literal: Literal, start: number): void {
    const { variables, database } = this.#formula;
    if (literal === 0) return;
    database.memory.budget.spend(50);
    this.assignment.fit(variables.count);
    if (this.assignment.assume([literal]) === 0) return;
    const message = `the solution gives ${variables.showVariable(variableOf(literal))} both values`;
    throw this.#scanner.fault("inconsistent-model", message, start);
  }
}

/**
 * The reader adds a relaxation variable to each soft clause, which a solver's solution does not mention. This makes its
 * literal true, at the clause's cost, wherever the clause is not otherwise satisfied.
 */
function relaxSoftClauses({ database: { store, formulaEnd }, variables }: Formula, assignment: Assignment): void {
  for (let ref = FIRST; ref < formulaEnd; ref = store.after(ref)) {
    if (assignment.satisfies(ref)) continue;
    const isRelaxation = (literal: Literal): boolean =>
      isNegated(literal) && variables.textOf(variableOf(literal)).startsWith("_b");
    assignment.assume(store.read(ref).literals.filter(isRelaxation));
  }
}

/** Returns `sat` if the literals given satisfy every constraint; throws a `Failure` otherwise. */
export async function checkSolution(run: Run, formula: Formula, certificate: Input): Promise<Conclusion> {
  certificate.record.format = "model";
  const scanner = new Scanner(run, certificate, DIMACS_LINES);
  const reader = new SolutionReader(run, scanner, formula);
  await scanner.readAll(async () => {
    while (await scanner.refill()) while (scanner.nextStatement()) reader.readLine();
  });
  const { assignment, claim } = reader;
  const place = { input: certificate.name };
  if (claim === "UNSATISFIABLE" || !reader.hasValues) {
    const message = claim
      ? "the file only claims the answer: have the solver write a VeriPB proof, and give that"
      : 'the file is no VeriPB proof, and has no solution ("v" lines): see that the solver wrote its certificate here';
    throw rejected("empty-certificate", message, place);
  }
  if (formula.format === "wcnf") relaxSoftClauses(formula, assignment);
  const unsatisfied = formula.findUnsatisfied(assignment);
  if (unsatisfied !== 0) {
    throw rejected(
      "constraint-not-satisfied",
      `the solution ${formula.describeUnsatisfied(assignment, unsatisfied)}`,
      place,
    );
  }
  formula.keepModel(assignment);
  const cost = formula.objective?.valueAt(assignment.values);
  if (cost !== undefined) {
    const value = showInteger(formula.maximizes ? negative(cost) : cost);
    run.warn("not-optimal", `the solution has the value ${value}; only a VeriPB proof can show that to be optimal`);
  }
  return { kind: "sat" };
}
