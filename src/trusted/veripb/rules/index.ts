import type { Block, Context, Outcome } from "../proof/context.ts";
import { pol } from "./cutting-planes.ts";
import { core, del, delc, deld, deleteById, setLevel, wipeLevel } from "./deletion.ts";
import { equals, equalsAndAdd, implies, impliesAndAdd, pbc, rup } from "./implication.ts";
import { defineOrder, loadOrder } from "./orders.ts";
import { obju, preservedAdd, preservedRemove } from "./reformulation.ts";
import * as sanity from "./sanity.ts";
import { obji, sol, soli, solx } from "./solutions.ts";
import { dom, red, strengtheningToCore } from "./strengthening.ts";

type Kind = Context["setting"]["kind"];

export interface Rule {
  /** Reads the step after its keyword, and checks it. */
  check(context: Context): Outcome | Block<Outcome>;
  allowedIn: readonly Kind[];
}

function rulesAllowedIn(allowedIn: Kind[], checks: Record<string, Rule["check"]>): [string, Rule][] {
  return Object.entries(checks).map(([keyword, check]) => [keyword, { check, allowedIn }]);
}

/** By keyword. */
export const RULES: ReadonlyMap<string, Rule> = new Map([
  ...rulesAllowedIn(["top", "specification", "subproof"], {
    pol,
    rup,
    pbc,
    red,
    e: equals,
    ea: equalsAndAdd,
    i: implies,
    ia: impliesAndAdd,
    f: sanity.formulaSize,
    eobj: sanity.equalObjective,
    eord_def: sanity.equalOrder,
    eord_loaded: sanity.equalLoadedOrder,
    is_deleted: sanity.isDeleted,
    start_time: sanity.startTimer,
    end_time: sanity.endTimer,
    a: sanity.assertion,
    fail: sanity.fail,
  }),
  ...rulesAllowedIn(["top", "subproof"], { del, delc, deld, d: deleteById }),
  ...rulesAllowedIn(["top"], {
    dom,
    def_order: defineOrder,
    load_order: loadOrder,
    strengthening_to_core: strengtheningToCore,
    core,
    setlvl: setLevel,
    wiplvl: wipeLevel,
    sol,
    soli,
    solx,
    obji,
    obju,
    preserved_add: preservedAdd,
    preserved_rm: preservedRemove,
    epreserved: sanity.equalPreserved,
  }),
]);
