import { describe, expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { checkTwice } from "../support/engines.ts";
import { Random } from "../support/random.ts";
import { mutate, randomFormula, randomProof } from "./generate.ts";
import { isSatisfiable, replayLrat } from "./reference.ts";
import { binaryDrat, binaryLrat, dimacs, drat, frat, grit, lrat, parseLrat } from "./write.ts";

const ROUNDS = 600;

const checkProof = (formula, certificate, format) => checkTwice({ formula: dimacs(formula), certificate, format });

function dishonestCase(seed, rat) {
  const random = new Random(seed);
  const formula = randomFormula(random);
  const steps = randomProof(random, formula, { rat, cheating: random.pick([0, 0.02, 0.2]) });
  return { formula, steps: random.chance(0.6) ? mutate(random, steps) : steps };
}

describe("against exhaustive search, under both engines", () => {
  test("LRAT fails at the very step where the definition does, and never refutes a satisfiable formula", async () => {
    const seen = new Set();
    for (let seed = 0; seed < 3 * ROUNDS; seed++) {
      const { formula, steps } = dishonestCase(seed, true);
      const expected = replayLrat(formula, steps);
      const { status, error } = await checkProof(formula, lrat(steps), "lrat");
      const story = `${dimacs(formula)}${lrat(steps)}`;
      expect(status, story).toBe(expected === "unsat" ? "verified" : "rejected");
      if (typeof expected === "number") expect(error.line, story).toBe(expected);
      if (status === "verified") expect(isSatisfiable(formula), story).toBe(false);
      seen.add(error?.code ?? status);
    }
    expect([...seen]).toEqual(
      expect.arrayContaining(["verified", "unknown-hint", "hint-not-unit", "no-conflict", "rat-failed"]),
    );
  });

  const WRITERS = [
    ["binary LRAT", "lrat", (_formula, steps) => binaryLrat(steps)],
    ["DRAT", "drat", drat],
    ["binary DRAT", "drat", binaryDrat],
    ["GRIT", "grit", grit],
    ["FRAT", "frat", frat],
  ];

  test.each(WRITERS)("no %s proof of a satisfiable formula is accepted", async (_name, format, write) => {
    let satisfiable = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const { formula, steps } = dishonestCase(seed, format !== "grit");
      const { status } = await checkProof(formula, write(formula, steps), format);
      if (!isSatisfiable(formula)) continue;
      satisfiable++;
      expect(status, `seed ${seed}`).toBe("rejected");
    }
    expect(satisfiable).toBeGreaterThan(ROUNDS / 4);
  });

  test.each([["LRAT", "lrat", (_formula, steps) => lrat(steps)], ...WRITERS])(
    "every honest %s proof is accepted, and told from its content",
    async (_name, format, write) => {
      let refuted = 0;
      for (let seed = 0; seed < ROUNDS; seed++) {
        const random = new Random(seed);
        const formula = randomFormula(random);
        if (isSatisfiable(formula)) continue;
        refuted++;
        const idAfter = random.pick([
          (id) => id + 1,
          (id) => id + 2 ** 32,
          (id) => (id < 2 ** 53 - 999 ? 2 ** 53 : id - 1),
        ]);
        const steps = randomProof(random, formula, { rat: format !== "grit", cheating: 0, idAfter });
        const verdict = await checkProof(formula, { name: `proof.${format}`, data: write(formula, steps) });
        expect(verdict.error, `seed ${seed}`).toBeUndefined();
        expect(verdict.inputs[1].format).toBe(format);
      }
      expect(refuted).toBeGreaterThan(ROUNDS / 8);
    },
  );

  test("a partial model is accepted exactly when all its completions are models", async () => {
    let accepted = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      const random = new Random(seed);
      const formula = randomFormula(random, 4).slice(0, 5);
      const model = [1, 2, 3, 4].flatMap((variable) => random.pick([[variable], [-variable], [variable], []]));
      const isModel = formula.every((clause) => !isSatisfiable([...model, ...clause.map((l) => -l)].map((l) => [l])));
      const { status } = await checkProof(formula, `s SATISFIABLE\nv ${model.join(" ")} 0\n`);
      expect(status, `seed ${seed}`).toBe(isModel ? "verified" : "rejected");
      accepted += Number(isModel);
    }
    expect(accepted).toBeGreaterThan(ROUNDS / 10);
  });
});

test("the LRAT written for a DRAT proof holds by the definition", async () => {
  let ratSteps = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const random = new Random(seed);
    const formula = randomFormula(random);
    if (isSatisfiable(formula)) continue;
    const certificate = drat(formula, randomProof(random, formula, { rat: true, cheating: 0 }));
    const written = [];
    const onLrat = (bytes) => void written.push(bytes);
    await check({ formula: dimacs(formula), certificate, format: "drat", onLrat });
    const steps = parseLrat(String(Buffer.concat(written)));
    expect(replayLrat(formula, steps), `seed ${seed}`).toBe("unsat");
    ratSteps += steps.filter(({ hints }) => hints?.some((hint) => hint < 0)).length;
  }
  expect(ratSteps).toBeGreaterThan(0);
});
