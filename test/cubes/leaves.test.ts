import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { LeafTree } from "../../src/trusted/cubes/leaf-tree.ts";
import {
  BASE,
  CUBES,
  conquer,
  dimacs,
  drat,
  fullTree,
  grit,
  leafOf,
  leavesFor,
  lrat,
  negated,
  pigeonhole,
  refute,
} from "./support.ts";

const LEAVES = leavesFor(BASE, CUBES);
const sha256 = (...parts: (string | Uint8Array)[]) =>
  parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest();

/** RFC 9162, section 2.1.1, as it is written there. */
function treeHash(entries: Buffer[]): Buffer {
  if (entries.length === 1) return sha256(Buffer.of(0), entries[0]);
  const left = 2 ** Math.ceil(Math.log2(entries.length) - 1);
  return sha256(Buffer.of(1), treeHash(entries.slice(0, left)), treeHash(entries.slice(left)));
}

describe.each(["fast", "proved"] as const)("with the %s engine", (engine) => {
  test("leaves of every clausal format, compressed or not, refute the formula", async () => {
    const texts = CUBES.map((cube, at) => [lrat, drat, grit][at % 3](leafOf(BASE, cube))).map((text, at) =>
      at % 2 ? gzipSync(text) : text,
    );
    const verdict = await conquer({ texts, engine, cover: drat(negated(CUBES)) });
    expect(verdict).toMatchObject({ conclusion: { kind: "unsat" }, checker: { engine }, stats: { leaves: 8 } });
    expect(verdict.cubes).toEqual({ count: 8, units: "first", cover: "certificate" });
    expect(verdict.inputs.at(-1)).toEqual({
      role: "leaves",
      name: "leaves",
      format: "mixed",
      bytes: texts.reduce((sum, text) => sum + text.length, 0),
      sha256: treeHash(texts.map((text) => sha256(text))).toString("hex"),
    });
  });

  test.each([
    ["the empty cube", [[]]],
    [
      "repeated literals",
      [
        [1, 1],
        [-1, 5, -1],
        [-5, -1],
      ],
    ],
    ["a contradictory cube", [[1], [2, -2], [-1]]],
    ["a repeated cube", [[1], [1], [-1]]],
    ["a variable beyond the header", [[2147483647], [-2147483647]]],
  ])("%s is no obstacle", async (_, split) => {
    for (const cubeUnits of ["first", "last"] as const) {
      const verdict = await conquer({ split, texts: leavesFor(BASE, split, cubeUnits), cubeUnits, engine });
      expect(verdict.conclusion).toEqual({ kind: "unsat" });
    }
  });

  test("a RAT step may define a new variable, but cannot overrule the cube", async () => {
    const texts = CUBES.map((cube) => `99 0\n${drat(leafOf(BASE, cube))}`);
    expect((await conquer({ texts, engine })).status).toBe("verified");
    // The formula alone leaves -1 blocked, and with the unit 1 it would give the empty clause.
    const cheat = { base: [[2, 3]], split: [[1], [-1]], engine };
    for (const first of ["-1 0\n0\n", "3 -1 0 0\n4 0 1 3 0\n"]) {
      expect(await conquer({ ...cheat, texts: [first, first] })).toMatchObject({
        status: "rejected",
        cubes: { failed: 1 },
      });
    }
  });

  test("nothing of one leaf is left for the next", async () => {
    const base = [
      [-1, 2],
      [-1, -2],
    ];
    for (const second of ["5 0 4 0\n", "4 0 1 2 3 0\n", "0\n", ""]) {
      const verdict = await conquer({ base, split: [[1], [-1]], texts: ["4 0 1 2 3 0\n", second], engine });
      expect(verdict).toMatchObject({ status: "rejected", cubes: { failed: 2 } });
    }
  });

  test("a leaf that is a model rejects the proof", async () => {
    const verdict = await conquer({ base: [[-1]], split: [[1], [-1]], texts: ["3 0 1 2 0\n", "v -1 0\n"], engine });
    expect(verdict).toMatchObject({ status: "rejected", error: { code: "satisfiable-leaf", input: "leaf 2" } });
  });

  test("random proofs are verified exactly when leaves and cover all exist", async () => {
    const literal = fc.constantFrom(1, -1, 2, -2, 3, -3, 4, -4);
    const clauses = (minLength: number, most: number) =>
      fc.array(fc.array(literal, { minLength: 1, maxLength: 3 }), { minLength, maxLength: most, size: "max" });
    const seen = new Set();
    const property = fc.property(clauses(1, 16), clauses(1, 10), async (base, split) => {
      const leaves = split.map((cube) => leafOf(base, cube));
      const holds = [...leaves, negated(split)].every(refute);
      const texts = leaves.map((leaf) => (refute(leaf) ? lrat(leaf) : "0\n"));
      expect((await conquer({ base, split, texts, engine })).status).toBe(holds ? "verified" : "rejected");
      seen.add(holds);
    });
    await fc.assert(property, { seed: 6, numRuns: 150 });
    expect(seen.size).toBe(2);
  });
});

test("a missing leaf is a rejection at its cube's line", async () => {
  const { error } = await conquer({ texts: LEAVES.with(2, undefined as never) });
  expect(error).toMatchObject({ code: "missing-leaf", input: "cubes", line: 3 });
  expect(error?.message).toMatch(/^cube 3 \(1 -5 9\): /);
});

