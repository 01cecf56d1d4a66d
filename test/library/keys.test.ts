// From JavaScript, a key that was meant to narrow what passes is honoured or refused, and never ignored.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { parse } from "yaml";
import * as library from "../../src/library/node.ts";
import { proofseal } from "../support/cli.ts";
import { CNF, LRAT } from "../support/samples.ts";

const { check, UsageError } = library;
const PAIR = { formula: CNF, certificate: LRAT };
const DIGEST = createHash("sha256").update(CNF).digest("hex");
const OTHER_DIGEST = "0".repeat(64);
const camelCase = (name) => name.replace(/-(\w)/g, (_, initial) => initial.toUpperCase());

describe("check honours", () => {
  test("the manifest's name for the pin", async () => {
    expect((await check({ ...PAIR, sha256: DIGEST })).status).toBe("verified");
    expect((await check({ ...PAIR, sha256: OTHER_DIGEST })).error?.code).toBe("digest-mismatch");
    await expect(check({ ...PAIR, sha256: OTHER_DIGEST, formulaSha256: DIGEST })).rejects.toThrow(UsageError);
    await expect(check({ ...PAIR, sha256: [OTHER_DIGEST] })).rejects.toThrow(UsageError);
  });

  test("a problem", async () => {
    expect((await check({ ...PAIR, problem: "schur:colors=3,n=14" })).error?.code).toBe("wrong-encoding");
    const verdict = await check({ problem: "pigeonhole:pigeons=2,holes=1", certificate: "0\n" });
    expect(verdict.statement).toContain("2 pigeons");
  });

  test("a limit beside the limits", async () => {
    expect((await check({ ...PAIR, maxVariables: 1 })).error?.code).toBe("limit-variables");
  });

  test("the getters of a class", async () => {
    const request = new (class {
      formula = CNF;
      certificate = LRAT;
      get expect() {
        return "sat";
      }
    })();
    expect((await check(request)).error?.code).toBe("unexpected-conclusion");
  });
});

describe("check refuses", () => {
  test.each([
    ["expected", "expect"],
    ["expects", "expect"],
    ["Expect", "expect"],
    ["exepct", "expect"],
    ["engin", "engine"],
    ["formula_sha256", "formulaSha256"],
    ["formulaSHA256", "formulaSha256"],
    ["digest", "formulaSha256"],
    ["output-formula", "outputFormula"],
    ["problems", "problem"],
    ["limit", "limits"],
  ])("%s, and names %s", async (key, meant) => {
    await expect(check({ ...PAIR, [key]: "sat" })).rejects.toThrow(`check has no key "${key}": did you mean ${meant}?`);
  });

  test.each([
    [{ cubes: "a 0\n" }, "leaves is missing"],
    [{ cover: "0\n" }, "cubes is missing"],
    [{ value: 13 }, "problem is missing"],
    [{ encoding: "cnf" }, "encoding goes only with problem"],
    [{ shard: { index: 1, count: 2 } }, "shard goes only with cubes"],
    [{ journal: "file" }, "journal means something elsewhere"],
  ])("%j beside a pair", async (extra, message) => {
    await expect(check({ ...PAIR, ...extra })).rejects.toThrow(message);
  });

  test.each(["checkProblem", "checkCubes", "checkProblemCubes", "checkValue"])("a plain pair as %s", async (name) => {
    await expect({ ...library }[name](PAIR)).rejects.toThrow(`${name} needs it`);
  });
});

test("no flag, Action input or manifest field is taken for the caller's own key", async () => {
  const commands = ["check", "init", "prove", "merge", "split", "encode", "export", "keygen", "verify"];
  const helps = await Promise.all(commands.map(async (command) => (await proofseal([command, "--help"])).stdout));
  const flags = helps.flatMap((help) => help.match(/(?<=^ +--)[a-z-]+/gm));
  const inputs = Object.keys(parse(readFileSync("action.yml", "utf8")).inputs);
  const manifest = JSON.parse(readFileSync("schemas/manifest.schema.json", "utf8"));
  const fields = Object.keys(manifest.anyOf[0].properties.checks.items.properties);
  const keys = new Set([...flags, ...inputs, ...fields].map(camelCase));
  expect(keys.size).toBeGreaterThan(50);
  const ignored = [];
  for (const key of keys) {
    const verdict = await check({ ...PAIR, [key]: "1" }).catch(
      (error) => void expect(error).toBeInstanceOf(UsageError),
    );
    if (verdict?.warnings?.some((warning) => warning.includes("has no key"))) ignored.push(key);
  }
  // These narrow no check, and released programs may label their checks with them.
  expect(ignored).toEqual(["list", "lean", "kernel", "repository", "commit", "exportLean"]);
});

