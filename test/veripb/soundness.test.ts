// Whatever steps the checker accepts, it must verify nothing that exhaustive search finds false.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Random } from "../support/random.ts";
import { faultIn, proofOf, rounds, verdictOf } from "./support/check.ts";
import { randomLog, randomOpb, randomWcnf, withSolverLines } from "./support/dialects.ts";
import {
  literalsOf,
  mutate,
  ORDERS,
  REFUTATION,
  randomProblem,
  stepMaker,
  times,
  truthOf,
  VARIABLES,
} from "./support/generate.ts";
import { nameOf, parseRow, writeRows, writeTerms } from "./support/rows.ts";

function isTrue(conclusion, { optimum, count }) {
  const number = (bound) => (bound === "INF" ? Infinity : Number(bound));
  const value = optimum ?? Infinity;
  if (conclusion.kind === "bounds") return number(conclusion.lower) <= value && value <= number(conclusion.upper);
  if (conclusion.value !== undefined && Number(conclusion.value) < value) return false;
  if (conclusion.kind !== "enumeration") return (conclusion.kind === "sat") === (optimum !== undefined);
  return conclusion.complete ? Number(conclusion.count) === count : Number(conclusion.count) <= count;
}

/** Adds those of `candidates` that the checker accepts. */
async function extend(formula, steps, candidates, onFault = () => {}) {
  const kept = [...steps];
  for (const step of candidates) {
    const fault = await faultIn(formula, [...kept, step], { engine: "fast" });
    if (fault) onFault(fault);
    else kept.push(step);
  }
  return kept;
}

/** Proofs that go on from `steps` to each conclusion, true or false, that the database they leave could support. */
async function endingsOf(steps, { text, objective, preserved, optimum, count }) {
  const assignments = times(2 ** VARIABLES, (assignment) => literalsOf(assignment));
  const solved = await extend(
    text,
    steps,
    assignments.map((literals) => `sol ${literals};`),
  );
  const endings = [proofOf([...steps, ...REFUTATION], "UNSAT"), proofOf(solved, "SAT")];
  for (const value of objective ? [(optimum ?? 9) - 1, optimum ?? 9, (optimum ?? 9) + 1] : []) {
    endings.push(proofOf([...steps, `obji ${value};`, ...REFUTATION], `BOUNDS ${value} INF`));
    endings.push(proofOf(solved, `BOUNDS -99 ${value}`), proofOf([...steps, ...REFUTATION], "BOUNDS INF INF"));
  }
  if (preserved) {
    const listed = await extend(
      text,
      steps,
      assignments.map((literals) => `solx ${literals};`),
    );
    for (const claimed of new Set([
      count - 1,
      count,
      count + 1,
      listed.filter((step) => step.startsWith("solx")).length,
    ])) {
      endings.push(proofOf([...listed, ...REFUTATION], `ENUMERATION_COMPLETE ${claimed}`));
      endings.push(proofOf(listed, `ENUMERATION_PARTIAL ${claimed}`));
    }
  }
  return endings;
}

test("no random or mutated proof, over all rules, gets a false conclusion verified", {
  timeout: 3_600_000,
}, async () => {
  const accepted = new Set();
  const concluded = new Set();
  for (const seed of rounds(40)) {
    const random = new Random(seed);
    const problem = randomProblem(random);
    const start = random.chance(0.5) ? ORDERS : [];
    const steps = await extend(problem.text, start, times(10 + random.below(50), stepMaker(random)), (fault) =>
      expect(fault.code, `seed ${seed}: ${fault.message}`).not.toBe("internal-error"),
    );
    for (const step of steps) for (const word of step.match(/[a-z_]{2,}(?![\d\w])/g)) accepted.add(word);
    const endings = await endingsOf(steps, problem);
    const mutated = endings.map((ending) => mutate(ending, random));
    const ending = random.pick(endings);
    const [plain, chatty] = [
      await verdictOf(problem.text, ending),
      await verdictOf(problem.text, withSolverLines(random, ending)),
    ];
    expect([chatty.conclusion, chatty.error?.code], `seed ${seed}`).toEqual([plain.conclusion, plain.error?.code]);
    for (const proof of [...endings, ...mutated, withSolverLines(random, random.pick(mutated))]) {
      const { conclusion, error } = await verdictOf(problem.text, proof);
      const story = `seed ${seed}\n${problem.text}\n${proof}`;
      expect(error?.code, story).not.toBe("internal-error");
      if (!conclusion) continue;
      expect(isTrue(conclusion, problem), story).toBe(true);
      concluded.add(conclusion.kind);
    }
  }
  const rules = "pol rup ia pbc red dom load_order del delc deld core wiplvl sol soli solx obji obju preserved_add";
  expect([...accepted]).toEqual(expect.arrayContaining([...rules.split(" "), "subproof", "proofgoal", "scope"]));
  expect([...concluded].sort()).toEqual(["bounds", "enumeration", "sat", "unsat"]);
});

