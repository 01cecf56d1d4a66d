// What is believed of an earlier run: entries of a cache, lines of a journal and shards, and who may sign for them.
import { describe, expect, test } from "vitest";
import { check, generateKeyPair, importSigningKey, signVerdict } from "../../src/library/web.ts";
import { Journal } from "../../src/trusted/composition/journal.ts";
import { joinShards } from "../../src/trusted/composition/shards.ts";
import { decide } from "../../src/trusted/decide.ts";
import { BUILD } from "../../src/trusted/generated/build.ts";
import { hashOfText } from "../../src/trusted/input/sha256.ts";
import { noteHolds, signNote } from "../../src/trusted/signatures/notes.ts";
import { formatEntry, reuseEntry } from "../../src/trusted/stored/cache-entry.ts";
import { readShardFile } from "../../src/trusted/stored/shard-file.ts";
import { factsOf } from "../../src/trusted/theorem.ts";
import { conquer } from "../cubes/support.ts";
import { key, publicJwk } from "../signing/support.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { open, premise, startRun } from "./support.ts";

const otherKey = await importSigningKey((await generateKeyPair()).privateJwk);
const DIGEST = "0".repeat(64);

describe("an entry of the cache", async () => {
  const verdict = await check({ formula: CNF, certificate: LRAT });
  const fingerprint = { key: "k", inputs: verdict.inputs };
  const withFormula = (changes) => ({ key: "k", inputs: [{ ...verdict.inputs[0], ...changes }, verdict.inputs[1]] });

  /** Its digest is made to fit. */
  function edited(text, changes) {
    const file = JSON.parse(text);
    const entry = JSON.stringify({ ...JSON.parse(file.entry), verdict: { ...verdict, ...changes } });
    return JSON.stringify({ ...file, entry, sha256: hashOfText(entry) });
  }

  test("is written only of a verified verdict on the very files of its fingerprint", async () => {
    expect(await formatEntry({ ...verdict, status: "rejected" }, fingerprint)).toBeUndefined();
    expect(await formatEntry(verdict, withFormula({ sha256: DIGEST }))).toBeUndefined();
    expect(await formatEntry(verdict, withFormula({ name: "certificate" }))).toBeUndefined();
  });

  test("gives a theorem that says where it is from", async () => {
    const { theorem } = await reuseEntry(await formatEntry(verdict, fingerprint), fingerprint);
    expect(factsOf(theorem)).toMatchObject({ engine: "fast", details: { reused: true }, cacheKeyId: undefined });
  });

  test("gives none if it is damaged, or of another check, status or build", async () => {
    const text = await formatEntry(verdict, fingerprint);
    const reuse = (entry, of = fingerprint) => expect(reuseEntry(entry, of)).rejects;
    await reuse(text.replace("unsat", "sat")).toThrow("does not have its digest");
    await reuse(text, { ...fingerprint, key: "other" }).toThrow("of another check");
    await reuse(text, withFormula({ sha256: DIGEST })).toThrow("of another check");
    await reuse(edited(text, { status: "rejected" })).toThrow("proves nothing here");
    await reuse(edited(text, { checker: { ...verdict.checker, build: DIGEST } })).toThrow("proves nothing here");
  });

  test("counts under a key only with that key's signature", async () => {
    for (const signer of [undefined, otherKey])
      expect(await reuseEntry(await formatEntry(verdict, fingerprint, signer), fingerprint, publicJwk)).toBeUndefined();
  });

  test("leads to a verdict that only the entry's key can sign", async () => {
    const text = await formatEntry(verdict, fingerprint, key);
    const reused = (trusted) => decide({}, async () => (await reuseEntry(text, fingerprint, trusted)).theorem);
    expect((await signVerdict(await reused(publicJwk), key)).signatures).toHaveLength(1);
    await expect(signVerdict(await reused(publicJwk), otherKey)).rejects.toThrow("signed its entry");
    await expect(signVerdict(await reused(undefined), key)).rejects.toThrow("signed its entry");
  });
});

test("a note that is signed for one purpose does not hold for another", async () => {
  const signature = await signNote(key, "journal", "text");
  const holds = (purpose) => noteHolds(publicJwk, purpose, "text", signature);
  expect([await holds("journal"), await holds("cache")]).toEqual([true, false]);
});

describe("a journal", () => {
  const SUBJECT = { formulaSha256: "f", cubesSha256: "c", units: "first", engine: "fast" };
  const LEAF = { number: 1, sha256: DIGEST, format: "lrat", steps: 1, engine: "fast" };
  const journalOf = (lines) => {
    const store = { name: "journal", lines: () => lines, append: (line) => lines.push(line) };
    return Journal.open(startRun(), store, SUBJECT, { first: 1, last: 1 });
  };

  test("is of one formula, cubes, order of units, engine and build", async () => {
    const lines = [];
    await (await journalOf(lines)).record(LEAF);
    expect((await journalOf(lines)).recall(1)).toMatchObject({ sha256: DIGEST, engine: "fast" });
    expect(JSON.parse(lines[0]).subject).toBe(hashOfText(`f c first fast ${BUILD}`));
  });

  test("takes no leaf of the other engine", async () => {
    await expect((await journalOf([])).record({ ...LEAF, engine: "proved" })).rejects.toThrow("proved engine checked");
  });

  test("leads to a verdict that only its own key can sign", async () => {
    const resumed = (keyId) =>
      decide({}, async () => premise({ details: { cubes: { resumed: { leaves: 1, keyId } } } }));
    expect((await signVerdict(await resumed(publicJwk.kid), key)).signatures).toHaveLength(1);
    for (const keyId of [undefined, otherKey.publicJwk.kid])
      await expect(signVerdict(await resumed(keyId), key)).rejects.toThrow("signed its journal");
  });
});

describe("shards", async () => {
  const verdicts = await Promise.all([1, 2].map((index) => conquer({ shard: { index, count: 2 }, readToEnd: true })));

  async function read(verdict, keys?) {
    const run = startRun();
    const text = JSON.stringify(await signVerdict(verdict, key));
    return (await readShardFile(run, await open(run, "certificate", text), keys))[0];
  }

  test("are joined only as they were read from files", async () => {
    const shards = [await read(verdicts[0]), await read(verdicts[1])];
    const claimed = shards.map((shard) => ({ ...shard, keyIds: [publicJwk.kid] }));
    expect(() => joinShards(startRun({ engine: "fast" }), claimed)).toThrow("not read from a file");
  });

  test("count as signed only if all are, and name their engine and build", async () => {
    const shards = [await read(verdicts[0], [publicJwk]), await read(verdicts[1])];
    const merged = await decide({ engine: "fast" }, async (run) => joinShards(run, shards));
    expect(merged).toMatchObject({
      checker: { engine: "fast" },
      cubes: { merged: { trust: "unsigned", builds: [BUILD] } },
    });
    await expect(signVerdict(merged, key)).rejects.toThrow("unsigned shards");
  });
});
