// Chains whose stages are clausal proofs.
import { expect, test } from "vitest";
import { randomClause, randomProof, symmetricFormula } from "../clausal/generate.ts";
import { apply, isSatisfiable, numbered } from "../clausal/reference.ts";
import { binaryDsr, binaryFrat, binaryLsr, dimacs, drat, frat, lrat } from "../clausal/write.ts";
import { A } from "../gate/support.ts";
import { proofseal } from "../support/cli.ts";
import { checkTwice } from "../support/engines.ts";
import { Random } from "../support/random.ts";
import { checkChain, REST, unchanged } from "./support.ts";

const CONTRADICTION = "p cnf 1 2\n1 0\n-1 0\n";

test.each([
  ["DRAT", "2 0\n"],
  ["LRAT", "5 2 0 1 2 0\n"],
  ["a refutation", A.drat],
])("%s as a stage carries a refutation, forward and backward", async (_what, certificate) => {
  for (const backward of [false, true]) {
    const { conclusion, inputs } = await checkChain({ backward }, { certificate });
    expect([conclusion, inputs[2].format]).toEqual([{ kind: "unsat" }, "dimacs"]);
  }
});

test("clausal and VeriPB stages mix", async () => {
  const via = [{ certificate: "2 0\n", outputFormula: REST.cnf }, unchanged("EQUISATISFIABLE", REST.cnf)];
  expect((await checkChain({ via })).status).toBe("verified");
});

test("an output that does not follow refutes no satisfiable formula", async () => {
  const request = { formula: A.twin, certificate: "3 0 1 2 0\n" };
  for (const backward of [false, true]) {
    const verdict = await checkChain({ ...request, backward }, { certificate: "2 0\n", outputFormula: CONTRADICTION });
    expect(verdict).toMatchObject({ status: "rejected", error: { message: expect.stringMatching(/^stage 1: /) } });
  }
});

test.each([
  ["a derivation", "d 1 2 0\n"],
  ["a refutation", A.drat],
])("a model does not carry over %s", async (_what, certificate) => {
  const verdict = await checkChain({ certificate: A.model }, { certificate, outputFormula: "p cnf 2 1\n-1 2 0\n" });
  expect(verdict.error.code).toBe("forfeited-claim");
});

test("a random chain refutes only what is unsatisfiable, and both engines say the same of it", async () => {
  const writers = [drat, binaryDsr, frat, binaryFrat, (_, steps) => lrat(steps), (_, steps) => binaryLsr(steps)];
  const seen = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const first = symmetricFormula(random);
    let last = first;
    const someProof = () =>
      randomProof(random, last, { rat: true, witnesses: true, cheating: random.pick([0, 0, 0.02]) });
    const via = Array.from({ length: 1 + random.below(2) }, () => {
      const steps = someProof().slice(0, 1 + random.below(12));
      const certificate = random.pick(writers)(last, steps);
      const database = numbered(last);
      for (const step of steps) apply(database, step);
      last = [...database.values(), ...(random.chance(0.2) ? [randomClause(random, 5, [1, 2])] : [])];
      return { certificate, outputFormula: dimacs(last) };
    });
    const certificate = random.pick(writers)(last, someProof());
    const { conclusion, error } = await checkTwice({
      formula: dimacs(first),
      via,
      certificate,
      backward: random.chance(0.3),
    });
    if (conclusion) expect([conclusion.kind, isSatisfiable(first)], `seed ${seed}`).toEqual(["unsat", false]);
    seen.add(conclusion?.kind ?? error.code);
  }
  expect([...seen]).toEqual(expect.arrayContaining(["unsat", "output-mismatch", "witness-failed", "no-empty-clause"]));
});

test("the example is one verdict about its first formula", async () => {
  expect(JSON.parse((await proofseal(["check", "examples/chain", "--json"])).stdout)).toMatchObject([
    { conclusion: { kind: "unsat" }, inputs: { 0: { name: "examples/chain/schur.cnf" } }, cubes: { count: 4 } },
  ]);
});
