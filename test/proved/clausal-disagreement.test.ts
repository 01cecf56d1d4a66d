// A fast engine that has been made to lie must not get a verdict past the proved one.
import { afterEach, expect, test, vi } from "vitest";
import { check, checkCubes } from "../../src/library/check.ts";
import { ClausalChecker } from "../../src/trusted/clausal/checker.ts";
import { GRAMMAR_DRAT } from "../../src/trusted/clausal/wasm-codes.ts";
import { CNF, LRAT, SATISFIABLE_CNF } from "../support/samples.ts";
import { batchOf } from "./clausal-support.ts";

afterEach(() => vi.restoreAllMocks());

/** The fast engine passes on this advice and concludes, without a look at the certificate. */
function lie(conclusion, advice = [], about = (_name) => true) {
  vi.spyOn(ClausalChecker.prototype, "model").mockReturnValue(batchOf(advice));
  const honest = ClausalChecker.prototype.checkCertificate;
  vi.spyOn(ClausalChecker.prototype, "checkCertificate").mockImplementation(async function (input, use) {
    if (!about(input.name)) return honest.call(this, input, use);
    await use.follower?.beginProof({ input, supply: input, reading: { grammar: GRAMMAR_DRAT } });
    await use.follower?.takeFound(batchOf(advice));
    await use.openOutput?.().then((output) => output.finish());
    await input.finish();
    return conclusion;
  });
}

async function expectCaught(run) {
  expect((await run("fast")).status).toBe("verified");
  const verdict = await run("proved");
  expect(verdict).toMatchObject({
    status: "undecided",
    error: { code: "engines-disagree" },
    checker: { engine: "proved" },
  });
  expect(verdict.conclusion).toBeUndefined();
  expect(verdict.error.message).toContain("please report");
}

test.each([
  ["a refutation with no steps", SATISFIABLE_CNF, "unsat", []],
  ["a wrong step", SATISFIABLE_CNF, "unsat", [{ id: 4, clause: [], hints: [1, 2, 3] }]],
  ["a refutation that is a model", SATISFIABLE_CNF, "unsat", [{ values: [1, 2] }]],
  ["a wrong model", CNF, "sat", [{ values: [1, 2] }]],
])("%s is not verified", (_name, formula, conclusion, advice) => {
  lie(conclusion, advice);
  return expectCaught((engine) => check({ formula, certificate: LRAT, engine }));
});

test.each([
  ["that does not follow", "p cnf 2 2\n1 2 0\n-1 0\n"],
  ["that is malformed", "p cnf 2 2\n1 2 0\n"],
])("an output formula %s is not verified", (_name, outputFormula) => {
  lie("derivable");
  return expectCaught((engine) =>
    check({ formula: SATISFIABLE_CNF, certificate: LRAT, outputFormula, engine, expect: "transformation" }),
  );
});

test("a formula that only the fast reader takes is not verified", () => {
  vi.spyOn(ClausalChecker.prototype, "readFormula").mockImplementation(async (input) => {
    await input.finish();
    return { variables: 1, clauses: 1 };
  });
  lie("unsat");
  return expectCaught((engine) => check({ formula: "p cnf 1 1\n1 0\n0\n", certificate: LRAT, engine }));
});

test.each([
  ["leaf", "a -1 0\na 1 0\n", "leaf 2"],
  ["cover", "a -1 0\n", "cover"],
])("a wrong %s is not verified", (_name, cubes, wrong) => {
  lie("unsat", [], (name) => name === wrong);
  const leaves = { name: "leaves", open: () => "5 0 1 2 4 0\n" };
  const cover = { name: "cover", data: "3 0 1 2 0\n" };
  return expectCaught((engine) => checkCubes({ formula: SATISFIABLE_CNF, cubes, leaves, cover, engine }));
});
