import type { Run } from "../../run.ts";
import type { Objective } from "../algebra/objective.ts";
import type { Formula } from "../formula.ts";
import { Calculator } from "../kernel/calculator.ts";
import { Memory } from "../memory.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { Expressions } from "../syntax/expressions.ts";
import type { Scanner } from "../syntax/scanner.ts";
import { DeletedExclusions } from "./deleted-exclusions.ts";
import { type Forfeit, Ledger } from "./ledger.ts";
import { Levels } from "./levels.ts";
import type { LoadedOrder, Order } from "./order.ts";

/** A proof being checked: its text, and all that its steps can change but the database. */
export class Proof {
  readonly run: Run;
  readonly formula: Formula;
  readonly scanner: Scanner;
  readonly dialect: Dialect;
  readonly expressions: Expressions;
  readonly memory: Memory;
  readonly ledger = new Ledger();
  readonly levels: Levels;
  readonly orders = new Map<string, Order>();
  readonly deletedExclusions: DeletedExclusions;
  /** The formula's own until `obju`, which never changes that one. */
  objective: Objective | undefined;
  readonly preserved: Set<number> | undefined;
  loadedOrder: LoadedOrder | undefined;
  /** While it is set, the core implies every derived constraint. */
  strengthensToCore = false;
  /** Whether a `del spec` has ever had to wait for more. */
  hasHalfDeleted = false;
  readonly timers = new Map<string, number>();
  readonly #kernel: WebAssembly.Module;
  /** `null` if there can be none. */
  #calculator: Calculator | null | undefined;

  constructor(run: Run, formula: Formula, scanner: Scanner, dialect: Dialect, kernel: WebAssembly.Module) {
    this.#kernel = kernel;
    this.run = run;
    this.formula = formula;
    this.scanner = scanner;
    this.dialect = dialect;
    this.expressions = new Expressions(run, scanner, formula.variables, formula.terms);
    this.memory = new Memory(run);
    this.levels = new Levels(this.memory);
    this.deletedExclusions = new DeletedExclusions(this.memory);
    this.objective = formula.objective;
    this.preserved = formula.preserved && new Set(formula.preserved);
  }

  /** It serves only the formula's database. */
  get calculator(): Calculator | null {
    if (this.#calculator !== undefined) return this.#calculator;
    try {
      this.#calculator = new Calculator(this.#kernel, this.formula, this.scanner, this.expressions);
    } catch (error) {
      // WebAssembly reserves gigabytes of addresses, which `ulimit -v` may deny. The exact stack needs none.
      if (!(error instanceof RangeError)) throw error;
      this.#calculator = null;
    }
    return this.#calculator;
  }

  /** The current step, as one that gives up a claim. */
  forfeit(deed: string): Forfeit {
    return { deed, place: this.scanner.statementPlace };
  }
}
