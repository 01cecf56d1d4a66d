import { createHash } from "node:crypto";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import Ajv from "ajv/dist/2020.js";
import { describe, expect, test } from "vitest";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";

/** The exit code, and each verdict as a line. */
async function checkIn(cwd, ...words) {
  const { code, stdout } = await proofseal(["check", "--json", ...words], { cwd });
  const lines = JSON.parse(stdout).map(({ error, inputs }) =>
    error ? [error.code, error.input, error.line].filter(Boolean).join(" ") : inputs.map(({ name }) => name).join(" "),
  );
  return [code, ...lines];
}

describe("a directory", () => {
  test("pairs each certificate with the longest formula name, in depth", async () => {
    const cwd = folderWith({
      "a.cnf": CNF,
      "a.lrat.gz": gzipSync(LRAT),
      "a_second.drat": DRAT,
      "a_b.cnf": SATISFIABLE_CNF,
      "a_b.sol": MODEL,
      "deep/er/C.CNF": CNF,
      "deep/er/C.PROOF": LRAT,
      "contract.sol": "pragma solidity",
      ".hidden/x.lrat": "",
      "node_modules/x.lrat": "",
    });
    expect(await checkIn(cwd)).toEqual([
      0,
      "a.cnf a.lrat.gz",
      "a_b.cnf a_b.sol",
      "a.cnf a_second.drat",
      "deep/er/C.CNF deep/er/C.PROOF",
    ]);
    expect((await proofseal(["check"], { cwd })).lastLine).toBe("s VERIFIED");
  });

  test.each([
    [{ "notes.txt": "" }, "nothing-to-check"],
    [{ "a.cnf": CNF }, "missing-certificate a.cnf"],
    [{ "a.lrat": LRAT }, "missing-formula a.lrat"],
    [{ "a.cnf": CNF, "a.lrat": WRONG_LRAT }, "unknown-hint a.lrat 2"],
  ])("fails with %j", async (files, line) => {
    expect(await checkIn(folderWith(files))).toEqual([1, line]);
  });

  test("is undecided only if nothing is rejected", async () => {
    const files = { "a.cnf": CNF, "a.lrat": LRAT, "a.idrup": "i 1 2 0\n" };
    expect((await checkIn(folderWith(files)))[0]).toBe(3);
    expect((await checkIn(folderWith({ ...files, "b.cnf": CNF })))[0]).toBe(1);
  });

  test("gives the same verdicts on threads as without", async () => {
    const chatter = "c searching\n".repeat(40_000);
    const proofs = [LRAT, WRONG_LRAT, DRAT, "i 1 2 0\n", LRAT].map((proof, index) => [
      `a_${index}.proof`,
      chatter.repeat(index) + proof,
    ]);
    const cwd = folderWith({ "a.cnf": CNF, ...Object.fromEntries(proofs) });
    const [alone, shared] = [await checkIn(cwd, "--threads=1"), await checkIn(cwd, "--threads=3")];
    expect(shared).toEqual(alone);
    expect(alone.slice(0, 3)).toEqual([1, "a.cnf a_0.proof", "unknown-hint a_1.proof 40002"]);
  });
});

describe("a manifest", () => {
  const entry = { name: "adder", formula: "in/f.txt", certificate: "in/p.txt", expect: "unsat" };
  const withManifest = (manifest, more = {}) =>
    folderWith({
      "in/f.txt": CNF,
      "in/p.txt": LRAT,
      "in/stray.cnf": CNF,
      "proofseal.json": typeof manifest === "string" ? manifest : JSON.stringify(manifest, undefined, 1),
      ...more,
    });

  test("takes over its directory", async () => {
    const cwd = withManifest({ checks: [{ ...entry, sha256: createHash("sha256").update(CNF).digest("hex") }] });
    expect(await checkIn(cwd)).toEqual([0, "in/f.txt in/p.txt"]);
    expect(await checkIn(cwd, "proofseal.json")).toEqual([0, "in/f.txt in/p.txt"]);
  });

  test.each([
    ["a misspelt field", { checks: [{ ...entry, expcet: "sat" }] }, "invalid-manifest proofseal.json 8"],
    ["a command", { checks: [{ ...entry, solver: "sh" }] }, "invalid-manifest proofseal.json 8"],
    ["no checks", { checks: [] }, "invalid-manifest proofseal.json 2"],
    ["broken JSON", '{\n"checks": [\n}', "invalid-manifest proofseal.json 3"],
    ["a repeated key", '{"checks": [],\n"checks": []}', "invalid-manifest proofseal.json 2"],
    ["a missing file", { checks: [{ ...entry, certificate: "none" }] }, "unreadable-file proofseal.json 3"],
    ["another pin", { checks: [{ ...entry, sha256: "0".repeat(64) }] }, "digest-mismatch in/f.txt"],
    ["another conclusion", { checks: [{ ...entry, expect: "sat" }] }, "unexpected-conclusion in/p.txt"],
  ])("fails with %s", async (_name, manifest, line) => {
    expect(await checkIn(withManifest(manifest))).toEqual([1, line]);
  });

  test("cannot take from what the caller expects", async () => {
    const cwd = withManifest({ checks: [entry] });
    expect(await checkIn(cwd, "--expect=sat")).toEqual([1, "unexpected-conclusion proofseal.json 3"]);
  });

  test("cannot reach outside the workspace, by a path or a link", async () => {
    const outside = join(folderWith({ "p.lrat": LRAT }), "p.lrat");
    const paths = [outside, "link.lrat", ".git/config"];
    const cwd = withManifest(
      { checks: paths.map((certificate) => ({ ...entry, certificate })) },
      { ".git/config": "" },
    );
    symlinkSync(outside, join(cwd, "link.lrat"));
    expect(await checkIn(cwd)).toEqual([1, ...[3, 9, 15].map((line) => `outside-workspace proofseal.json ${line}`)]);
  });

  test("has a JSON Schema that agrees", () => {
    const validate = new Ajv().compile(JSON.parse(readFileSync("schemas/manifest.schema.json", "utf8")));
    expect(validate({ checks: [entry] })).toBe(true);
    expect(validate({ checks: [{ ...entry, expcet: "sat" }] })).toBe(false);
  });
});
