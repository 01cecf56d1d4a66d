import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { CoverProof } from "../../src/advice/cover/proof.ts";
import { CoverSearch } from "../../src/advice/cover/search.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { CubeList } from "../../src/trusted/cubes/cube-list.ts";
import { type Clauses, CUBES, conquer, drat, fullTree, lrat, negated, pigeonhole, refute } from "./support.ts";

/** The first of very many shards has no leaves, and so proves only the cover. */
const cover = (split: Clauses, request = {}) =>
  conquer({ split, texts: [], shard: { index: 1, count: 1e9 }, ...request });

function expectGap(split: Clauses, gap: number[] | undefined = []) {
  expect(gap.some((literal) => gap.includes(-literal))).toBe(false);
  for (const cube of split)
    expect(cube.some((literal) => gap.includes(-literal) || cube.includes(-literal))).toBe(true);
}

describe.each(["fast", "proved"] as const)("with the %s engine", (engine) => {
  test("the search proves every cover, and shows a true gap in anything else", async () => {
    const literal = fc.integer({ min: -8, max: 7 }).map((each) => (each < 0 ? each : each + 1));
    const cubes = fc.array(fc.array(literal, { minLength: 2, maxLength: 4 }), {
      minLength: 1,
      maxLength: 70,
      size: "max",
    });
    const seen = new Set();
    const property = fc.property(cubes, cubes, fc.boolean(), async (left, right, isSplit) => {
      const split = isSplit ? [...left.map((cube) => [...cube, 9]), ...right.map((cube) => [-9, ...cube])] : left;
      const verdict = await cover(split, { engine });
      seen.add(verdict.status);
      expect(verdict.error?.code).toBe(refute(negated(split)) ? undefined : "cover-gap");
      if (verdict.error) expectGap(split, verdict.cubes?.gap);
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
    expect(seen.size).toBe(2);
  });

  test("a tree with one sign changed, or one cube cut short or left out, is judged as a solver judges it", async () => {
    const changes = CUBES.flatMap((cube, at) => [
      CUBES.toSpliced(at, 1),
      CUBES.with(at, cube.slice(1)),
      CUBES.with(at, [...cube, 2]),
      CUBES.with(at, cube.with(2, 2)),
      ...cube.map((literal, index) => CUBES.with(at, cube.with(index, -literal))),
    ]);
    for (const split of changes) {
      const { error, cubes } = await cover(split, { engine });
      expect(error?.code).toBe(refute(negated(split)) ? undefined : "cover-gap");
      if (error) expectGap(split, cubes?.gap);
    }
  });

  test("a certificate may use RAT, but not to close a gap", async () => {
    expect((await cover(CUBES, { engine, cover: `77 0\n${drat(negated(CUBES))}` })).status).toBe("verified");
    const verdict = await cover([[1, 2], [-1]], { engine, cover: "2 0\n0\n" });
    expect(verdict).toMatchObject({ status: "rejected", error: { code: "cover-gap" }, cubes: { gap: [1, -2] } });
  });
});

test("a tree is proved in any order of cubes and literals, and loses its cover with any one cube", async () => {
  const tree = fullTree([1, 2, 3]).flatMap((cube, at) =>
    fullTree([4 + at, 20].slice(at % 3)).map((rest) => [...cube, ...rest]),
  );
  const shuffled = tree.map((_, at) => tree[(at * 17) % tree.length]);
  const split = shuffled.map((cube, at) => (at % 2 ? cube.toReversed() : cube));
  expect((await cover(split)).status).toBe("verified");
  for (const [at, cube] of split.entries()) {
    const { cubes, error } = await cover(split.toSpliced(at, 1));
    expect(cubes?.gap?.toSorted()).toEqual(cube.toSorted());
    expect(error?.message).toContain(`none covers the assignment ${cubes?.gap?.join(" ")}.`);
  }
});

test("a tree may be deep", async () => {
  const path = Array.from({ length: 600 }, (_, at) => at + 1);
  expect(
    (await cover([...path.map((last) => [...path.slice(0, last - 1), -last]), path], { engine: "proved" })).status,
  ).toBe("verified");
});

test("a cover that takes thousands of conflicts is proved, and the search gives up when told to", async () => {
  const split = negated(pigeonhole(7));
  expect((await cover(split)).status).toBe("verified");
  const budget = new Budget({});
  const list = new CubeList(budget, "cubes");
  for (const cube of split) {
    for (const literal of cube) list.addLiteral(literal);
    list.endCube(1);
  }
  expect(() => [...new CoverSearch(budget, list, new CoverProof(list.count), 3000).run()]).toThrow(/gave up.*--cover/);
});

test("a wrong certificate is rejected even though the cubes do cover", async () => {
  const { error } = await cover(CUBES, { cover: lrat(negated(CUBES)).replace(/ \d+ 0\n$/, " 0\n") });
  expect(error).toMatchObject({
    code: "no-conflict",
    input: "cover",
    message: expect.stringContaining("finds no gap"),
  });
});

test("a model of the negated cubes is no cover", async () => {
  expect(await cover([[1]], { cover: "v -1 0\n" })).toMatchObject({
    error: { code: "cover-gap" },
    cubes: { gap: [-1] },
  });
});

test("a forced format is that of the leaves only", async () => {
  expect((await conquer({ format: "lrat", cover: drat(negated(CUBES)) })).status).toBe("verified");
  expect((await cover(CUBES, { format: "drat" })).status).toBe("verified");
});
