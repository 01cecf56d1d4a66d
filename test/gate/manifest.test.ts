import { readFileSync } from "node:fs";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { parseManifest } from "../../src/gate/manifest/parse.ts";
import { A, B, C, GOOD, PAIR, Repository, v2 } from "./support.ts";

const APART = { "cnf/a.cnf": A.cnf, "cnf/b.cnf": B.cnf, "proof/a.lrat": A.lrat, "proof/b.lrat": B.lrat };
const RULE = { formula: "cnf/{name}.cnf", certificate: "proof/{name}.lrat" };
const BOTH = ["cnf/a.cnf proof/a.lrat", "cnf/b.cnf proof/b.lrat"];
const under = (checks, files = {}, more = {}) => new Repository({ ...files, "proofseal.json": v2(checks, more) });

describe("accounting", () => {
  const stray = { "sub/new.cnf": B.twin, "sub/new.lrat": B.lrat };
  const UNACCOUNTED = ["unaccounted-file sub/new.cnf", "unaccounted-file sub/new.lrat"];

  test("with no version, a file that is left out is a warning", async () => {
    const { code, stdout } = await new Repository({
      ...GOOD,
      ...stray,
      "proofseal.json": JSON.stringify({ checks: [PAIR] }),
    }).run("check");
    expect([code, stdout]).toEqual([
      0,
      expect.stringMatching(/warning: .* left out by proofseal.json.*\nc {3}sub\/new.lrat\n/),
    ]);
  });

  test("in version 2 it fails, whether the folder or the manifest is named", async () => {
    const repository = under([PAIR], { ...GOOD, ...stray });
    for (const path of [".", "proofseal.json"])
      expect(await repository.check(path)).toEqual([1, "a.cnf a.lrat", ...UNACCOUNTED]);
  });

  test("a manifest with no version in a subfolder does not lift that", async () => {
    const inner = JSON.stringify({ checks: [{ formula: "../a.cnf", certificate: "../a.lrat" }] });
    expect(await under([], { ...GOOD, ...stray, "sub/proofseal.json": inner }).check()).toEqual([
      1,
      "a.cnf a.lrat",
      ...UNACCOUNTED,
    ]);
  });

  test.each([["sub"], ["sub/**"], ["./sub/new.*"], ["**/new.*"], [["sub\\new.cnf", "sub/new.lrat"]]])(
    "ignoring %j accounts for it",
    async (files) => {
      const { code, stdout } = await under([PAIR], { ...GOOD, ...stray }, { ignore: [{ files, why: "a draft" }] }).run(
        "check",
      );
      expect([code, stdout]).toEqual([0, expect.stringContaining("1 certificate and 1 formula ignored: a draft")]);
    },
  );

  test("a reason that covers no file is reported with its count too", async () => {
    const { stdout } = await under([PAIR], GOOD, { ignore: [{ files: "a.*", why: "stale" }] }).run("check");
    expect(stdout).toContain("0 files ignored: stale");
  });

  test("ignore switches off no check, not even a nested manifest's, and a gate of nothing else is red", async () => {
    const ignore = [{ files: "**", why: "all" }];
    const inner = v2([{ formula: "new.cnf", certificate: "new.lrat" }]);
    expect(await under([], { ...stray, "sub/proofseal.json": inner }, { ignore }).check()).toEqual([
      1,
      "no-conflict sub/new.lrat",
    ]);
    expect(await under([], stray, { ignore }).check()).toEqual([1, "nothing-to-check"]);
  });
});

