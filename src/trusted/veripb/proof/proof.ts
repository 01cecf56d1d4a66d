import type { Run } from "../../run.ts";
import type { Objective } from "../algebra/objective.ts";
import type { Formula } from "../formula.ts";
import { Memory } from "../memory.ts";
import type { Dialect } from "../syntax/dialect.ts";
import { Expressions } from "../syntax/expressions.ts";
import type { Scanner } from "../syntax/scanner.ts";
import { Kernel } from "../wasm-bridge/instance.ts";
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
  readonly #module: WebAssembly.Module;
  /** `null` if there can be none. */
  #kernel: Kernel | null | undefined;

  constructor(run: Run, formula: Formula, scanner: Scanner, dialect: Dialect, module: WebAssembly.Module) {
    this.#module = module;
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

  get kernel(): Kernel | null {
    if (this.#kernel !== undefined) return this.#kernel;
    try {
      this.#kernel = new Kernel(this.#module, this.formula, this.scanner, this.dialect, this.expressions);
    } catch (error) {
      // WebAssembly reserves gigabytes of addresses, which `ulimit -v` may deny. The exact stack needs none.
      if (!(error instanceof RangeError)) throw error;
      this.#kernel = null;
    }
    return this.#kernel;
  }

  /** The current step, as one that gives up a claim. */
  forfeit(deed: string): Forfeit {
    return { deed, place: this.scanner.statementPlace };
  }
}
