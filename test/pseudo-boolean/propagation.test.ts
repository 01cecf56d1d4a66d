import { expect, test } from "vitest";
import { Database } from "../../src/core/pseudo-boolean/database/database.ts";
import { CORE } from "../../src/core/pseudo-boolean/database/record.ts";
import { Vocabulary } from "../../src/core/pseudo-boolean/syntax/vocabulary.ts";
import { Run } from "../../src/core/run.ts";
import { Random } from "../support/random.ts";
import { rounds, validityOf } from "./support/check.ts";
import { EDGES, randomClause, randomRow, times } from "./support/generate.ts";
import { degreeOf, negate, propagatesToConflict, solutionsOf, writeRow, writeRows } from "./support/reference.ts";

const VARIABLES = 9;
const exact = (value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value);

function inequalityOf(row) {
  const terms = [...row.weights.entries()].filter(([, weight]) => weight !== 0n);
  return {
    literals: terms.map(([variable, weight]) => 2 * (variable + 1) + Number(weight < 0n)),
    coefficients: terms.map(([, weight]) => exact(weight < 0n ? -weight : weight)),
    degree: exact(degreeOf(row)),
  };
}

function anyRow(random, edge) {
  return random.chance(0.6)
    ? randomClause(random, VARIABLES, 1 + random.below(4))
    : randomRow(random, VARIABLES, edge, 0.5);
}

test("watched literals find just the conflicts that plain propagation finds, as constraints come and go", () => {
  const answers = { true: 0, false: 0 };
  for (const seed of rounds(60)) {
    const random = new Random(seed);
    const edge = seed % 3 === 0 ? random.pick(EDGES) : 0n;
    const run = new Run({});
    const variables = new Vocabulary(run);
    for (let number = 1; number <= VARIABLES; number++) variables.numbered("x", number);
    const database = new Database(run, variables);
    const live = new Map();
    for (let turn = 0; turn < 400; turn++) {
      const id = random.pick([...live.keys()]);
      if (live.size > 4 + random.below(14)) {
        database.remove(database.find(id));
        live.delete(id);
      } else {
        const entry = { row: anyRow(random, edge), isCore: random.chance(0.5) };
        live.set(database.nextId, entry);
        database.add(inequalityOf(entry.row), entry.isCore ? CORE : 0);
      }
      if (live.has(id) && random.chance(0.1)) {
        database.moveToCore(database.find(id));
        live.get(id).isCore = true;
      }
      if (random.chance(0.3)) continue;
      const coreOnly = random.chance(0.3);
      const assumption = negate(anyRow(random, edge));
      const rows = [...live.values()].filter(({ isCore }) => isCore || !coreOnly).map(({ row }) => row);
      const expected = propagatesToConflict([...rows, assumption]);
      if (database.propagator(coreOnly).refutes(inequalityOf(assumption)) !== expected) {
        expect.fail(`seed ${seed}, turn ${turn}: a conflict is ${expected ? "missed" : "made up"}`);
      }
      answers[expected]++;
    }
  }
  expect(Math.min(answers.true, answers.false)).toBeGreaterThan(3000);
});

test("hinted rup is propagation over just the hints, and ia derives only what is implied", async () => {
  let implied = 0;
  for (const seed of rounds(400)) {
    const random = new Random(seed);
    const edge = random.pick([0n, random.pick(EDGES)]);
    const rows = times(5, () => randomRow(random, 4, edge));
    const goal = randomRow(random, 4, edge);
    const hints = random.shuffled([1, 2, 3, 4, 5]).slice(random.below(6));
    const follows = propagatesToConflict([negate(goal), ...hints.map((id) => rows[id - 1])]);
    const step = `rup ${writeRow(goal)} : ${hints.join(" ")};`;
    expect(await validityOf(writeRows(rows), [step]), `seed ${seed}`).toBe(follows ? "valid" : "no-conflict@2");
    if ((await validityOf(writeRows(rows), [`ia ${writeRow(goal)} : 1;`])) !== "valid") continue;
    expect(solutionsOf([rows[0], negate(goal)], 4), `seed ${seed}`).toEqual([]);
    implied++;
  }
  expect(implied).toBeGreaterThan(50);
});

test("constraints, wide numbers and propagation outlive the collection of garbage", async () => {
  const wide = 2n ** 70n;
  const filler = `pol 1 ${times(200, (index) => `y${index} +`).join(" ")};\ndel id -1;\nrup 1 x2 1 x9 >= 1;\ndel id -1;`;
  const steps = [
    `@kept pol 1 ${wide} * x3 +;`,
    ...times(4000, () => filler),
    `e ${wide} x1 1 x3 >= ${wide} : @kept;`,
    "del id 1;",
    "rup 1 x2 >= 1;",
    "del id @kept -1;",
    "rup 1 x2 >= 1;",
  ];
  const limits = { maxMemory: 4_000_000 };
  expect(await validityOf("1 x1 >= 1;\n1 ~x1 1 x2 >= 1;\n", steps, { limits })).toBe(`not-implied@${4 * 4000 + 7}`);
});