test("another cube's leaf is a rejection that names the cube and pins the file", async () => {
  const verdict = await conquer({ texts: LEAVES.with(7, LEAVES[0]), readToEnd: true });
  expect(verdict.error).toMatchObject({
    input: "leaf 8",
    line: 1,
    message: expect.stringMatching(/^cube 8 \(-1 -5 -9\): /),
  });
  expect(verdict.inputs.at(-1)).toMatchObject({ role: "certificate", sha256: sha256(LEAVES[0]).toString("hex") });
});

test.each([
  ["first", "last"],
  ["last", "first"],
] as const)("leaves made with units %s are rejected under %s, with the cure", async (made, cubeUnits) => {
  const { status, error } = await conquer({ texts: leavesFor(BASE, CUBES, made), cubeUnits });
  expect([status, error?.code]).toEqual(["rejected", "cube-units-order"]);
  expect(error?.message).toContain(`--cube-units ${made}`);
});

test("a stream is not opened again", async () => {
  const opened: number[] = [];
  const open = (number: number) => {
    opened.push(number);
    return new Blob([leavesFor(BASE, CUBES, "last")[number - 1]]).stream();
  };
  expect((await conquer({ leaves: { name: "streams", open } })).status).toBe("rejected");
  expect(opened).toEqual([1]);
});

test("an undecided leaf leaves the proof undecided, unless a later one is wrong", async () => {
  const texts = LEAVES.with(1, "pseudo-Boolean proof version 3.0\n").with(3, "i 1 2 0\n");
  expect(await conquer({ texts })).toMatchObject({
    status: "undecided",
    error: { code: "unsupported" },
    cubes: { failed: 2 },
    stats: { leaves: 6 },
    warnings: ["1 other leaf is undecided"],
  });
  expect(await conquer({ texts: texts.with(6, "") })).toMatchObject({ status: "rejected", cubes: { failed: 7 } });
});

test("a pinned formula is held to its digest, and only DIMACS is split", async () => {
  expect((await conquer({ formulaSha256: sha256(dimacs(BASE)).toString("hex") })).status).toBe("verified");
  expect((await conquer({ formulaSha256: "0".repeat(64) })).error?.code).toBe("digest-mismatch");
  expect((await conquer({ formula: "* #variable= 1 #constraint= 1\n1 x1 >= 2 ;\n" })).error?.code).toBe("unsupported");
});

test("the verdict and the memory do not grow with the leaves, and all memory is given back", async () => {
  const measure = async (depth: number) => {
    const split = fullTree(Array.from({ length: depth }, (_, at) => at + 2));
    const pool = { held: 0, peak: 0 };
    const take = (bytes: number) => {
      pool.held += bytes;
      pool.peak = Math.max(pool.peak, pool.held);
    };
    const texts = split.map(() =>
      gzipSync(`c ${"-".repeat(20_000)}\n${depth + 9} d ${depth + 8} 0\n${depth + 3} 0 ${depth + 1} ${depth + 2} 0\n`),
    );
    const verdict = await conquer({
      base: [[1], [-1]],
      split,
      texts,
      memoryPool: { take, give: (bytes) => take(-bytes) },
    });
    expect([verdict.status, pool.held]).toEqual(["verified", 0]);
    return { size: JSON.stringify(verdict).length, peak: pool.peak };
  };
  const [few, many] = [await measure(2), await measure(9)];
  expect(many.size).toBeLessThan(few.size + 30);
  expect(many.peak).toBeLessThan(few.peak + 100_000);
});

test("limits and aborts hold for the run as a whole", async () => {
  const base = pigeonhole(2);
  const split = fullTree([1, 2, 3, 4, 5, 6]);
  expect(await conquer({ base, split, limits: { maxWork: 3_000_000 } })).toMatchObject({
    error: { code: "limit-work" },
  });
  const stalled = { name: "stalled", open: () => new ReadableStream() };
  expect(await conquer({ leaves: stalled, limits: { timeout: 0.2 } })).toMatchObject({ error: { code: "limit-time" } });
  const controller = new AbortController();
  const open = (number: number) => {
    if (number === 3) controller.abort(new Error("enough"));
    return LEAVES[number - 1];
  };
  await expect(conquer({ leaves: { name: "leaves", open }, signal: controller.signal })).rejects.toThrow("enough");
});

test("a store that fails gives its error, not a verdict", async () => {
  const open = () => Promise.reject(new Error("the store is down"));
  await expect(conquer({ leaves: { name: "leaves", open } })).rejects.toThrow("the store is down");
});

test("the digest is that of RFC 9162, wherever the leaves are cut into parts", async () => {
  const property = fc.property(fc.array(fc.nat(12), { minLength: 1 }), (sizes) => {
    const entries = [sha256("first")];
    const whole = new LeafTree();
    whole.add(entries[0].toString("hex"));
    for (const size of sizes) {
      const part = new LeafTree(entries.length + 1);
      for (let left = size; left > 0; left--) {
        entries.push(sha256(String(entries.length)));
        part.add((entries.at(-1) as Buffer).toString("hex"));
      }
      whole.append(part);
    }
    expect(whole.digest()).toBe(treeHash(entries).toString("hex"));
  });
  await fc.assert(property, { seed: 9162 });
});
