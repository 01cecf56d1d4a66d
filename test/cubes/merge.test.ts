import { describe, expect, test } from "vitest";
import { mergeShards } from "../../src/library/tasks.ts";
import { check, generateKeyPair, importSigningKey, signVerdict, type Verdict, verify } from "../../src/library/web.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { BASE, CUBES, conquer, dimacs, icnf, leavesFor, lrat, negated } from "./support.ts";

const shardsOf = (count: number, request = {}) =>
  Promise.all(
    Array.from({ length: count }, (_, at) => conquer({ shard: { index: at + 1, count }, readToEnd: true, ...request })),
  );
const files = (values: unknown[]) => values.map((value) => JSON.stringify(value));
const merge = async (values: unknown[], request = {}) => {
  const verdicts = await mergeShards({ shards: files(values), trustUnsigned: true, ...request });
  expect(verdicts).toHaveLength(1);
  return verdicts[0];
};
/** A copy of a verdict with a change. */
function edited(verdict: Verdict, edit: (copy: ReturnType<typeof JSON.parse>) => unknown) {
  const copy = JSON.parse(JSON.stringify(verdict));
  edit(copy);
  return copy;
}

const [one, two, three] = await shardsOf(3);

test("a shard concludes shard, never unsat, even as the only one", async () => {
  expect(two).toMatchObject({
    conclusion: { kind: "shard", index: 2, count: 3 },
    cubes: { share: { first: 3, last: 5 } },
  });
  expect((await shardsOf(1))[0].conclusion?.kind).toBe("shard");
  expect((await shardsOf(1, { expect: "unsat" }))[0].error?.code).toBe("unexpected-conclusion");
  await expect(conquer({ shard: { index: 0, count: 2 } })).rejects.toThrow("from 1");
});

test("shards of release 0.1.0 merge with those of this one, and the verdict names the older", async () => {
  const old = edited(two, (copy) => (copy.checker = { ...copy.checker, version: "0.1.0", build: undefined }));
  const { status, cubes } = await merge([one, old, three]);
  expect([status, cubes.merged.version, cubes.merged.builds]).toEqual(["verified", "0.1.0", [one.checker.build]]);
});

test.each([1, 2, 3, 8, 11])("%i shards, in any order, merge into what one run finds", async (count) => {
  const cover = lrat(negated(CUBES));
  const whole = await conquer({ cover });
  const merged = await merge((await shardsOf(count, { cover })).reverse());
  expect(merged).toEqual({
    ...whole,
    cubes: {
      ...whole.cubes,
      merged: { shards: count, trust: "unsigned", version: whole.checker.version, builds: [whole.checker.build] },
    },
  });
});

test("under best, shards of both engines merge, and are proved only if all are", async () => {
  const proved = await shardsOf(3, { engine: "best" });
  expect(await merge(proved, { engine: "best" })).toMatchObject({ checker: { engine: "proved" }, warnings: [] });
  expect(await merge([proved[0], two, proved[2]], { engine: "best" })).toMatchObject({
    status: "verified",
    checker: { engine: "fast" },
    warnings: [expect.stringContaining("the fast engine checked shard 2")],
  });
  expect((await merge([proved[0], two, proved[2]], { engine: "proved" })).error.code).toBe("foreign-shard");
});

