// Each case rests on one condition for witnesses, FRAT, derivations or models, which no other condition makes up for.
import { describe, expect, test } from "vitest";
import { checkTwice } from "../support/engines.ts";
import { collidingClauses } from "./collisions.ts";
import type { Clause } from "./reference.ts";
import { dimacs } from "./write.ts";

/** How a proof ends if its steps hold and it refutes nothing. */
const HOLDS = "no-empty-clause";
const DERIVED = "transformation";

const range = (first: number, length: number) => Array.from({ length }, (_, index) => first + index);
/** Clauses in one line, with commas between them. */
const clausesOf = (text: string): Clause[] => text.split(",").map((clause) => clause.trim().split(" ").map(Number));
/** The same for steps. Each gets its last 0. */
const stepsOf = (text: string) => `${text.replaceAll(", ", " 0\n")} 0\n`;

async function outcomeOf(formula: Clause[], steps: string, format: string, output?: Clause[], options = {}) {
  const derivation = output && { outputFormula: dimacs(output), expect: "transformation" };
  const request = { formula: dimacs(formula), certificate: stepsOf(steps), format, ...derivation, ...options };
  const { conclusion, error } = await checkTwice(request);
  return conclusion?.kind ?? error.code;
}

describe.each(["dsr", "lsr"])("in %s, with no hints,", (format) => {
  const numbered = (steps: string) => steps.replace(/[^ ,][^,]*/g, (body, offset) => `${100 + offset} ${body} 0`);
  const outcome = (formula: string, steps: string) =>
    outcomeOf(clausesOf(formula), format === "lsr" ? numbered(steps) : steps, format);

  test.each([
    ["the lemma itself", "-1", "1 1 1 1 1"],
    ["a clause that loses a literal", "-2 3", "1 1 2"],
    ["a clause that loses two", "-2 -3 4", "1 1 2 3"],
    ["a clause that loses its last", "4 5 -2", "1 1 2"],
    ["a clause with a mapped literal", "2 3", "1 1 1 2 4"],
    ["a clause with its negation", "-2 3", "1 1 1 2 4"],
    ["a clause that only an earlier witness satisfied", "-3 2 5", "1 1 2, 3 3 6"],
    ["a lemma that came after the first witness", "8 9", "1 1 7, 2 3 2 7, -2 -2 7"],
    ["a clause that was a goal before", "-2 3 4", "1 3 1 2 4, 5 5 2"],
    ["a clause that passed as a goal before", "-2 -1", "1 1 1 2 1 1 2, 5 5 2 1"],
  ])("%s is a goal", async (_, formula, steps) => {
    expect(await outcome(formula, steps)).toMatch(/^(?:witness-failed|no-conflict|rat-\S+)$/);
  });

  test.each([
    ["a clause that the witness satisfies", "-2 3", "1 1 2 3"],
    ["a goal of an earlier lemma", "-1 -2", "1 2, 3"],
    ["a clause that it leaves alone", "2 3", "1 1 1 2 2"],
    ["an image that the lemma's negation satisfies", "-1 -2", "1 2 1 5"],
  ])("%s needs nothing", async (_, formula, steps) => expect(await outcome(formula, steps)).toBe(HOLDS));

  test("goals may be many, and long", async () => {
    const many = range(3, 30_000).map((each) => `-1 -2 ${each}`);
    expect(await outcome([...many, `-1 -2 ${range(3, 30_000).join(" ")}`].join(), "1 2 1 40000")).toBe(HOLDS);
  });

  test.each(["1 1 2 -2", "1 1 1 2", "1 1 1 1 3 1 4"])("the witness of %s is none", async (steps) => {
    expect(await outcome("4", steps)).toBe("witness-failed");
  });
});

