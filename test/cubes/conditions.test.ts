// Each case rests on one condition on cubes or shards, which no other condition makes up for.
import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { mergeShards, signVerdict, verify } from "../../src/library/web.ts";
import { key, publicJwk } from "../signing/support.ts";
import { BASE, conquer, leavesFor } from "./support.ts";

const shards = await Promise.all([1, 2].map((index) => conquer({ shard: { index, count: 2 } })));
const OTHER_DIGEST = "0".repeat(64);

test.each([
  ["another statement", "foreign-shard", ({ cubes }) => Object.assign(cubes.share, { goal: "all is well" })],
  ["another graph", "foreign-shard", ({ inputs }) => Object.assign(inputs.at(-1), { sha256: "1".repeat(64) })],
  ["no digest of the formula", "damaged-shard", ({ inputs }) => delete inputs[0].sha256],
  ["an index that is no number", "damaged-shard", ({ conclusion }) => Object.assign(conclusion, { index: "2" })],
  ["a share that starts elsewhere", "damaged-shard", ({ cubes }) => Object.assign(cubes.share, { first: 7 })],
  ["fewer leaves than its share", "damaged-shard", ({ stats }) => stats.leaves--],
  ["a cover that is no input", "damaged-shard", ({ cubes }) => Object.assign(cubes, { cover: "certificate" })],
])("a shard with %s does not merge", async (_, code, edit) => {
  const graph = { role: "graph", name: "g.col", format: "col", bytes: 1, sha256: OTHER_DIGEST };
  const copies = shards.map((shard) => structuredClone({ ...shard, inputs: [...shard.inputs, graph] }));
  const merge = async () => (await mergeShards({ shards: [JSON.stringify(copies)], trustUnsigned: true }))[0];
  expect((await merge()).status).toBe("verified");
  edit(copies[1]);
  expect((await merge()).error?.code).toBe(code);
});

test("shards that count the cubes differently do not merge, though their shares join up", async () => {
  const [first, second] = structuredClone(shards);
  first.cubes.count++;
  const [{ error }] = await mergeShards({ shards: [JSON.stringify([first, second])], trustUnsigned: true });
  expect(error?.message).toContain("number of cubes");
});

test("a formula that is not the pinned one fails before any leaf is read", async () => {
  expect((await conquer({ formulaSha256: OTHER_DIGEST, texts: [] })).error?.code).toBe("digest-mismatch");
});

test("a header does not run on over its line's end", async () => {
  expect((await conquer({ cubes: "p\ninccnf a 1 0\na -1 0\n" })).error).toMatchObject({ code: "bad-header", line: 1 });
});

test("only all the leaves together match their signed digest", async () => {
  const [leaf] = leavesFor(BASE, [[]]);
  const verdict = await conquer({ split: [[]] });
  const request = { envelopes: await signVerdict(verdict, key), keys: publicJwk };
  const withLeaf = (data) => verify({ ...request, leaves: { name: "leaves", open: () => data } });
  expect((await withLeaf(leaf)).ok).toBe(true);
  expect((await withLeaf(undefined)).failures[0].message).toContain("there is no leaf 1");

  const sha256 = (bytes) => createHash("sha256").update(bytes).digest();
  const treeNode = Buffer.concat([Buffer.of(0), sha256(leaf)]);
  expect(sha256(treeNode).toString("hex")).toBe(verdict.inputs.at(-1).sha256);
  expect((await verify({ ...request, files: [treeNode] })).failures[0]?.code).toBe("digest-mismatch");
});
