import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { describe, expect, test } from "vitest";
import { check, UsageError, VERSION } from "../src/library/web.ts";
import { BUILD } from "../src/trusted/generated/build.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "./support/samples.ts";

const encode = (text) => new TextEncoder().encode(text);
const sha256 = (text) => createHash("sha256").update(text).digest("hex");

/** A proof that never ends. With `deletes`, its live clauses stay few. */
function* endless(deletes, count = Infinity) {
  for (let first = 5; first < count; first += 1000) {
    const ids = Array.from({ length: 1000 }, (_, index) => first + index);
    yield encode(ids.map((id) => `${id} 2 0 1 2 0\n${deletes ? `${id} d ${id} 0\n` : ""}`).join(""));
  }
}

const stalled = () => new ReadableStream({ start: (controller) => controller.enqueue(encode("5 2 0 1 2 0\n")) });

test("a verdict says what was proved, of which bytes, by what", async () => {
  expect(await check({ formula: { name: "a.cnf", data: CNF }, certificate: LRAT, expect: "unsat" })).toEqual({
    schema: "proofseal.verdict/v1",
    status: "verified",
    conclusion: { kind: "unsat" },
    expected: "unsat",
    inputs: [
      { role: "formula", name: "a.cnf", format: "dimacs", bytes: CNF.length, sha256: sha256(CNF) },
      { role: "certificate", name: "certificate", format: "lrat", bytes: LRAT.length, sha256: sha256(LRAT) },
    ],
    checker: {
      name: "proofseal",
      build: BUILD,
      version: JSON.parse(readFileSync("package.json", "utf8")).version,
      engine: "fast",
    },
    stats: { steps: 2, variables: 2, clauses: 4 },
    warnings: [],
  });
  expect(VERSION).toMatch(/^\d+\.\d+\.\d+$/);
});

test.each([
  ["a Web stream", () => new Blob([LRAT]).stream()],
  ["a Node stream", () => Readable.from([encode(LRAT)])],
  ["a File", () => new File([LRAT], "a.lrat")],
  ["bytes", () => encode(LRAT)],
])("%s is an input", async (_name, make) => {
  expect((await check({ formula: CNF, certificate: make() })).status).toBe("verified");
});

test("a true conclusion that is not the expected one is rejected", async () => {
  const verdict = await check({ formula: SATISFIABLE_CNF, certificate: MODEL, expect: "unsat" });
  expect(verdict).toMatchObject({ status: "rejected", error: { code: "unexpected-conclusion" } });
  expect(verdict.conclusion).toBeUndefined();
});

test("a pin holds the formula to its digest", async () => {
  const pinned = (text) => check({ formula: CNF, certificate: LRAT, formulaSha256: sha256(text) });
  expect((await pinned(CNF)).status).toBe("verified");
  expect((await pinned(SATISFIABLE_CNF)).error.code).toBe("digest-mismatch");
});

test("only an input read to its end has a digest", async () => {
  const long = `${WRONG_LRAT}${"c more\n".repeat(400_000)}`;
  expect((await check({ formula: CNF, certificate: long })).inputs[1].sha256).toBeUndefined();
  expect((await check({ formula: CNF, certificate: long, readToEnd: true })).inputs[1].sha256).toBe(sha256(long));
  const honest = long.replace(WRONG_LRAT, LRAT);
  expect((await check({ formula: CNF, certificate: honest })).inputs[1].sha256).toBe(sha256(honest));
});

test("a verdict cannot be changed", async () => {
  const verdict = await check({ formula: CNF, certificate: WRONG_LRAT });
  expect(() => Object.assign(verdict, { status: "verified" })).toThrow(TypeError);
  expect(() => Object.assign(verdict.inputs[0], { sha256: "" })).toThrow(TypeError);
});

test.each([{ expect: "unsatt" }, { engine: "slow" }, { format: "qrat" }, { limits: { memory: 1 } }, { formula: 7 }])(
  "%o is a usage error",
  (request) => expect(check({ formula: CNF, certificate: LRAT, ...request })).rejects.toThrow(UsageError),
);

test("a stream's own failure gives no verdict, even after the empty clause", async () => {
  async function* failing() {
    yield encode(`${LRAT}${" ".repeat(200_000)}`);
    throw new Error("the disk is gone");
  }
  await expect(check({ formula: CNF, certificate: failing() })).rejects.toThrow("the disk is gone");
});

test.each([
  ["a busy check", () => endless(true)],
  ["a stalled stream", stalled],
])("an abort ends %s", async (_name, make) => {
  const pending = check({ formula: CNF, certificate: make(), signal: AbortSignal.timeout(30) });
  await expect(pending).rejects.toMatchObject({ name: "TimeoutError" });
});

test("progress counts bytes, steps and live clauses", async () => {
  const certificate = Buffer.concat([...endless(false, 200_000)]);
  const seen = [];
  await check({ formula: CNF, certificate, onProgress: (progress) => seen.push(progress) });
  const last = seen.at(-1);
  expect(last.bytes).toBe(CNF.length + certificate.length);
  expect(last.steps).toBeGreaterThan(100_000);
  expect(last.liveConstraints).toBe(last.steps + 4);
});

describe("limits", () => {
  test.each([
    ["maxMemory", 5e6, "limit-memory", "--max-memory", () => endless(false)],
    ["timeout", 0.05, "limit-time", "--timeout", () => endless(true)],
    ["timeout", 0.05, "limit-time", "--timeout", stalled],
    ["maxWork", 1e7, "limit-work", "--max-work", () => endless(true)],
    ["maxBytes", 1e6, "limit-size", "--max-bytes", () => endless(true)],
    ["maxVariables", 3, "limit-variables", "--max-variables", () => "5 7 8 0 0\n"],
    ["maxStepLength", 5, "limit-step-length", "--max-step-length", () => "5 2 0 1 1 1 1 1 2 0\n"],
  ])("past %s the answer is undecided, and names the option", async (name, value, code, option, make) => {
    const verdict = await check({ formula: CNF, certificate: make(), limits: { [name]: value } });
    expect(verdict).toMatchObject({ status: "undecided", error: { code, message: expect.stringContaining(option) } });
  });

  test("memory follows the live clauses, not the steps, the ids or the header", async () => {
    const formula = CNF.replace("p cnf 2", "p cnf 2000000000");
    const end = "9007199254740000 2 2000000000 0 1 2 0\n9007199254740991 2 0 1 2 0\n7 0 9007199254740991 3 4 0\n";
    const certificate = [...endless(true, 500_000), encode(end)];
    const verdict = await check({ formula, certificate, limits: { maxMemory: 5e6 } });
    expect(verdict.error ?? verdict.stats.steps).toBe(500_003);
  });

  test("a shared pool gets back all that was taken", async () => {
    const pool = { held: 0, most: 0 };
    const memoryPool = {
      take(bytes) {
        pool.held += bytes;
        pool.most = Math.max(pool.most, pool.held);
      },
      give(bytes) {
        pool.held -= bytes;
      },
    };
    await check({ formula: CNF, certificate: WRONG_LRAT, memoryPool });
    expect(pool.most).toBeGreaterThan(0);
    expect(pool.held).toBe(0);
  });
});
