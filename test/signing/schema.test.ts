// Holds schemas/verdict.schema.json, the readers of stored verdicts and docs/verdict.md to what the code does.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, onTestFinished, test, vi } from "vitest";
import { checkCubes } from "../../src/library/check.ts";
import { mergeShards } from "../../src/library/tasks.ts";
import { check, signVerdict } from "../../src/library/web.ts";
import { EXPECT_REJECTED, EXPECTATION_PATTERN } from "../../src/trusted/expectation.ts";
import { predicateShape } from "../../src/trusted/signatures/shapes.ts";
import { ERROR_CODES } from "../../src/trusted/verdict/error-codes.ts";
import { verdictJsonSchema } from "../../src/trusted/verdict/json-schema.ts";
import { shardVerdictShape } from "../../src/trusted/verdict/shard-shape.ts";
import { proofseal } from "../support/cli.ts";
import { CNF, DRAT, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { key, publicJwk, signedCheck, statementIn } from "./support.ts";

const SCHEMA = readFileSync("schemas/verdict.schema.json", "utf8");
const DOCS = readFileSync("docs/verdict.md", "utf8");

// The published schema leaves room for later fields. Closed, it shows a field that it has not been told of.
const closed = JSON.parse(SCHEMA, (_key, value) =>
  value?.type === "object" && value.properties ? { additionalProperties: false, ...value } : value,
);
const validate = addFormats(new Ajv({ strictTypes: true })).compile(closed);
const faultsOf = (verdict: unknown) => (validate(JSON.parse(JSON.stringify(verdict))) ? [] : validate.errors);

function expectValid(verdicts: unknown[]): void {
  for (const verdict of verdicts) expect(faultsOf(verdict), JSON.stringify(verdict)).toEqual([]);
}

const veripb = (formula: string, steps: string, output: string, conclusion: string, more = {}) => {
  const certificate = `pseudo-Boolean proof version 3.0\n${steps}\noutput ${output};\nconclusion ${conclusion};\nend pseudo-Boolean proof;\n`;
  return check({ formula, certificate, ...more });
};

test("verdicts of every status and conclusion fit the schema", async () => {
  const formula = "1 x1 >= 1;\n";
  const verdicts = await Promise.all([
    check({ formula: gzipSync(CNF), certificate: Uint8Array.of(97, 4, 0, 97, 0), name: "n", expect: "unsat" }),
    veripb(`min: 1 x1;\n${formula}`, "soli x1;", "NONE", "BOUNDS 1 1"),
    veripb(`max: -1 x1;\n${formula}`, "", "NONE", "BOUNDS 1 INF"),
    veripb(`preserved: x1;\n${formula}`, "solx x1;", "NONE", "ENUMERATION_PARTIAL 1"),
    veripb(formula, "", "EQUISATISFIABLE FILE", "NONE", { outputFormula: formula, expect: "transformation" }),
    check({ formula: CNF, certificate: WRONG_LRAT }),
    check({ formula: CNF, certificate: Uint8Array.of(97, 4, 0, 97, 130) }),
    check({ formula: CNF, certificate: LRAT, limits: { maxVariables: 1 } }),
  ]);
  expect(verdicts.map(({ conclusion, status }) => conclusion?.kind ?? status).join(" ")).toBe(
    "unsat bounds bounds enumeration transformation rejected rejected undecided",
  );
  expectValid([...verdicts, statementIn(await signedCheck()).predicate]);
});

test("verdicts on cubes fit the schema", async () => {
  const request = { formula: CNF, cubes: "a 1 0\na -1 0\n", leaves: { name: "leaves", open: () => DRAT } };
  const shards = await Promise.all([1, 2].map((index) => checkCubes({ ...request, shard: { index, count: 2 } })));
  const envelopes = await Promise.all(shards.map(async (shard) => JSON.stringify(await signVerdict(shard, key))));
  const verdicts = [
    ...shards,
    ...(await mergeShards({ shards: envelopes, keys: publicJwk })),
    await checkCubes({ ...request, cubes: "a 1 0\n" }),
    await checkCubes({ ...request, leaves: { name: "leaves", open: () => undefined } }),
  ];
  expect(verdicts.map(({ conclusion, error }) => conclusion?.kind ?? error?.code).join(" ")).toBe(
    "shard shard unsat cover-gap missing-leaf",
  );
  expectValid(verdicts);
});

test("the verdicts on the examples, and the one in the docs, fit the schema", async () => {
  const verdicts = JSON.parse((await proofseal(["check", "examples", "--json"])).stdout);
  expect(verdicts.filter(({ witness }) => witness)).not.toEqual([]);
  expectValid([...verdicts, JSON.parse(DOCS.split(/```(?:json)?/)[1])]);
});

test("the schema refuses a verdict that contradicts itself", async () => {
  const good = await check({ formula: CNF, certificate: LRAT });
  const unread = good.inputs.map((input) => ({ ...input, sha256: undefined }));
  const error = { code: "cut-file", message: "" };
  for (const change of [{ conclusion: undefined }, { error }, { status: "rejected", error }, { inputs: unread }]) {
    expect(faultsOf({ ...good, ...change })).not.toEqual([]);
  }
});

test("the published schema is the definition's", () => {
  expect(JSON.parse(SCHEMA)).toEqual(verdictJsonSchema());
});

test("the schema admits the expectations that a check or a manifest does, and no others", () => {
  const kinds = ["unsat", "sat", "bounds", "optimal", "enumeration", "transformation", "shard", "rejected", "other"];
  const texts = kinds.flatMap((kind) => ["", "=", "=3", "=-3", "=+3", "=x"].map((value) => kind + value));
  const valid = texts.filter((text) => text === EXPECT_REJECTED || new RegExp(EXPECTATION_PATTERN).test(text));
  expect(texts.filter((text) => new RegExp(closed.properties.expected.pattern).test(text))).toEqual(valid);
});

test("a plain check does not load the definition, since zod would slow its start", async () => {
  vi.resetModules();
  vi.doMock("zod/mini", () => Promise.reject(new Error("zod is loaded")));
  onTestFinished(() => {
    vi.doUnmock("zod/mini");
    vi.resetModules();
  });
  await import("../support/setup.ts");
  const plain = await import("../../src/library/check.ts");
  expect((await plain.check({ formula: CNF, certificate: LRAT })).status).toBe("verified");
  await expect(import("../../src/trusted/verdict/shard-shape.ts")).rejects.toThrow();
});

const BUILD = "0123456789abcdef".repeat(4);
const STORED = JSON.stringify({
  schema: "proofseal.verdict/v1",
  status: "verified",
  conclusion: { kind: "shard", index: 1, count: 2 },
  cubes: { count: 2, units: "first", merged: { shards: 2, trust: "signed" } },
  inputs: [{ role: "formula", name: "f", format: "dimacs", bytes: 1, sha256: BUILD }],
  checker: { name: "proofseal", version: "0.1.0", engine: "fast" },
  stats: { steps: 1 },
  warnings: [],
  checkedAt: "2026-01-01T00:00:00Z",
});
const failed = (code: string) => ({ status: "rejected", conclusion: undefined, error: { code, message: "" } });

/** `STORED` with each value put at its dotted path. */
function storedWith(changes: Record<string, unknown>): unknown {
  const verdict = JSON.parse(STORED);
  for (const [path, value] of Object.entries(changes)) {
    const steps = path.split(".");
    steps.slice(0, -1).reduce((part, step) => part[step], verdict)[steps[steps.length - 1]] = value;
  }
  return JSON.parse(JSON.stringify(verdict));
}

test.each([
  ["no build, as of 0.1.0", {}, "schema envelope shard"],
  ["builds", { "checker.build": BUILD, "cubes.merged.builds": [BUILD] }, "schema envelope shard"],
  ["a later code", failed("later-code"), "schema envelope shard"],
  ["later fields", { later: 1, "checker.later": 1, "inputs.0.later": 1, "cubes.later": 1 }, "envelope shard"],
  ["a later role and compression", { "inputs.0.role": "later", "inputs.0.compression": "later" }, "envelope shard"],
  ["a later expectation and witness", { expected: "later=1", witness: { kind: "later" } }, "envelope shard"],
  ["a later guarantee", { conclusion: { kind: "transformation", guarantee: "later-one" } }, "envelope shard"],
  ["a later engine", { "checker.engine": "later" }, "envelope"],
  ["a later order of units", { "cubes.units": "later" }, "envelope"],
  ["a code that is no word", failed("No word"), "envelope"],
  ["a later conclusion", { "conclusion.kind": "later" }, "shard"],
  ["a bound that is no number", { conclusion: { kind: "bounds", lower: "1.5", upper: "2" } }, "shard"],
  ["merged builds that are no digests", { "cubes.merged.builds": ["abc"] }, "shard"],
  ["a build that is no digest", { "checker.build": BUILD.slice(1) }, ""],
  ["a SHA-256 that is no digest", { "inputs.0.sha256": "abc" }, ""],
  ["another schema", { schema: "proofseal.verdict/v2" }, ""],
  ["no conclusion", { conclusion: undefined }, ""],
  ["an error though verified", { error: { code: "cut-file", message: "" } }, ""],
  ["no error though rejected", { status: "rejected", conclusion: undefined }, ""],
  ["a conclusion though rejected", { ...failed("cut-file"), conclusion: { kind: "unsat" } }, ""],
])("a verdict with %s fits only the shapes that it should", (_name, changes, wanted) => {
  const verdict = storedWith(changes);
  const fits = {
    schema: validate(verdict),
    envelope: predicateShape.safeParse(verdict).success,
    shard: shardVerdictShape.safeParse(verdict).success,
  };
  expect(
    Object.keys(fits)
      .filter((name) => fits[name])
      .join(" "),
  ).toBe(wanted);
});

test("the docs name every field", () => {
  const { properties } = closed;
  const fields = [
    properties,
    properties.error.properties,
    properties.checker.properties,
    properties.cubes.properties,
    properties.cubes.properties.merged.properties,
    properties.inputs.items.properties,
  ];
  expect(fields.flatMap(Object.keys).filter((field) => !DOCS.includes(`\`${field}\``))).toEqual([]);
});

test("the docs list the error codes that the source uses, and no others", () => {
  const source = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    // These two name every code, whether it is used or not.
    .filter((path) => !/verdict.(?:error-codes|generated.types)\.ts$/.test(path))
    .map((path) => readFileSync(`src/${path}`, "utf8"))
    .join("");
  const listed = DOCS.slice(DOCS.indexOf("## Error codes"))
    .match(/^\| `.*?\|/gm)
    ?.flatMap((cell) => cell.match(/[a-z-]+/g)) as string[];
  const calls = source.matchAll(/\b(?:(?:rejected|undecided|faultyClaim|fault)\(\s*|code: )"([a-z-]+)"/g);
  const used = new Set(Array.from(calls, ([, code]) => code));
  // An issue of zod and the failures of verify, which are in no verdict, and in signing.md.
  const ofVerify = Array.from(readFileSync("docs/signing.md", "utf8").matchAll(/^\| `.*?` \|/gm)).join();
  const others = ["custom", ...ofVerify.match(/[a-z-]+(?=`)/g)];
  expect([...used].filter((code) => ![...listed, ...others].includes(code))).toEqual([]);
  expect(listed.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
  expect(ERROR_CODES).toEqual(listed);
});
