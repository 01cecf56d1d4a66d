// What the checker leaves to a helper thread or to the advice cannot make it accept more.
import { describe, expect, test } from "vitest";
import { CLAUSAL_ADVICE } from "../../src/advice/clausal-advice.ts";
import { ClausalChecker } from "../../src/trusted/clausal/checker.ts";
import { DIMACS } from "../../src/trusted/clausal/reading.ts";
import { Helper } from "../../src/trusted/clausal/threads/helper.ts";
import { SharedProof } from "../../src/trusted/clausal/threads/shared-proof.ts";
import {
  BLOCK_SIZE,
  ENCODING_TEXT,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  REPEAT_IS_UNKNOWN,
} from "../../src/trusted/clausal/wasm-codes.ts";
import { Input } from "../../src/trusted/input/input.ts";
import { Run } from "../../src/trusted/run.ts";
import { SATISFIABLE_CNF } from "../support/samples.ts";
import { beginWith, feed, newInstance } from "./feed.ts";

describe("a helper", () => {
  const CHAIN = Array.from({ length: 2000 }, (_, index) => [-index - 1, index + 2]);
  /** The first block that it takes. */
  const TAKEN = 3;

  test.each([
    ["steps that hold", "-1 2001 0", "going", true],
    ["a wrong step after much work", `${"-1 2001 0 d -1 2001 0\n".repeat(2000)}2 0`, "failed", false],
    ["a warning that only a check finds", "2 3000 0", "going", false],
    ["a repeat whose meaning is not settled", "2 2 3000 0", "behind", false],
  ])("that meets %s", async (_, text, state, isChecked) => {
    const wasm = await newInstance();
    beginWith(wasm, CHAIN, GRAMMAR_DRAT);
    wasm.exports.setRepeatMeaning(REPEAT_IS_UNKNOWN);
    wasm.exports.beginScan(GRAMMAR_DRAT, ENCODING_TEXT, Infinity, 1, 0);
    const shared = new SharedProof();
    const snapshot = wasm.snapshot();
    const helper = new Helper({ buffer: shared.buffer, number: 0, maxMemory: Infinity }, snapshot.module);
    helper.restore(snapshot);
    const states = Array.from({ length: TAKEN + 1 }, (_, block) => {
      shared.write(block * BLOCK_SIZE, Buffer.from((block === TAKEN ? text : "").padEnd(BLOCK_SIZE)));
      try {
        return helper.advance(0);
      } catch {
        return "failed";
      }
    });
    expect([states.at(-1), shared.isChecked(TAKEN * BLOCK_SIZE)]).toEqual([state, isChecked]);
  });
});

test("a helper leaves FRAT alone once a deletion is put off, since it may not know when that takes effect", async () => {
  const wasm = await newInstance();
  beginWith(wasm, [[1]], GRAMMAR_FRAT);
  wasm.exports.beginScan(GRAMMAR_FRAT, ENCODING_TEXT, Infinity, 1, 0);
  const shared = new SharedProof();
  const snapshot = wasm.snapshot();
  const helper = new Helper({ buffer: shared.buffer, number: 0, maxMemory: Infinity }, snapshot.module);
  helper.restore(snapshot);
  const states = ["o 1 1 0", "d 1 1 0"].map((text, block) => {
    shared.write(block * BLOCK_SIZE, Buffer.from(text.padEnd(BLOCK_SIZE)));
    return helper.advance(0);
  });
  expect(states).toEqual(["going", "over"]);
});

test("a clause that forces a true literal leaves its unit as the reason, and so can be deleted", async () => {
  const wasm = await newInstance();
  beginWith(wasm, [[1], [2]], GRAMMAR_DRAT);
  feed(wasm, GRAMMAR_DRAT, "1 -2 0\nd 1 -2 0\n");
  expect(wasm.exports.liveClauses()).toBe(2);
});

test("a reset forgets the deletions that were put off", async () => {
  const wasm = await newInstance();
  const units = Array.from({ length: 500 }, (_, index) => [index + 1]);
  beginWith(wasm, units, GRAMMAR_FRAT);
  feed(wasm, GRAMMAR_FRAT, units.map(([unit]) => `o ${unit} ${unit} 0\nd ${unit} ${unit} 0\n`).join(""));
  beginWith(wasm, units, GRAMMAR_FRAT);
  feed(wasm, GRAMMAR_FRAT, "a 600 601 602 0\n");
  expect([wasm.exports.hasPutOffDeletion(), wasm.exports.liveClauses()]).toEqual([0, 501]);
});