test.each([
  ["the lemma's group must reach a conflict", "-1", "2 1 1 1 1 1 0 -2 1", "witness-failed"],
  ["and is not another's", "1 -2, 2 3, 2 -3", "4 1 1 1 1 2 0 -1 2 3", "witness-failed"],
  ["but may follow another", "1 -2, 2 3, 2 -3", "4 1 1 1 1 2 0 -9 -4 2 3", HOLDS],
  ["a group counts where only a later literal changes", "3 -2", "2 1 1 2 0 -1", "witness-failed"],
  ["a goal that is cited as a hint has no group yet", "-1 2", "2 1 0 -9 1", "rat-failed"],
  ["a group leaves nothing to the next", "-1 2, -1 3, 2 4, 2 -4", "5 1 0 -1 3 4 -2 3 4", "hint-not-unit"],
  ["a goal without a group stays whole", "-1 -2 3 4, -1 -2 3 4", "3 1 2 0, 4 -1 -2 3 4 7 0 1, 5 3 4 -1 -2 0 2", HOLDS],
  ["the empty clause has no witness", "1 2", "2 0", "no-conflict"],
  ["an absent id deletes nothing", "1 2", `2 d ${range(2, 2000).join(" ")}, 2 1 2 0 1`, HOLDS],
])("in LSR %s", async (_, formula, steps, outcome) => {
  expect(await outcomeOf(clausesOf(formula), steps, "lsr")).toBe(outcome);
});

test.each([
  ["a lemma that is RAT on none fails", "-1 3, -2 4", "1 2", "not-implied"],
  ["a deletion after a conflict is passed over", "1, -1, 2 3", "d 2 3", "unsat"],
  ["a reason stays", "1, -1 2", "d -1 2, -2", "not-implied"],
  ["a unit stays", "1", "d 1, -1", "not-implied"],
  ["a clause is deleted once", "1 2, 1 3", "d 1 2, d 1 2, -1", "not-implied"],
  ["a tautology of the formula is absent", "1 -1, 2 3", "d 1 -1, 7 8", HOLDS],
  ["a goal leaves nothing to the next", "-1 2, -1 5, -1 3, 2 5, 3 5, 2 4, 2 -4, 3 6, 3 -6", "1", "not-implied"],
  ["a goal that is deleted is none", "-1 -2", "1 2, d -1 -2, 3", HOLDS],
  ["a repeat is a literal", "-1 3, -2 4", "1 1 2 3", HOLDS],
])("in DRAT %s", async (_, formula, steps, outcome) => {
  expect(await outcomeOf(clausesOf(formula), steps, "drat")).toBe(outcome);
});

test("a lemma that is RAT on a later literal keeps its first", async () => {
  expect(await outcomeOf([[-1, 3]], "1 2", "drat", [[1, 2]])).toBe(DERIVED);
  expect(await outcomeOf([[-1, 3]], "1 2", "drat", [[2]])).toBe("output-mismatch");
});

test("a first literal that comes back only as the last starts no witness", async () => {
  expect(await outcomeOf([[-1, 3]], "1 2 1", "dsr")).toBe(HOLDS);
});

test("a lemma that is RAT on no literal is explained by its first", async () => {
  const { error } = await checkTwice({
    formula: dimacs(clausesOf("-1 3, -2 4")),
    certificate: "1 2 0\n",
    format: "drat",
  });
  expect(error.message).toContain("clause -1 3");
});

test("a goal with the hash of a live clause does not hold for that", async () => {
  const variables = range(1, 2 ** 14);
  const { plus, minus } = collidingClauses(variables);
  expect(await outcomeOf([variables, plus, [-20_000, ...minus]], "20000", "drat")).toBe("not-implied");
});

test.each([
  ["once deleted", clausesOf("1 2"), "d 1 2", [1, 2]],
  ["once deleted from a long list", range(0, 600).map(() => [1, 2]), "1 3, d 1 3", [1, 3]],
  [
    "while open before its last search",
    [range(1, 200)],
    `${range(1, 100).join(" ")}, d ${range(1, 100).join(" ")}`,
    [1, 2, ...range(101, 100)],
  ],
])("a clause implies nothing %s", async (_, formula, steps, clause) => {
  expect(await outcomeOf(formula, steps, "drat", [clause])).toBe("output-mismatch");
});

