import { expect, test } from "vitest";
import { checkValue } from "../../src/library/check.ts";
import { UsageError } from "../../src/trusted/failure.ts";
import { example, TRIANGLE, veripb } from "./support.ts";

const schur = {
  problem: "schur:colors=3",
  value: 13,
  witness: example("schur/s3-13.sol"),
  refutations: [example("schur/s3-14.lrat")],
};

test.each(["fast", "proved"] as const)("a witness and a refutation give one verdict (%s)", async (engine) => {
  const verdict = await checkValue({ ...schur, engine, expect: "optimal=13" });
  expect(verdict).toMatchObject({
    conclusion: { kind: "bounds", lower: "13", upper: "13" },
    problem: "schur:colors=3",
    statement: "the Schur number S(3) is 13",
    witness: { kind: "number-coloring" },
  });
  expect(verdict.inputs.map(({ name }) => name)).toEqual([
    "schur:colors=3,n=13",
    "schur/s3-13.sol",
    "schur:colors=3,n=14",
    "schur/s3-14.lrat",
  ]);
});

test("a true model does not pass for a refutation, nor a true refutation for a witness", async () => {
  const models = await checkValue({ ...schur, value: 12, refutations: [schur.witness] });
  expect(models.error?.message).toContain("needs a refutation of schur:colors=3,n=13");
  const proofs = await checkValue({ ...schur, value: 14, witness: schur.refutations[0] });
  expect(proofs.error?.message).toContain("needs a witness for schur:colors=3,n=14");
});

test("an equitable chromatic number needs every smaller count refuted", async () => {
  // K(3,3) has such a coloring with 2 and with 4 colors, but none with 3.
  const claim = { problem: "equitable-coloring:graph=multipartite-3-3", value: 4, witness: "v 1 5 10 15 19 24 0\n" };
  const branches = Array.from({ length: 18 }, (_, index) => `rup 1 ~x${index + 1} >= 1;`);
  const [one, three] = [veripb("rup >= 1;"), veripb(`${branches.slice(0, 2).join("\n")}\nrup >= 1;`)];
  expect((await checkValue({ ...claim, refutations: [three] })).error?.code).toBe("wrong-refutation-count");
  const { error } = await checkValue({ ...claim, refutations: [one, three, three] });
  expect(error?.message).toContain("for equitable-coloring:graph=multipartite-3-3,colors=2: ");
});

test("a least value of 1 needs no refutation", async () => {
  const verdict = await checkValue({
    problem: "bin-packing:items=2+3,capacity=5",
    value: 1,
    witness: "v x1 x2\n",
    refutations: [],
  });
  expect(verdict.statement).toMatch(/least number of bins .* is 1$/);
});

test("a graph file is read once for all parts", async () => {
  const verdict = await checkValue({
    problem: "independent-set:graph=g.col",
    graph: new Blob([TRIANGLE]).stream(),
    value: 1,
    witness: "v x1 -x2 -x3\n",
    refutations: [veripb("rup 1 ~x1 >= 1;\nrup >= 1;")],
  });
  expect(verdict.statement).toBe('the independence number of the graph in "g.col" is 1');
  expect(verdict.inputs.filter(({ role }) => role === "graph")).toHaveLength(1);
});

test.each([
  { problem: "schur:colors=3,n=13" },
  { problem: "langford" },
  { value: 1.5 },
  { refutations: "0\n" },
  { formulaSha256: "0" },
])("%o has no meaning", (fault) => expect(checkValue({ ...schur, ...fault } as never)).rejects.toThrow(UsageError));