test("advice can take no sample once it has chosen a reading", async () => {
  const run = new Run({});
  let sampleLater = () => {};
  const chooseReading = async (...args) => {
    const reading = await CLAUSAL_ADVICE.chooseReading(...args);
    sampleLater = () => args[2](reading);
    return reading;
  };
  const checker = await ClausalChecker.create(run, {
    ...CLAUSAL_ADVICE,
    chooseReading,
    substitute: async () => void sampleLater(),
  });
  const open = (data) => Input.open(run.add("certificate", { name: "file", data }));
  await checker.readFormula(await open(SATISFIABLE_CNF));
  await expect(checker.checkCertificate(await open("2 0\n0\n"))).rejects.toThrow("would now overwrite");
});

test("advice that asks for the output formula amid its steps does not get them read as a formula", async () => {
  const run = new Run({});
  const open = (data) => Input.open(run.add("certificate", { name: "file", data }));
  const substitute = async ({ output }) => {
    const pieces = [Buffer.from("p cnf 0 1\n0\n")];
    const read = () => output().then(() => pieces.pop());
    return { reading: { ...DIMACS, grammar: GRAMMAR_LRAT }, read, close() {} };
  };
  const explain = async (cause) => cause;
  const checker = await ClausalChecker.create(run, { ...CLAUSAL_ADVICE, substitute, explain });
  await checker.readFormula(await open(SATISFIABLE_CNF));
  const checked = checker.checkCertificate(await open("2 0\n"), { openOutput: () => open("p cnf 1 1\n1 0\n") });
  await expect(checked).rejects.toMatchObject({ reason: "syntax" });
  expect([...checker.clauses()]).toHaveLength(3);
});

test("in GRIT, a lemma whose check is skipped does not turn into an original", async () => {
  const wasm = await newInstance();
  beginWith(wasm, [[1, 2]], GRAMMAR_GRIT);
  feed(wasm, GRAMMAR_GRIT, "1 1 2 0 0\n2 1 2 3 0 1 0\n", true);
  expect(wasm.exports.liveClauses()).toBe(2);
});

test("a FRAT lemma with no hints may end the file", async () => {
  const wasm = await newInstance();
  beginWith(wasm, [[1, 2]], GRAMMAR_FRAT);
  feed(wasm, GRAMMAR_FRAT, "a 2 1 2 3 0\n");
  expect(wasm.exports.liveClauses()).toBe(2);
});

test("steps that are supplied are checked, even after a block whose checks were skipped", async () => {
  const wasm = await newInstance();
  beginWith(wasm, [[1, 2]], GRAMMAR_LRAT);
  feed(wasm, GRAMMAR_LRAT, "2 -1 0 0\n2 d 2 0\n", true);
  const steps = wasm.batch.slice();
  wasm.words(wasm.exports.supplyBatch(steps.byteLength), steps.byteLength).set(steps);
  expect(() => wasm.exports.checkSteps(-1)).toThrow();
});

describe("the advice on a substitute", () => {
  const EMPTY_CLAUSE = "p cnf 0 1\n0\n";

  async function checkWith(substitute, certificate: string, output?: string) {
    const run = new Run({ format: "drat" });
    const checker = await ClausalChecker.create(run, { ...CLAUSAL_ADVICE, substitute });
    const open = (data) => Input.open(run.add("certificate", { name: "file", data }));
    await checker.readFormula(await open(SATISFIABLE_CNF));
    return checker.checkCertificate(await open(certificate), { openOutput: output && (() => open(output)) });
  }

  test("cannot have it read as a formula", async () => {
    const pieces = [Buffer.from(EMPTY_CLAUSE)];
    const substitute = async () => ({
      reading: DIMACS,
      isDerivation: false,
      read: async () => pieces.pop(),
      close() {},
    });
    await expect(checkWith(substitute, "1 0\n")).rejects.toThrow("cannot be read as a formula");
  });

  test("cannot change how the proof is read", async () => {
    const substitute = async ({ reading }) => void Object.assign(reading, DIMACS);
    await expect(checkWith(substitute, EMPTY_CLAUSE)).rejects.toMatchObject({ detail: { code: "syntax-error" } });
  });

  test("cannot change the output formula", async () => {
    const substitute = async ({ output }) => {
      for (const batch of await output()) batch[batch.indexOf(-1)] = 1;
    };
    const checked = checkWith(substitute, "1 0\n", "p cnf 1 1\n-1 0\n");
    await expect(checked).rejects.toMatchObject({ detail: { code: "output-mismatch" } });
  });
});