test("a random log is verified just when all in it is true, however the formula is spelt", async () => {
  const statuses = new Set();
  for (const seed of rounds(400)) {
    const random = new Random(seed);
    const problem = random.pick([randomOpb, randomWcnf])(random);
    const log = randomLog(random, problem);
    const options = { formulaName: problem.name };
    const story = `seed ${seed}\n${problem.text}\n${log.text}`;
    const { status, conclusion } = await verdictOf(problem.text, log.text, options);
    const expected = log.best === undefined ? ["rejected", undefined] : ["verified", String(log.best)];
    expect([status, conclusion?.value], story).toEqual(expected);
    statuses.add(status);
    const bent = (await verdictOf(problem.text, mutate(log.text, random), options)).conclusion;
    if (bent) expect(log.reached.map(String), story).toContain(bent.value);
  }
  expect(statuses.size).toBe(2);
});

/** The problem that `steps` leave, as text and as the truth about it. */
async function outputOf(steps, problem) {
  const rows = [];
  for (let id = 1; ; id++) {
    // The message for this misuse shows a constraint of the core.
    const fault = await faultIn(problem.text, [...steps, `deld ${id};`], { engine: "fast" });
    if (fault?.code === "unknown-constraint") break;
    if (fault?.code === "not-derived") rows.push(parseRow(/\((.*)\)/.exec(fault.message)[1], VARIABLES));
  }
  const differences = steps.flatMap((step) => /^obju diff ([^:;]*)/.exec(step)?.[1] ?? []).join(" ");
  const objective = problem.objective && times(VARIABLES, (variable) => problem.objective[variable] ?? 0n);
  let constant = 0;
  for (const [, weight, sign, number] of differences.matchAll(/(-?\d+)(?: (~?)x(\d))?/g)) {
    if (number) objective[number - 1] += BigInt(sign ? -weight : weight);
    if (!number || sign) constant += Number(weight);
  }
  let { preserved } = problem;
  for (const [, change, number] of steps.map((step) => /^preserved_(add|rm) x(\d)/.exec(step) ?? [])) {
    if (change)
      preserved = change === "add" ? [...preserved, number - 1] : preserved.filter((kept) => kept !== number - 1);
  }
  const { optimum, count } = truthOf(rows, objective, preserved);
  const head = [
    objective && `min: ${writeTerms(objective)}${constant} ;\n`,
    preserved && `preserved: ${preserved.map(nameOf).join(" ")} ;\n`,
  ];
  return {
    text: `* output\n${head.join("")}${writeRows(rows)}`,
    optimum: optimum === undefined ? optimum : optimum + constant,
    count,
  };
}

test("no random proof gets a false guarantee for its output verified", { timeout: 3_600_000 }, async () => {
  const verified = new Set();
  for (const seed of rounds(40)) {
    const random = new Random(seed);
    const problem = randomProblem(random);
    const candidates = times(40, stepMaker(random)).filter(
      (step) => !/^(?:sol[ix]|obji)/.test(step) || random.chance(0.1),
    );
    const steps = await extend(problem.text, random.chance(0.3) ? ORDERS : [], candidates);
    const output = await outputOf(steps, problem);
    const truth = {
      DERIVABLE: (output.optimum ?? Infinity) <= (problem.optimum ?? Infinity),
      EQUISATISFIABLE: output.optimum === problem.optimum,
      EQUIOPTIMAL: output.optimum === problem.optimum,
      EQUIENUMERABLE: output.optimum === problem.optimum && output.count === problem.count,
    };
    for (const [guarantee, isKept] of Object.entries(truth)) {
      const proof = proofOf(steps, "NONE", `${guarantee} FILE`);
      const { conclusion } = await verdictOf(problem.text, proof, {
        expect: "transformation",
        outputFormula: output.text,
      });
      if (!conclusion) continue;
      expect(isKept, `seed ${seed}\n${problem.text}\n${proof}`).toBe(true);
      verified.add(guarantee);
    }
  }
  expect(verified.size).toBe(4);
});

const example = (name) => readFileSync(`examples/veripb/${name}`, "utf8");

test.each([
  ["independent-set.opb", "independent-set.pbp", (text) => text.replace(/>= 4\b/, ">= 3")],
  ["symmetry.cnf", "symmetry.pbp", (text) => text.replace(/^1 2 3 0/m, "-1 2 3 0")],
])("no mutation of a solver's proof refutes %s once it is made satisfiable", async (formulaName, name, loosen) => {
  const formula = loosen(example(formulaName));
  expect(formula).not.toBe(example(formulaName));
  for (const seed of rounds(100)) {
    const { status, error } = await verdictOf(formula, mutate(example(name), new Random(seed)), { formulaName });
    expect([status, error?.code], `seed ${seed}`).not.toContain("verified");
    expect(error.code, `seed ${seed}`).not.toBe("internal-error");
  }
});

test("no mutation of a solver's proof moves the optimum", async () => {
  for (const seed of rounds(200)) {
    const random = new Random(seed);
    const { conclusion } = await verdictOf(
      example("clique.opb"),
      mutate(mutate(example("clique.pbp"), random), random),
    );
    expect(!conclusion || isTrue(conclusion, { optimum: 10 }), `seed ${seed}`).toBe(true);
  }
});