describe("patterns", () => {
  test("take in new proofs, and miss neither a deleted proof nor a deleted formula", async () => {
    const repository = under([RULE], APART);
    expect(await repository.check()).toEqual([0, ...BOTH]);
    expect(await repository.write({ "cnf/c.cnf": C.cnf }).check()).toEqual([1, ...BOTH, "unaccounted-file cnf/c.cnf"]);
    const [, , verdict] = await repository.write({ "cnf/c.cnf": null, "proof/c.lrat": C.lrat }).verdicts();
    expect(verdict.error.message).toMatch(/proof\/c.lrat .* cnf\/c.cnf/);
  });

  test("a placeholder is the same text everywhere, stays within one name, and may be in other fields", async () => {
    const files = { "1/x.1.lrat": A.lrat, "1/y.2.lrat": A.lrat, "1/2/x.2.lrat": A.lrat, "x+(1).cnf": A.cnf };
    const entry = { name: "{word} {k} {{k}", formula: "{word}+({k}).cnf", certificate: "{k}/{word}.{k}.lrat" };
    const verdicts = await under([entry], files).verdicts();
    expect(verdicts.map(({ name, error }) => name ?? error.input)).toEqual(["x 1 {k}", "1/y.2.lrat", "1/2/x.2.lrat"]);
    expect(verdicts[0].status).toBe("verified");
  });

  test("a problem takes its parameter from the name", async () => {
    const files = { "s14.lrat": readFileSync("examples/schur/s3-14.lrat"), "sx.lrat": "" };
    const verdicts = await under(
      [{ problem: "schur:colors=3,n={size}", certificate: "s{size}.lrat" }],
      files,
    ).verdicts();
    expect(verdicts).toMatchObject([
      { status: "verified", problem: "schur:colors=3,n=14" },
      { error: { code: "invalid-manifest" } },
    ]);
  });

  test("a linked folder gives no second match, and one outside the workspace none at all", async () => {
    const files = {
      "cnf/v2.cnf": A.cnf,
      "p/v2/x.lrat": A.lrat,
      "p/latest": { link: "v2" },
      "p/out": { link: "../../out" },
      "../out/x.lrat": "",
    };
    expect(await under([{ formula: "cnf/{v}.cnf", certificate: "p/{v}/x.lrat" }], files).check()).toEqual([
      0,
      "cnf/v2.cnf p/v2/x.lrat",
    ]);
  });

  test.each([
    [{ formula: "a.cnf", certificate: "more/{name}.lrat" }, "nothing-to-check", "more/{name}.lrat"],
    [{ formula: "{name}.cnf", certificate: "a.lrat" }, "invalid-manifest", '"formula" has {name}'],
    [{ formula: "a.cnf", cubes: "{n}.icnf", leaves: "{n}.lrat" }, "invalid-manifest", "the cube's number"],
  ])("%j fails with %s, at its line", async (entry, code, words) => {
    const [, { error }] = await under([PAIR, entry], GOOD).verdicts();
    expect(error).toEqual({ code, message: expect.stringContaining(words), input: "proofseal.json", line: 8 });
  });

  test("with no version, braces are ordinary characters", async () => {
    const files = {
      "{x}.cnf": A.cnf,
      "{x}.lrat": A.lrat,
      "b.lrat": "",
      "proofseal.json": JSON.stringify({ checks: [{ formula: "{x}.cnf", certificate: "{x}.lrat" }] }),
    };
    expect(await new Repository(files).check()).toEqual([0, "{x}.cnf {x}.lrat"]);
  });
});

describe("a negative fixture", () => {
  const fixture = { formula: "bad.cnf", certificate: "bad.lrat", expect: "rejected" };
  const POINTER = "version https://git-lfs.github.com/spec/v1\n";
  const FILES = { ...GOOD, "bad.cnf": B.twin, "bad.lrat": B.lrat };

  test("passes by being rejected, and is never signed", async () => {
    const repository = under([PAIR, fixture], FILES);
    await repository.run("keygen", "--out=../key");
    const { code, stdout } = await repository.run(
      "check",
      "--json",
      "--sign-key=../key.private.jwk",
      "--envelope=../e.intoto.jsonl",
    );
    expect([code, JSON.parse(stdout)[1]]).toMatchObject([0, { status: "rejected", expected: "rejected" }]);
    expect(repository.read("../e.intoto.jsonl").trim().split("\n")).toHaveLength(1);
    expect((await repository.run("check")).stdout).toContain(
      "2 checks: 1 verified, 1 rejected as expected\ns VERIFIED UNSAT",
    );
  });

  test.each([
    ["holds", { "bad.cnf": B.cnf }, {}, [], 1],
    ["is a model that holds", { "bad.lrat": B.model }, {}, [], 1],
    ["is missing", { "bad.lrat": null }, {}, [], 1],
    ["has no formula", { "bad.cnf": null }, {}, [], 1],
    ["is an LFS pointer", { "bad.lrat": POINTER }, {}, [], 1],
    ["breaks its pin", {}, { sha256: "0".repeat(64) }, [], 1],
    ["breaks its pin in a malformed formula", { "bad.cnf": "p cnf x" }, { sha256: "0".repeat(64) }, [], 1],
    ["is an LFS pointer behind a malformed formula", { "bad.cnf": "p cnf x", "bad.lrat": POINTER }, {}, [], 1],
    [
      "has an LFS pointer for a part",
      { "bad.lrat": null, "bad.lrat.part-00": "5 ", "bad.lrat.part-01": POINTER },
      {},
      [],
      1,
    ],
    [
      "lacks a leaf after a wrong one",
      { "bad.lrat": null, "c.icnf": "a 1 0\na -1 0\n", "1.lrat": "x" },
      { certificate: undefined, cubes: "c.icnf", leaves: "{n}.lrat" },
      [],
      1,
    ],
    ["is in a run that expects unsat", {}, {}, ["--expect=unsat"], 1],
    ["is not supported", { "bad.lrat": "p idrup\n" }, {}, [], 3],
  ])("fails if it %s", async (_why, files, fields, flags, code) => {
    const repository = under([PAIR, { ...fixture, ...fields }], FILES).write(files);
    expect((await repository.check(...flags))[0]).toBe(code);
    expect((await repository.verdicts(...flags))[1].conclusion).toBeUndefined();
  });

  test("cannot be asked of a run", async () => {
    expect((await new Repository(FILES).run("check", "--expect=rejected")).code).toBe(2);
  });
});

