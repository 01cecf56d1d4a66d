// Random chains, many of them wrong, against exhaustive search on the first formula.
import { expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { type Clauses, dimacs, lrat } from "../cubes/support.ts";
import { veripb } from "../gate/support.ts";
import { Random } from "../support/random.ts";

const VARIABLES = [1, 2, 3];
const ASSIGNMENTS = Array.from({ length: 8 }, (_, bits) =>
  VARIABLES.map((each) => (bits & (1 << (each - 1)) ? each : -each)),
);

const modelsOf = (clauses: Clauses) =>
  ASSIGNMENTS.filter((model) => clauses.every((clause) => clause.some((each) => model.includes(each))));
const costOf = (model: number[]) => model.reduce((sum, literal) => sum + Math.max(0, literal), 0);
const optimumOf = (clauses: Clauses) => Math.min(...modelsOf(clauses).map(costOf));
const literal = (each: number) => (each < 0 ? `~x${-each}` : `x${each}`);
const constraint = (clause: number[]) => `${clause.map((each) => `1 ${literal(each)} `).join("")}>= 1`;
const opb = (clauses: Clauses, hasObjective: boolean) =>
  `* #variable= 3\n${hasObjective ? "min: 1 x1 2 x2 3 x3;\n" : ""}${clauses.map((each) => `${constraint(each)};\n`).join("")}`;

const randomClause = (random: Random) =>
  random
    .shuffled(VARIABLES)
    .slice(0, random.pick([1, 2, 2, 3]))
    .map((each) => (random.chance(0.5) ? each : -each));

/** Adds a clause and deletes one, whether or not it may, and sometimes gives another output than it ends with. */
function randomStage(random: Random, clauses: Clauses, hasObjective: boolean) {
  const steps: string[] = [];
  let output = clauses;
  if (random.chance(0.4)) {
    const clause = randomClause(random);
    steps.push(
      random.chance(0.5)
        ? `rup ${constraint(clause)};`
        : `red ${constraint(clause)} : x${Math.abs(clause[0])} -> ${Number(clause[0] > 0)};`,
    );
    steps.push(`core id ${clauses.length + 1};`);
    output = [...output, clause];
  }
  if (random.chance(0.6) && clauses.length > 1) {
    const index = random.below(clauses.length);
    steps.push(`del id ${index + 1};`);
    output = output.toSpliced(index, 1);
  }
  if (random.chance(0.1)) output = [...output.slice(random.below(2)), randomClause(random)];
  const guarantee = random.pick([
    "DERIVABLE",
    "EQUIENUMERABLE",
    ...Array(3).fill(hasObjective ? "EQUIOPTIMAL" : "EQUISATISFIABLE"),
  ]);
  return { certificate: veripb(steps.join("\n"), "NONE", `${guarantee} FILE`), output };
}

/** An honest proof about the last formula. */
function lastProof(clauses: Clauses, hasObjective: boolean): string {
  const [best] = modelsOf(clauses).sort((a, b) => costOf(a) - costOf(b));
  if (!hasObjective) return best ? `v ${best.join(" ")} 0\n` : lrat(clauses);
  const excluded = [3, 2, 1, 0].flatMap((length) =>
    ASSIGNMENTS.map((each) => `rup ${constraint(each.slice(0, length))};`),
  );
  const steps = [...(best ? [`soli ${best.map(literal).join(" ")};`] : []), ...excluded];
  return veripb(steps.join("\n"), best ? `BOUNDS ${costOf(best)} ${costOf(best)}` : "BOUNDS INF INF");
}

test("what a chain concludes is true of its first formula", async () => {
  const counts = { unsat: 0, sat: 0, bounds: 0, misleading: 0 };
  for (let seed = 0; seed < 1500; seed++) {
    const random = new Random(seed);
    const hasObjective = random.chance(0.4);
    const written = (clauses: Clauses) => (hasObjective ? opb(clauses, true) : dimacs(clauses));
    const first = Array.from({ length: 2 + random.below(7) }, () => randomClause(random));
    let last = first;
    const via = Array.from({ length: 1 + random.below(3) }, () => {
      const { certificate, output } = randomStage(random, last, hasObjective);
      last = output;
      return { certificate, outputFormula: written(output) };
    });
    const { conclusion, status } = await check({
      formula: written(first),
      via,
      certificate: lastProof(last, hasObjective),
    });
    const truthOf = (clauses: Clauses) => {
      const optimum = String(optimumOf(clauses)).replace("Infinity", "INF");
      return hasObjective
        ? { kind: "bounds", lower: optimum, upper: optimum }
        : { kind: optimum === "INF" ? "unsat" : "sat" };
    };
    expect(status, `seed ${seed}`).not.toBe("undecided");
    if (JSON.stringify(truthOf(first)) !== JSON.stringify(truthOf(last))) counts.misleading++;
    if (!conclusion) continue;
    expect(conclusion, `seed ${seed}`).toEqual(truthOf(first));
    counts[conclusion.kind]++;
  }
  expect(Math.min(...Object.values(counts)), JSON.stringify(counts)).toBeGreaterThan(50);
});
