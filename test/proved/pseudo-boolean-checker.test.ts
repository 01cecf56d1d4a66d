// The extracted checker, given advice directly: it must refuse whatever is wrong.

import { expect, test } from "vitest";
import { StepWriter } from "../../src/advice/proved-veripb/step-writer.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { runAtOnce } from "../../src/trusted/pausable.ts";
import { ProvedPseudoBooleanChecker } from "../../src/trusted/proved/pseudo-boolean-checker.ts";
import { FALSE, TRUE } from "../../src/trusted/veripb/algebra/inequality.ts";
import { Random } from "../support/random.ts";
import { rounds } from "../veripb/support/check.ts";
import { randomProblem, times, VARIABLES } from "../veripb/support/generate.ts";

const bytes = (text) => new TextEncoder().encode(text);
const literal = (signed) => 2 * Math.abs(signed) + Number(signed < 0);
const clause = (...signed) => ({ literals: signed.map(literal), coefficients: signed.map(() => 1), degree: 1 });
const UNSAT = { kind: "unsat" };
const SAT = { kind: "sat" };
const bounds = (lower, upper) => ({ kind: "bounds", lower: String(lower), upper: String(upper) });

/** A step is "confirm" or a method of the writer, with its arguments. */
function accepts(formula, steps) {
  const budget = new Budget({});
  const checker = new ProvedPseudoBooleanChecker(budget, "opb");
  const writer = new StepWriter(budget, checker, "opb", (variable) => bytes(`x${variable}`));
  const confirm = (conclusion, premise) => {
    writer.citeForConclusion(premise);
    runAtOnce(writer.catchUp());
    checker.confirm(conclusion);
  };
  try {
    runAtOnce(checker.readFormula(bytes(formula)));
    runAtOnce(checker.endFormula());
    runAtOnce(writer.bindFormula());
    for (const [method, ...rest] of steps) method === "confirm" ? confirm(...rest) : writer[method](...rest);
    runAtOnce(writer.catchUp());
    return true;
  } catch (error) {
    if (error.detail?.code !== "engines-disagree") throw error;
    return false;
  }
}

const EITHER = "1 x1 1 x2 >= 1;\n1 ~x1 1 x2 >= 1;\n";
const CHEAPEST = "min: 1 x1 2 x2;\n1 x1 1 x2 >= 1;\n";
const NEITHER = "1 x1 >= 1;\n1 ~x1 >= 1;\n";
const pol = (...operations) => [["push", 1], ...operations, ["store", 3]];
const red = (constraint, witness, premises = []) => [
  ["assume", 8, constraint],
  ["redundant", 9, new Map(witness), premises],
];
const solved = (...signed) => ["solution", signed.map(literal)];
const objective = (...coefficients) => ({ literals: [1, 2].map(literal), coefficients, degree: 0 });

// biome-ignore format: a case to a line: its formula, steps that hold, and a near miss
test.each([
  ["a missing hint", EITHER, [["derive", 3, clause(2), [1, 2]]], [["derive", 3, clause(2), [1]]]],
  ["a deleted hint", EITHER, [["remove", 2], ["derive", 3, clause(1, 2), [1]]], [["remove", 1], ["derive", 3, clause(1, 2), [1]]]],
  ["a hint that never was", EITHER, [["derive", 3, clause(2), [1, 2]]], [["derive", 3, clause(2), [9, 1, 2]]]],
  ["a premise that implies less", EITHER, [["derive", 3, clause(1, 2, 3), [], 1]], [["derive", 3, clause(1, 3), [], 1]]],
  ["a negative factor", EITHER, pol(["apply", "*", 0]), pol(["apply", "*", -1])],
  ["a wide negative factor", EITHER, pol(["apply", "*", 2n ** 64n]), pol(["apply", "*", -(2n ** 64n)])],
  ["a raised degree", EITHER, pol(["apply", "-", 1]), pol(["apply", "-", -1])],
  ...[..."dcmn"].map((cut) => [`0 as the divisor of ${cut}`, EITHER, pol(["apply", cut, 1]), pol(["apply", cut, 0])]),
  ["a leftover operand", EITHER, pol(["push", 2], ["add"]), pol(["push", 2])],
  ["a subproof with no contradiction", EITHER, [["assume", 3, clause(2)], ["derive", 4, clause(), [3, 1, 2]], ["refute", 5, 4]], [["assume", 3, clause(2)], ["refute", 5, 3]]],
  ["a conclusion inside a subproof", NEITHER, [...pol(["push", 2], ["add"]), ["confirm", UNSAT, 3]], [["assume", 4, clause(1)], ...pol(["push", 2], ["add"]), ["confirm", UNSAT, 3]]],
  ["a witness that breaks a constraint", EITHER, red(clause(2), [[2, TRUE]]), red(clause(-2), [[2, FALSE]])],
  ["a witness that misses its own constraint", EITHER, red(clause(3), [[3, TRUE]]), red(clause(3), [[4, TRUE]])],
  ["a witness that raises the objective", CHEAPEST, red(clause(1, -2), [[1, literal(2)], [2, literal(1)]]), red(clause(-1, 2), [[1, literal(2)], [2, literal(1)]])],
  ["a witness inside a subproof", EITHER, red(clause(3), [[3, TRUE]]), [["assume", 3, clause(1)], ...red(clause(3), [[3, TRUE]])]],
  ["a solution of what deletion left", EITHER, [["remove", 2], solved(2)], [["remove", 2], solved(1)]],
  ["SAT with no solution", EITHER, [solved(2), ["confirm", SAT]], [["confirm", SAT]]],
  ["an upper bound that is not reached", CHEAPEST, [solved(2), ["confirm", bounds(0, 2)]], [solved(2), ["confirm", bounds(0, 1)]]],
  ["a lower bound that is not implied", CHEAPEST, [["confirm", bounds(1, "INF"), 1]], [["confirm", bounds(2, "INF"), 1]]],
  ["a bound that differs only past 2^53", `min: ${2n ** 53n} x1;\n1 x1 >= 1;\n`, [solved(1), ["confirm", bounds(0, 2n ** 53n)]], [["push", 1], ["apply", "*", 2n ** 53n], ["store", 2], ["confirm", bounds(2n ** 53n + 1n, "INF"), 2]]],
  ["INF for a formula with a solution", CHEAPEST, [["confirm", bounds(0, "INF")]], [["confirm", bounds("INF", "INF")]]],
  ["INF below a value that is reached", CHEAPEST, [solved(2), ["confirm", bounds(0, 2)]], [solved(2), ["confirm", bounds("INF", 2)]]],
  ["an upper bound where there is no solution", `min: 1 x1;\n${NEITHER}`, [...pol(["push", 2], ["add"]), ["confirm", bounds("INF", "INF"), 3]], [...pol(["push", 2], ["add"]), ["confirm", bounds("INF", 1), 3]]],
  ["-INF as an upper bound", CHEAPEST, [["confirm", bounds(0, "INF")]], [["confirm", bounds(0, "-INF")]]],
  ["a lower bound past what was ruled out", CHEAPEST, [["improve", 2, 0], ["confirm", bounds(0, "INF"), 2]], [["improve", 2, 0], ["confirm", bounds(1, "INF"), 2]]],
  ["UNSAT once solutions are ruled out", CHEAPEST, [["improve", 2, 0]], [["improve", 2, 0], ["confirm", UNSAT, 2]]],
  ["an objective that rises", CHEAPEST, [["reformulate", objective(1, 1)]], [["reformulate", objective(2, 2)]]],
  ["a maximum in the wrong sense", "max: 1 x1;\n", [solved(1), ["confirm", bounds(1, 1)]], [solved(1), ["confirm", bounds(-1, -1)]]],
  ["a conclusion of another kind", EITHER, [solved(2)], [solved(2), ["confirm", { kind: "enumeration", count: "1", complete: false }]]],
])("%s is refused", (_name, formula, right, wrong) => {
  expect([accepts(formula, right), accepts(formula, wrong)]).toEqual([true, false]);
});

