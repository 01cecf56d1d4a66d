import { expect, test } from "vitest";
import { A, B, GOOD, PAIR, Repository, square, v2 } from "./support.ts";

const sharesOf = (repository, count: number) =>
  Promise.all(Array.from({ length: count }, (_, index) => repository.check(`--shard=${index + 1}/${count}`)));

test("each check goes to one shard, and the largest gets one to itself", async () => {
  const repository = new Repository();
  for (let n = 1; n <= 7; n++)
    repository.write({
      [`${n}.cnf`]: square(n).cnf,
      [`${n}.lrat`]: "c\n".repeat(n === 5 ? 100_000 : 0) + square(n).lrat,
    });
  const shares = await sharesOf(repository, 3);
  expect(shares.map(([code, ...lines]) => [code, lines.length])).toEqual([
    [0, 1],
    [0, 3],
    [0, 3],
  ]);
  expect(shares.flatMap(([, ...lines]) => lines).sort()).toEqual((await repository.check()).slice(1));
});

test("a shard with no check passes and says so, but every shard fails for a fault", async () => {
  const repository = new Repository(GOOD);
  expect(await repository.run("check", "--shard=2/2")).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("takes 0 of 1 check"),
  });
  expect(await sharesOf(repository.write({ "b.lrat": B.lrat }), 2)).toEqual([
    [1, "a.cnf a.lrat", "missing-formula b.lrat"],
    [1, "missing-formula b.lrat"],
  ]);
  expect(await sharesOf(new Repository(), 2)).toEqual(Array(2).fill([1, "nothing-to-check"]));
});

test("beside cubes the other checks are shared out too, and a negative fixture does not fail the merge", async () => {
  const cubes = { formula: "a.cnf", cubes: "a.icnf", leaves: "{n}.drat" };
  const files = { ...GOOD, "a.icnf": "a 1 0\na -1 0\n", "1.drat": A.drat, "2.drat": A.drat, "twin.cnf": A.twin };
  const repository = new Repository({
    ...files,
    "proofseal.json": v2([cubes, PAIR, { ...cubes, formula: "twin.cnf", expect: "rejected" }]),
  });
  const kinds = [];
  for (const index of [1, 2]) {
    const { code, stdout } = await repository.run("check", "--json", `--shard=${index}/2`);
    repository.write({ [`../${index}.json`]: stdout });
    kinds.push([code, ...JSON.parse(stdout).map(({ conclusion, status }) => conclusion?.kind ?? status)]);
  }
  expect(kinds).toEqual([
    [0, "shard", "unsat"],
    [0, "shard", "rejected"],
  ]);
  expect((await repository.run("merge", "../1.json", "../2.json", "--trust-unsigned")).lastLine).toBe(
    "s VERIFIED UNSAT",
  );
});
