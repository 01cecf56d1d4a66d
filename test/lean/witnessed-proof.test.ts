// Proofs with witnesses, rewritten as VeriPB for the cutting-planes checker.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { checkClaim } from "../../src/claim/check.ts";
import { asVeripb } from "../../src/export/lean/witnessed-proof.ts";
import { Recording } from "../../src/export/recording.ts";
import { check } from "../../src/library/check.ts";
import { readRequest } from "../../src/library/requests.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { randomProof } from "../clausal/generate.ts";
import { isSatisfiable } from "../clausal/reference.ts";
import { dimacs, lrat } from "../clausal/write.ts";
import { randomDerivation } from "../support/derivations.ts";
import { Random } from "../support/random.ts";
import { CNF, DRAT } from "../support/samples.ts";

const example = (name: string): Buffer => readFileSync(`examples/witnesses/${name}`);

async function rewritten(request): Promise<string> {
  const recording = new Recording(new Budget({}), (steps) => [...asVeripb(steps)].join(""), true);
  const { claim, options } = readRequest("check", request);
  expect((await checkClaim(claim, { ...options, ...recording.options })).error).toBeUndefined();
  return recording.finish().formulas[0].evidence.advice;
}

async function expectRewrittenToHold(request): Promise<string> {
  const certificate = await rewritten(request);
  const { error, conclusion } = await check({ formula: request.formula, certificate, engine: "proved" });
  expect([error, conclusion], certificate).toEqual([undefined, { kind: "unsat" }]);
  return certificate;
}

test.each(["by-exchange.dpr", "by-exchange.lpr", "by-symmetry.dsr", "by-symmetry.lsr", "by-search.frat"])(
  "the proved engine verifies %s once it is rewritten",
  async (name) => {
    await expectRewrittenToHold({ formula: example("pigeons.cnf"), certificate: example(name) });
  },
);

test.each([
  ["no witness", CNF, DRAT],
  ["an empty clause in the formula", "p cnf 1 2\n1 0\n0\n", "0\n"],
  ["a tautology and repeated literals", "p cnf 2 5\n1 -1 0\n1 2 2 0\n-1 2 0\n1 -2 0\n-1 -2 -1 0\n", DRAT],
  ["a new variable", CNF, "5 9 1 0 0\n6 -9 1 0 -5 1 3 0\n7 1 0 5 6 0\n8 0 7 2 4 0\n"],
])("a proof with %s", async (_, formula, certificate) => {
  await expectRewrittenToHold({ formula, certificate });
});

test("a random stage and a refutation of its output hold as one proof", async () => {
  let witnessed = 0;
  for (let seed = 0; seed < 2500; seed++) {
    const { clauses, output, stage } = randomDerivation(seed);
    if (isSatisfiable(output)) continue;
    const certificate = lrat(randomProof(new Random(seed), output, { rat: true, witnesses: true, cheating: 0 }));
    const proof = await expectRewrittenToHold({ formula: dimacs(clauses), via: [stage], certificate, format: "lsr" });
    witnessed += Number(/->.*->/.test(proof));
  }
  expect(witnessed).toBeGreaterThan(10);
}, 120_000);

test("the rewritten proof does not refute a satisfiable formula", async () => {
  const certificate = await rewritten({ formula: example("pigeons.cnf"), certificate: example("by-symmetry.dsr") });
  // The first pigeon needs no hole.
  const formula = example("pigeons.cnf").toString().replace("\n1 2 3 4 0", "\n1 -1 0");
  expect((await check({ formula, certificate, engine: "proved" })).status).toBe("rejected");
});

// biome-ignore format: a case to a line
test.each([
  ["RUP", "5 2 0 1 2 0", "rup 1 x2 >= 1 : ~ 1 2;"],
  ["RAT", "5 2 0 -3 1 -4 2 0", "red 1 x2 >= 1 : x2 -> 1;"],
  ["PR", "5 2 2 -3 0 -3 1 -4 2 0", "red 1 x2 >= 1 : x2 -> 1 x3 -> 0;"],
  ["SR", "5 2 2 2 -3 4 5 5 0 -3 1 -4 2 0", "red 1 x2 >= 1 : x2 -> 1 x3 -> ~x4;"],
  ["SR that moves its pivot", "5 2 2 2 2 1 1 2 0 -1 1 -2 3 -3 2 -4 4 -5 1 0", "red 1 x2 >= 1 : x2 -> x1 x1 -> x2;"],
  ["a witness that changes nothing", "5 2 2 2 2 2 0 -5 1 2 0", "red 1 x2 >= 1 : ;"],
])("the step for %s", async (_, line, step) => {
  const proof = await expectRewrittenToHold({ formula: CNF, certificate: `${line}\n6 0 5 3 4 0\n`, format: "lsr" });
  expect(proof.split("\n")[1]).toBe(step);
});