test("a clause whose watch has moved keeps its literals, and is deleted from its new lists", async () => {
  expect(await outcomeOf([[1, 2, 3]], "1 7", "drat", [[2, 3]])).toBe("output-mismatch");
  expect(await outcomeOf([[1, 2, 3]], "1 7, d 1 2 3", "drat", [[1, 2, 3]])).toBe("output-mismatch");
});

test("a long clause propagates a literal that it watches", async () => {
  expect(await outcomeOf([range(1, 200), [-1, 301], [-1, -301]], "7000 8000", "drat", [range(2, 199)])).toBe(DERIVED);
});

describe("in FRAT", () => {
  const NEEDS_TWO = "1, 2, -2 3 4, -2 3 -4, -3 5";

  test.each([
    ["a hint with two open literals implies nothing", "1 2, -1 3, -3 4", "o 1 1 2, o 2 -1 3, a 5 3 0 l 1 2"],
    ["nor does one with three", "1 2 3, -2 4 5, -4 6, -5 6", "o 1 1 2 3, o 2 -2 4 5, a 5 4 5 0 l 1 2"],
    ["a unit hint is no conflict", "1 2, -1 3", "o 1 1 2, a 5 1 0 l 1"],
    ["a renumbered clause loses its old id", "-1", "o 1 -1, r 1 2, d 1 -1, a 3 1"],
    ["so does one whose id is given again", "-1, -2", "o 1 -1, o 1 -2, d 1 -2, d 1 -1, a 3 1"],
    ["a second renumbering does not repeat the first", "-1, -2", "o 1 -1, o 2 -2, r 1 3, r 2 4, d 4 -2, a 5 1"],
    ["a second copy of an original assumes nothing", "1 2", "o 1 1 2, o 2 1 2, a 3"],
    ["a deleted reason implies nothing after a RAT step", "1, -1 2, -2 3 4", "o 1 1, d 1 1, a 4 7 8, a 5 2"],
    ["nor after a second one", "1, -1 2, 5, -2 3 4", "o 1 1, o 3 5, d 3 5, a 6 7 8, d 1 1, a 7 9 10, a 5 2"],
  ])("%s", async (_, formula, steps) => expect(await outcomeOf(clausesOf(formula), steps, "frat")).toBe("not-implied"));

  test.each([
    ["half a pair renumbers nothing", "-1", "o 1 -1, r 1, d 1 -1, a 3 1", "1"],
    ["a deleted reason is undone", "-1, 2", "o 1 -1, d 1 -1, a 3 1", "1 9, 2 9"],
    ["the other units are back for a lemma", NEEDS_TWO, "o 1 1, d 1 1, a 5 7 8, a 6 3", "3"],
    ["and for a second copy", NEEDS_TWO, "o 1 1, o 2 2, d 1 1, a 5 7 8, o 7 2", "2"],
    ["and for the output", NEEDS_TWO, "o 1 1, d 1 1, a 5 7 8", "2 9"],
    ["and after a second deletion", "1, 2, 3", "o 1 1, o 2 2, d 1 1, a 4 7 8, d 2 2, a 5 10 11", "3 9"],
    ["a hint that is true already stays true", "5, -5 1 2", "o 1 5, a 3 7 8 0 l 1", "1 2 9"],
    ["a second copy outlasts the first", "1 2", "o 1 1 2, o 2 1 2, d 1 1 2", "1 2 9"],
    ["an id deletes once", "1 2", "a 5 3 4, d 5 3 4, a 6 5 6, d 5 3 4", "5 6 9"],
    ["a second copy may have new variables", "1 2", `o 1 ${range(1, 3000).join(" ")}`, "1 2 9"],
  ])("%s", async (_, formula, steps, output) => {
    expect(await outcomeOf(clausesOf(formula), steps, "frat", clausesOf(output))).toBe(DERIVED);
  });

  test.each([
    ["a unit", "1, -1 2, 1 -2", "o 1 1, d 1 1, a 5 7 8"],
    ["a longer clause", "3, -3 1, -1 2, 1 -2", "o 1 -3 1, d 1 -3 1, a 5 7 8"],
  ])("literals that imply each other do not outlast %s that was their reason", async (_, formula, steps) => {
    expect(await outcomeOf(clausesOf(formula), steps, "frat", [[1]])).toBe("output-mismatch");
  });

  test.each([
    ["o 1 1", "foreign-original"],
    ["o 1 1 2, x 2", "syntax-error"],
  ])("%s is refused as %s", async (steps, code) => expect(await outcomeOf([[1, 2]], steps, "frat")).toBe(code));

  test("steps after a conflict are passed over", async () => {
    const certificate = stepsOf("o 1 7, d 9 8, a 2");
    const { status, warnings } = await checkTwice({ formula: dimacs([[1], [-1]]), certificate });
    expect([status, warnings]).toEqual(["verified", []]);
  });

  test("ids that agree in their low 32 bits are told apart, though some share a bucket", async () => {
    const formula = range(1, 1000).map((index) => [2 * index, 2 * index + 1]);
    const stepOf = (tag: string, index: number) => `${tag} ${2 ** 32 * index ** 2 + 1} ${formula[index].join(" ")}`;
    const steps = [
      ...range(0, 1000).map((each) => stepOf("o", each)),
      ...range(0, 500).map((each) => stepOf("d", each)),
    ];
    const negations = formula.slice(0, 500).map(([first], index) => `a ${index + 2} ${-first}`);
    expect(await outcomeOf(formula, [...steps, ...negations].join(", "), "frat", formula.slice(500))).toBe(DERIVED);
  });

  test("in binary, the ids of a renumbering have no sign", async () => {
    const certificate = Buffer.from("o\x01\x03\0r\x01\x07\0r\x07\x04\0d\x04\x03\0a\x09\x02\0", "latin1");
    expect((await checkTwice({ formula: dimacs([[-1]]), certificate, format: "frat" })).error.code).toBe(HOLDS);
  });
});