describe("leaves", () => {
  const FILES = {
    "f.cnf": A.cnf,
    "c.icnf": "a -1 0\na 1 0\n",
    "leaf-9.lrat": "6 0 1 2 4 0\n",
    "leaf-10.lrat": "6 0 1 3 5 0\n",
  };
  const entry = { formula: "f.cnf", cubes: "c.icnf", leaves: "leaf-*.lrat" };

  test("a wildcard takes them in natural order, on threads too, and needs one for each cube", async () => {
    const repository = under([entry], FILES);
    for (const threads of ["1", "2"])
      expect(await repository.check("--threads", threads)).toEqual([0, "f.cnf c.icnf leaf-*.lrat"]);
    expect(await repository.write({ "leaf-11.lrat": "" }).check()).toEqual([1, "leaf-count"]);
    expect(await repository.write({ "leaf-11.lrat": null, "leaf-9.lrat": null }).check()).toEqual([1, "leaf-count"]);
  });

  test("a wildcard may stand in a folder's name", async () => {
    const repository = new Repository({
      "f.cnf": A.cnf,
      "c.icnf": FILES["c.icnf"],
      "c2/p.lrat": FILES["leaf-9.lrat"],
      "c10/p.lrat": FILES["leaf-10.lrat"],
    });
    expect((await repository.run("check", "f.cnf", "--cubes=c.icnf", "--leaves=c*/p.lrat")).code).toBe(0);
  });

  test("a numbered leaf that has no cube is unaccounted for", async () => {
    const files = { "f.cnf": A.cnf, "c.icnf": FILES["c.icnf"], "1.drat": A.drat, "2.drat": A.drat, "3.drat": "" };
    expect(await under([{ ...entry, leaves: "{n}.drat" }], files).check()).toEqual([
      1,
      "f.cnf c.icnf {n}.drat",
      "unaccounted-file 3.drat",
    ]);
  });
});

test.each([
  [{ version: 3, checks: [], more: 1 }, "reads version 2"],
  [{ checks: [PAIR], ignore: [] }, '"version": 2'],
  [{ checks: [{ ...PAIR, expect: "rejected" }] }, '"version": 2'],
  [{ version: 2, checks: [PAIR], ignore: [{ files: "x" }] }, '"why" is missing'],
  [{ version: 2, checks: [PAIR], ignore: [{ files: "x", why: " " }] }, "give a reason"],
  [{ version: 2, checks: [PAIR], ignore: [{ file: "x", why: "y" }] }, "the fields are files, why"],
  [{ version: 2, checks: [{ ...PAIR, certificate: [] }] }, '"certificate"'],
])("%j is one error, here and in the JSON Schema", async (manifest, words) => {
  const verdicts = await new Repository({ ...GOOD, "proofseal.json": JSON.stringify(manifest) }).verdicts();
  expect(verdicts).toMatchObject([{ error: { code: "invalid-manifest", message: expect.stringContaining(words) } }]);
  expect(new Ajv().validate(JSON.parse(readFileSync("schemas/manifest.schema.json", "utf8")), manifest)).toBe(false);
});

test("the manifests in the docs are valid", () => {
  const blocks = ["manifest", "gate"].flatMap((page) => [
    ...readFileSync(`docs/${page}.md`, "utf8").matchAll(/^```json\n(.*?)^```/gms),
  ]);
  expect(blocks.length).toBeGreaterThan(3);
  for (const [, text] of blocks) {
    const value = JSON.parse(text.replace('"..."', `"${"0".repeat(64)}"`));
    expect(parseManifest(value.checks ? text : v2([value]))).toHaveProperty("data");
  }
});