describe("shards do not merge", () => {
  const second = (request: object) => conquer({ shard: { index: 2, count: 3 }, ...request });
  const reordered = [...CUBES.slice(0, 6), CUBES[7], CUBES[6]];

  test.each([
    ["if one is missing", "missing-shard", async () => [one, three]],
    ["if the last is missing", "missing-shard", async () => [one, two]],
    ["if one stands in for another", "repeated-shard", async () => [one, two, two]],
    ["if one is there twice", "repeated-shard", async () => [one, two, three, two]],
    ["with different counts", "foreign-shard", async () => [one, (await shardsOf(2))[1], three]],
    [
      "of different formulas",
      "foreign-shard",
      async () => [one, await second({ formula: `${dimacs(BASE)}c\n` }), three],
    ],
    ["of different cubes", "foreign-shard", async () => [one, await second({ cubes: icnf(reordered) }), three]],
    [
      "with different orders of units",
      "foreign-shard",
      async () => [one, await second({ cubeUnits: "last", texts: leavesFor(BASE, CUBES, "last") }), three],
    ],
    ["of different engines", "foreign-shard", async () => [one, await second({ engine: "proved" }), three]],
    [
      "of different problems",
      "foreign-shard",
      async () => [one, { ...two, problem: "pigeonhole:pigeons=4,holes=3" }, three],
    ],
    [
      "of different versions",
      "foreign-shard",
      async () => [one, edited(two, (copy) => (copy.checker.version = "0")), three],
    ],
    [
      "if one is renumbered",
      "damaged-shard",
      async () => [one, two, edited(two, (copy) => (copy.conclusion.index = 3))],
    ],
    [
      "if a share is stretched",
      "damaged-shard",
      async () => [one, edited(two, (copy) => (copy.cubes.share.last = 8)), three],
    ],
    [
      "if a digest is changed",
      "damaged-shard",
      async () => [one, edited(two, (copy) => copy.cubes.share.subtrees.reverse()), three],
    ],
    [
      "if none proves the cover",
      "damaged-shard",
      async () => [edited(one, (copy) => delete copy.cubes.cover), two, three],
    ],
    ["if one is rejected", "missing-leaf", async () => [one, await second({ texts: [] }), three]],
    ["beside a rejected attempt", "missing-leaf", async () => [one, two, three, await second({ texts: [] })]],
    [
      "if a rejection is relabelled",
      "not-a-shard",
      async () => [one, { ...(await second({ texts: [] })), status: "verified", conclusion: two.conclusion }, three],
    ],
    ["over a gap", "cover-gap", () => shardsOf(2, { split: CUBES.slice(1) })],
    ["a second time", "not-a-shard", async () => [await merge([one, two, three])]],
    ["with a whole run", "not-a-shard", async () => [one, two, three, await conquer()]],
    [
      "with another verdict",
      "not-a-shard",
      async () => [one, two, three, await check({ formula: CNF, certificate: LRAT })],
    ],
    ["with other JSON", "not-a-shard", async () => [one, two, three, { status: "verified" }]],
    ["with an empty list", "not-a-shard", async () => [one, two, three, []]],
  ])("%s", async (_, code, values) => {
    expect(await merge(await values())).toMatchObject({ status: "rejected", error: { code } });
  });

  test("if one is undecided, and then nothing is refuted", async () => {
    const undecided = await second({ texts: leavesFor(BASE, CUBES).with(3, "i 1 2 0\n") });
    expect(await merge([one, undecided, three])).toMatchObject({ status: "undecided", cubes: { failed: 4 } });
  });

  test("into another conclusion or engine than is asked for", async () => {
    expect((await merge([one, two, three], { expect: "sat" })).error?.code).toBe("unexpected-conclusion");
    expect((await merge([one, two, three], { engine: "proved" })).error?.code).toBe("foreign-shard");
    expect((await merge(await shardsOf(2, { engine: "proved" }))).checker.engine).toBe("proved");
  });

  test("without a word on why they are to be believed", async () => {
    await expect(mergeShards({ shards: files([one, two, three]) })).rejects.toThrow("keys or trustUnsigned");
  });
});

test("the checks of a manifest merge apart, and one that has no cubes counts only if it failed", async () => {
  const [a, b] = [await shardsOf(2, { name: "a" }), await shardsOf(2, { name: "b", split: [[1], [-1]] })];
  const outcomes = async (certificate: string) => {
    const whole = await check({ formula: CNF, certificate, name: "whole" });
    const shards = files([0, 1].map((at) => [a[at], whole, b[at]]));
    return (await mergeShards({ shards, trustUnsigned: true })).map(({ name, status }) => `${name} ${status}`);
  };
  expect(await outcomes(LRAT)).toEqual(["a verified", "b verified"]);
  expect(await outcomes(WRONG_LRAT)).toEqual(["a verified", "whole rejected", "b verified"]);
});

describe("under a key", async () => {
  const newKey = async () => importSigningKey((await generateKeyPair()).privateJwk);
  const [key, stranger] = [await newKey(), await newKey()];
  const signed = await Promise.all([one, two, three].map((verdict) => signVerdict(verdict, key)));
  const trusting = { keys: key.publicJwk, trustUnsigned: undefined };

  test("signed shards merge into a verdict that names the key, and can be signed and verified", async () => {
    const merged = await merge(signed, trusting);
    expect(merged.cubes?.merged).toMatchObject({ trust: "signed", keyIds: [key.publicJwk.kid] });
    const envelopes = await signVerdict(merged, key);
    expect((await verify({ envelopes, keys: key.publicJwk, expect: "unsat", files: [dimacs(BASE)] })).ok).toBe(true);
    expect((await merge([envelopes], trusting)).error?.code).toBe("not-a-shard");
  });

  test("a forged shard never merges", async () => {
    const statement = JSON.parse(atob(signed[1].payload));
    const foreign = await signVerdict(two, stranger);
    const forgeries = {
      "malformed-envelope": two,
      "no-signature": { ...signed[1], signatures: [] },
      "unknown-key": foreign,
      "bad-signature": { ...signed[1], payload: btoa(JSON.stringify({ ...statement, more: 1 })) },
    };
    for (const [code, forgery] of Object.entries(forgeries)) {
      expect((await merge([signed[0], forgery, signed[2]], trusting)).error).toMatchObject({
        code,
        input: "shard file 2",
      });
    }
    const renamed = { ...foreign, signatures: [{ ...foreign.signatures[0], keyid: key.publicJwk.kid }] };
    expect((await merge(signed.with(1, renamed), trusting)).error?.code).toBe("bad-signature");
  });

  test("what was merged on trust cannot be signed, even if it came in envelopes", async () => {
    const merged = await merge(signed);
    expect(merged).toMatchObject({ status: "verified", cubes: { merged: { trust: "unsigned" } } });
    await expect(signVerdict(merged, key)).rejects.toThrow("unsigned shards");
  });
});