describe("an output formula", () => {
  const CHAIN = range(1, 2000).map((variable) => [-variable, variable + 1]);

  test.each([
    ["lrat", "9 d 8"],
    ["drat", "7 8"],
  ])("of %s is checked by propagation, each clause by itself", async (format, steps) => {
    const outcome = (output: Clause[]) => outcomeOf(clausesOf("-1 2, -2 3"), steps, format, output);
    expect(
      await outcome([
        [-1, 3],
        [-1, ...range(3, 3000)],
      ]),
    ).toBe(DERIVED);
    expect(await outcome([[-1, 3], [3]])).toBe("output-mismatch");
  });

  test("is checked in every block", async () => {
    const output = [[3], ...range(0, 30_000).map(() => [1, 2])];
    expect(await outcomeOf([[1, 2]], "7 8", "drat", output)).toBe("output-mismatch");
  });

  test("is checked to the end of a block that takes long, and so is a proof", async () => {
    const slow = range(0, 2000).map(() => [-1, 2001]);
    expect(await outcomeOf(CHAIN, "7000 8000", "drat", [...slow, [2]])).toBe("output-mismatch");
    expect(await outcomeOf(CHAIN, `${"-1 2001, d -1 2001, ".repeat(2000)}2`, "drat")).toBe("not-implied");
  });

  test.each([false, true])("follows from a conflict, with backward %s", async (backward) => {
    expect(await outcomeOf([[1], [-1]], "7 8", "drat", [[3]], { backward })).toBe(DERIVED);
  });
});

