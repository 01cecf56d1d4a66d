// Holds schemas/verdict.schema.json and docs/verdict.md to what the code does.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { expect, test } from "vitest";
import { checkCubes } from "../../src/claim/cubes.ts";
import { check, signVerdict } from "../../src/library/web.ts";
import { mergeShards } from "../../src/signing/merge-shards.ts";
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

test("the docs name every field", () => {
  const { properties } = closed;
  const fields = [
    properties,
    properties.error.properties,
    properties.cubes.properties,
    properties.inputs.items.properties,
  ];
  expect(fields.flatMap(Object.keys).filter((field) => !DOCS.includes(`\`${field}\``))).toEqual([]);
});

test("the docs list the error codes that the source uses, and no others", () => {
  const source = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".ts"))
    .map((path) => readFileSync(`src/${path}`, "utf8"))
    .join("");
  const listed = DOCS.slice(DOCS.indexOf("## Error codes"))
    .match(/^\| `.*?\|/gm)
    ?.flatMap((cell) => cell.match(/[a-z-]+/g)) as string[];
  const calls = source.matchAll(/\b(?:(?:rejected|undecided|faultyClaim|fault)\(\s*|code: )"([a-z-]+)"/g);
  const used = new Set(Array.from(calls, ([, code]) => code));
  // An issue of zod and the failures of verify, which are in no verdict.
  const others = ["custom", "not-verified", "wrong-role"];
  expect([...used].filter((code) => ![...listed, ...others].includes(code))).toEqual([]);
  expect(listed.filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