/** Makes runs of steps of every kind, with no thought for whether they hold. */
function adviceMaker(random: Random) {
  const variable = () => 1 + random.below(VARIABLES);
  const signed = () => random.pick([1, -1]) * variable();
  const id = () => 1 + random.below(8);
  const number = () => random.below(6) - 2;
  const row = () => clause(...times(random.below(3), signed));
  const weighted = () => ({ literals: [1, 2, 3].map(literal), coefficients: times(3, number), degree: number() });
  const premise = () => (random.chance(0.7) ? id() : undefined);
  const operation = () =>
    random.pick([
      [["push", id()], ["add"]],
      [["pushAxiom", literal(signed())], ["add"]],
      [["saturate"]],
      [["weaken", variable()]],
      [["apply", random.pick([..."*dcmn-"]), number()]],
    ]);
  const witness = () => new Map(times(2, () => [variable(), random.pick([TRUE, FALSE, literal(signed())])]));
  const premises = () => times(random.below(3), () => [random.pick(["constraint", "objective", id()]), id()]);
  const derivation = () => ["derive", id(), row(), times(random.below(5), id), premise()];
  const inside = () => [["assume", 9, row()], ...times(random.below(2), derivation)];
  const kinds = [
    () => [["push", id()], ...times(3, operation).flat(), ["store", id()]],
    () => [derivation()],
    () => [...inside(), ["refute", id(), id()]],
    ...times(3, () => () => [...inside(), ["redundant", id(), witness(), premises()]]),
    () => (random.chance(0.3) ? [["remove", id()]] : [["improve", id(), number()]]),
    () => [solved(...times(3, signed))],
    () => [["reformulate", weighted(), premise()]],
  ];
  return () => random.pick(kinds)();
}

test("no random advice gets a false conclusion confirmed", { timeout: 3_600_000 }, () => {
  const accepted = new Set();
  for (const seed of rounds(60)) {
    const random = new Random(seed);
    const { text, optimum } = randomProblem(random);
    const steps = [];
    for (const next of times(40, adviceMaker(random))) if (accepts(text, [...steps, ...next])) steps.push(...next);
    for (const [method] of steps) accepted.add(method);
    const falsehoods =
      optimum === undefined ? [SAT, bounds(-99, 99)] : [UNSAT, bounds(optimum + 1, "INF"), bounds(-99, optimum - 1)];
    for (const claim of falsehoods) {
      const premises = [undefined, ...times(8, (index) => index + 1)];
      const fooled = premises.filter((premise) => accepts(text, [...steps, ["confirm", claim, premise]]));
      expect(fooled, `seed ${seed}`).toEqual([]);
    }
  }
  const closers = ["store", "derive", "refute", "redundant", "remove", "improve", "solution", "reformulate"];
  expect([...accepted]).toEqual(expect.arrayContaining(closers));
});