test.each([
  ["its first clause", "v -1 -2 3", "clause-not-satisfied"],
  ["its last clause, once deleted", "4 d 3, 5 1 2 0 1, v 1 -2 -3", "clause-not-satisfied"],
  ["nothing else", "4 d 3, 5 1 2 0 1, v 1 -2 3", "sat"],
])("a model must satisfy of the formula %s", async (_, steps, outcome) => {
  expect(await outcomeOf(clausesOf("1 2, -1 -2, 3"), steps, "lrat")).toBe(outcome);
});

test.each([
  ["v 1 -2 3 0\nv 3 -1 2 0\nv 3 0\nv 1 -2 0\n", "sat"],
  ["v 1 -2 3 0\nv 4 1 -2 3 0\nv -4 1 -2 3 0\nv 5 -1 2 3 0\nv 6 -1 2 3 0\n", "sat"],
  ["v 1 -2 0\nv 3 1 -2 0\n", "clause-not-satisfied"],
  ["v 1 -2 3 0\nv 1 -2 3 3 0\n", "sat"],
  ["v 1 -2 0\nv 3 3 0\n", "sat"],
  ["v 1 -2 3 0\nv 111\n", "clause-not-satisfied"],
  ["v 1 -2\nv 101\n", "clause-not-satisfied"],
  ["v 01\nv 1\n", "sat"],
  ["v 2 3\n", "clause-not-satisfied"],
  ["v 01\ns SATISFIABLE\nv 1\n", "clause-not-satisfied"],
  ["v 101\nv 011\n", "sat"],
  ["v 101\nv 111\n", "clause-not-satisfied"],
  ["v 01 -2 3 0\n", "sat"],
  ["s SATISFIABLE\nv 1 0\nv -2 0\nv 3 0\n", "sat"],
  ["v 1 0\ns SATISFIABLE\nv -2 3 0\n", "clause-not-satisfied"],
  ["v 1 -2 3 0\ns SATISFIABLE\nv 1\nv -2\nv 3 0\n", "sat"],
])("the log %j is %s", async (certificate, outcome) => {
  const { conclusion, error } = await checkTwice({ formula: dimacs(clausesOf("1 2, -1 -2, 3")), certificate });
  expect(conclusion?.kind ?? error.code).toBe(outcome);
});

test("a model may repeat a literal any number of times", async () => {
  expect(await outcomeOf(clausesOf("1 2, 3"), `v ${"1 ".repeat(200_000)}3`, "model")).toBe("sat");
});

test.each([
  ["a lone 0 is no bit, with several variables", "-1, 2", "v 0, v 2", "model"],
  ["no value comes from the steps before", "1", "7 8, v 2", "drat"],
])("in a model, %s", async (_, formula, steps, format) => {
  expect(await outcomeOf(clausesOf(formula), steps, format)).toBe("clause-not-satisfied");
});

test.each([
  ["p cnf 1 1\n1 0\n", "v 1 0\nv 0\n"],
  ["p cnf 10 1\n10 0\n", "v 10\n"],
  ["p cnf 2 1\n1 -1 0\n", "v 0\nv 1 0\n"],
])("for %j, the numbers in %j are no bits", async (formula, certificate) => {
  expect((await checkTwice({ formula, certificate })).conclusion).toEqual({ kind: "sat" });
});

test.each([4, 5, 8, 9, 129, 156, 188])(
  "a clause of %d literals propagates only the last that is left",
  async (size) => {
    const clause = range(1, size);
    const formulaWithout = (left: number[]) => [
      clause,
      range(1001, size),
      ...clause
        .filter((each) => !left.includes(each))
        .map((each) => [-each])
        .reverse(),
    ];
    expect(await outcomeOf(formulaWithout([3]), "7000 8000", "drat", [[3]])).toBe(DERIVED);
    for (const left of [
      [1, 3],
      [3, size],
      [1, size],
    ]) {
      for (const each of left) {
        expect(await outcomeOf(formulaWithout(left), "7000 8000", "drat", [[each]])).toBe("output-mismatch");
      }
    }
  },
);