test("any other key is a warning, and one that is undefined is nothing", async () => {
  const verdict = await check({ ...PAIR, id: 7, "user\nname": "x", expected: undefined });
  expect(verdict.status).toBe("verified");
  expect(verdict.warnings).toEqual([
    'check has no key "id", and has ignored it',
    'check has no key "user\\x0aname", and has ignored it',
  ]);
});

test("the other functions do the same", async () => {
  const { privateJwk, publicJwk: keys } = await library.generateKeyPair();
  const key = await library.importSigningKey(privateJwk);
  const envelopes = await library.signVerdict(await check({ ...PAIR, readToEnd: true }), key);
  const calls = {
    verify: (extra) => library.verify({ envelopes, keys, ...extra }),
    mergeShards: (extra) => library.mergeShards({ shards: ["{}"], trustUnsigned: true, ...extra }),
    encode: (extra) => Array.fromAsync(library.encode({ problem: "langford:n=3", ...extra })),
    exportCoq: (extra) => library.exportCoq({ ...PAIR, ...extra }),
    checkDirectories: (extra) => library.checkDirectories({ paths: ["examples/lrat"], ...extra }),
    prove: (extra) => library.prove({ formula: CNF, ...extra }),
    checkRemotely: (extra) => library.checkRemotely({ url: "", formula: "a", certificate: "b", ...extra }),
  };
  for (const [name, call] of Object.entries(calls)) {
    await expect(call({ expected: "sat" })).rejects.toThrow(`${name} has no key "expected"`);
  }
  expect(await calls.verify({ id: 1 })).toMatchObject({ ok: true, warnings: [expect.stringContaining('"id"')] });
  expect((await calls.checkDirectories({ id: 1 })).warnings).toEqual([expect.stringContaining('"id"')]);
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  await calls.encode({ id: 1 });
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"id"')]]);
  warn.mockRestore();
});

describe("a string that looks like a path", () => {
  test.each(["php.cnf", "./formulas/php", "C:\\proofs\\my formula.cnf.xz", "cnf/a.opb"])(
    "%s names fromFile",
    async (path) => {
      const { status, error } = await check({ formula: path, certificate: LRAT });
      expect(status).toBe("rejected");
      expect(error.message).toContain(`the formula looks like a path`);
      expect(error.message).toContain(`fromFile(${JSON.stringify(path)})`);
    },
  );

  test("as a certificate too", async () => {
    expect((await check({ formula: CNF, certificate: "php.lrat" })).error.message).toContain('fromFile("php.lrat")');
  });

  test("but not a wrong proof on one line", async () => {
    expect((await check({ formula: CNF, certificate: "5 0 1 0" })).error.message).not.toContain("fromFile");
  });
});

describe("a demand is not ignored", () => {
  const inherited = Object.assign(Object.create({ expected: "sat" }), PAIR);
  const remote = { url: "https://proofseal.example.org" };
  const inExamples = (extra) => library.checkDirectories({ paths: ["examples/lrat"], ...extra });

  test.each([
    ["under a longer name", () => check({ ...PAIR, expectedConclusion: "sat" })],
    ["for another file", () => check({ ...PAIR, certificateSha256: OTHER_DIGEST })],
    ["inside a file", () => check({ ...PAIR, formula: { name: "a.cnf", data: CNF, sha256: OTHER_DIGEST } })],
    ["inside a file to verify", () => library.verify({ envelopes: "", keys: {}, files: [{ sha256: OTHER_DIGEST }] })],
    ["in a second argument", () => check(PAIR, { expect: "sat" })],
    ["in a prototype", () => check(inherited)],
    ["when it is null", () => check({ ...PAIR, expect: null })],
    ["when a file is null", () => check({ ...PAIR, outputFormula: null })],
    ["when the limits are a number", () => check({ ...PAIR, limits: 5 })],
    ["inside a service's address", () => inExamples({ remote: { ...remote, key: {} } })],
    ["when that address is text", () => inExamples({ remote: "" })],
    ["when it is a limit that the service cannot know", () => inExamples({ remote, limits: { maxBytes: 1 } })],
    ["by an export", () => library.exportCoq({ ...PAIR, engine: "bogus" })],
  ])("%s", async (_name, call) => {
    await expect(call()).rejects.toThrow(/no key|would ignore|takes|cannot expect|must be|own limits|no engine/);
  });

  test("but a list of requests can be mapped, and a caller's own digest passes", async () => {
    const verdicts = await Promise.all([{ ...PAIR, commitSha: "a" }].map(check));
    expect(verdicts).toMatchObject([{ status: "verified", warnings: [expect.stringContaining("commitSha")] }]);
  });
});
