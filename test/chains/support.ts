import { check } from "../../src/library/check.ts";
import { A, veripb } from "../gate/support.ts";

/** What is left of `A.cnf` once 2 is derived and its first two clauses are deleted, and a refutation of that. */
export const REST = { cnf: "p cnf 2 3\n2 0\n1 -2 0\n-1 -2 0\n", lrat: "4 0 1 2 3 0\n" };
export const TO_REST = veripb("rup 1 x2 >= 1;\ncore id 5;\ndel id 1 2;", "NONE", "DERIVABLE FILE");
export const FILES = { "a.cnf": A.cnf, "first.pbp": TO_REST, "rest.cnf": REST.cnf, "rest.lrat": REST.lrat };
export const VIA = [{ certificate: "first.pbp", outputFormula: "rest.cnf" }];
export const ENTRY = { formula: "a.cnf", via: VIA, certificate: "rest.lrat", expect: "unsat" };

/** Cubes that refute `REST.cnf`. */
export const CUBE_FILES = { "c.icnf": "a 1 0\na -1 0\n", "leaf1.drat": "0\n", "leaf2.drat": "0\n" };
export const CUBE_ENTRY = { formula: "a.cnf", via: VIA, cubes: "c.icnf", leaves: "leaf{n}.drat", expect: "unsat" };

export const named = (name: string, data) => ({ name, data });

/** A stage that changes nothing, and claims this guarantee. */
export const unchanged = (guarantee: string, outputFormula) => ({
  certificate: veripb("", "NONE", `${guarantee} FILE`),
  outputFormula,
});

/** By default, an honest chain of one stage about `A.cnf`. */
export function checkChain(request = {}, stage = {}) {
  return check({
    formula: named("a.cnf", A.cnf),
    via: [{ certificate: named("first.pbp", TO_REST), outputFormula: named("rest.cnf", REST.cnf), ...stage }],
    certificate: named("rest.lrat", REST.lrat),
    ...request,
  });
}
