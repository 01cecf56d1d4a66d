import type { Budget } from "../../budget.ts";
import { undecided } from "../../failure.ts";
import { printable } from "../../text.ts";
import { type Inequality, isNegated, type Literal, positive, variableOf } from "../algebra/inequality.ts";
import type { Integer } from "../algebra/integer.ts";
import { MemoryAccount } from "../memory-account.ts";
import { DOLLAR, ZERO } from "./bytes.ts";
import { Names } from "./names.ts";

/** So that a literal and the two flags of a watched term fit in one word. */
const MOST_VARIABLES = 2 ** 28 - 1;
const TERMS_IN_A_MESSAGE = 12;
const CHARACTERS_IN_A_MESSAGE = 60;

function shortened(text: string): string {
  return text.length > CHARACTERS_IN_A_MESSAGE ? `${text.slice(0, CHARACTERS_IN_A_MESSAGE)}...` : text;
}

/**
 * The variables of a formula and its proof, by name; and how messages write literals and constraints with those names.
 */
export class Variables extends Names {
  /** The highest number that `fromDimacs` has been given. */
  highestNumber = 0;
  readonly #digits = new Uint8Array(24);

  constructor(budget: Budget) {
    super(new MemoryAccount(budget), (count) => {
      if (count > budget.limits.maxVariables) throw budget.exceeded("maxVariables");
      if (count > MOST_VARIABLES) throw undecided("limit-number", "there can be at most 2^28 - 1 variables");
    });
  }

  /** The variable named `prefix` and then `number`, as the formats that number their variables have it. */
  numbered(prefix: string, number: number): number {
    const digits = this.#digits;
    let start = digits.length;
    for (let rest = number; rest > 0; rest = Math.floor(rest / 10)) digits[--start] = ZERO + (rest % 10);
    for (let index = prefix.length - 1; index >= 0; index--) digits[--start] = prefix.charCodeAt(index);
    return this.intern(digits, start, digits.length);
  }

  /** DIMACS's 7 is x7, and -7 is ~x7. */
  fromDimacs(literal: number): Literal {
    this.highestNumber = Math.max(this.highestNumber, Math.abs(literal));
    return positive(this.numbered("x", Math.abs(literal))) + (literal < 0 ? 1 : 0);
  }

  /** Whether it may serve as an auxiliary variable of an order, and as nothing else. */
  isAuxiliary(variable: number): boolean {
    return this.firstByteOf(variable) === DOLLAR;
  }

  showVariable(variable: number): string {
    return printable(shortened(this.textOf(variable)));
  }

  showLiteral(literal: Literal): string {
    return (isNegated(literal) ? "~" : "") + this.showVariable(variableOf(literal));
  }

  /** For a message: the first few. */
  showLiterals(literals: ArrayLike<Literal>): string {
    return this.#showSome(literals.length, (index) => this.showLiteral(literals[index])).join(" ");
  }

  /** For a message: the first few terms. */
  show({ literals, coefficients, degree }: Inequality): string {
    const showTerm = (index: number): string =>
      `${showInteger(coefficients[index])} ${this.showLiteral(literals[index])}`;
    return [...this.#showSome(literals.length, showTerm), ">=", showInteger(degree)].join(" ");
  }

  /** In full, as OPB. */
  spell({ literals, coefficients, degree }: Inequality): string {
    const terms = literals.map(
      (literal, index) => `${coefficients[index]} ${isNegated(literal) ? "~" : ""}${this.textOf(variableOf(literal))} `,
    );
    return printable(`${terms.join("")}>= ${degree}`);
  }

  #showSome(count: number, showOne: (index: number) => string): string[] {
    const shown = Array.from({ length: Math.min(count, TERMS_IN_A_MESSAGE) }, (_, index) => showOne(index));
    return count > shown.length ? [...shown, `... (${count - shown.length} more)`] : shown;
  }
}

export function showInteger(value: Integer): string {
  return shortened(String(value));
}
