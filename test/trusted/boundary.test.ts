// Nothing outside src/trusted/ can make a verified verdict, and nothing says `proved` without an extracted checker.
import { readFileSync } from "node:fs";
import { afterEach, describe, expect, test, vi } from "vitest";
import { CLAUSAL_ADVICE } from "../../src/advice/clausal-advice.ts";
import { openFormula, openInput } from "../../src/advice/open-input.ts";
import { addCertificate, addFile } from "../../src/claim/pair.ts";
import { check } from "../../src/library/check.ts";
import { mergeShards } from "../../src/library/tasks.ts";
import { checkClausal } from "../../src/trusted/checkers/clausal.ts";
import { parseFormula } from "../../src/trusted/checkers/formula.ts";
import { DIMACS } from "../../src/trusted/clausal/reading.ts";
import { decide } from "../../src/trusted/decide.ts";
import { CallQueue } from "../../src/trusted/proved/call-queue.ts";
import { Confirmation } from "../../src/trusted/proved/confirmation.ts";
import { unit as pseudoBooleanUnit } from "../../src/trusted/proved/pseudo-boolean-bindings.ts";
import { byProvedChecker, factsOf, Theorem } from "../../src/trusted/theorem.ts";
import { CNF, DRAT, LRAT, MODEL, SATISFIABLE_CNF } from "../support/samples.ts";

afterEach(() => vi.restoreAllMocks());

const UNSAT = { kind: "unsat" };
const FACTS = { about: {}, conclusion: UNSAT, inputs: [], engine: "proved" };

async function provePair(run, formula = CNF, certificate = LRAT) {
  const source = addFile(run, "formula", formula);
  return addCertificate(run, { certificate })(await openFormula(source));
}

/** What `decide` says when the code that calls the checkers is at fault. */
async function faultOf(options, prove) {
  const { status, conclusion, error } = await decide(options, prove);
  expect({ status, conclusion, code: error?.code }).toEqual({ status: "undecided", code: "internal-error" });
  return error.message;
}

describe("a verdict is verified only of a theorem", () => {
  test("as the checkers make one", async () => {
    expect((await decide({}, provePair)).status).toBe("verified");
  });

  test.each([
    ["a conclusion", () => UNSAT],
    ["the facts of a theorem", async (run) => factsOf(await provePair(run))],
    ["a copy of a theorem", async (run) => ({ ...(await provePair(run)) })],
    ["a proxy for a theorem", async (run) => new Proxy(await provePair(run), {})],
    ["an object of its class", () => Object.assign(Object.create(Theorem.prototype), FACTS)],
    ["nothing", () => undefined],
  ])("not of %s", async (_name, forge) => {
    expect(await faultOf({}, async (run) => forge(run))).toContain("this is no theorem");
  });

  test("whose constructor serves nobody else", () => {
    class Subclass extends Theorem {}
    for (const Class of [Theorem, Subclass]) expect(() => new Class(Symbol(), "fast", FACTS)).toThrow("only a checker");
  });

  test("which cannot be changed", async () => {
    const verdict = await decide({}, async (run) => {
      const theorem = await provePair(run, SATISFIABLE_CNF, MODEL);
      const { conclusion, inputs } = factsOf(theorem);
      expect(() => Object.assign(conclusion, UNSAT)).toThrow(TypeError);
      expect(() => inputs.pop()).toThrow(TypeError);
      expect(() => Object.assign(inputs[0], { sha256: "0".repeat(64) })).toThrow(TypeError);
      Object.assign(factsOf(theorem), FACTS);
      Object.assign(run.details, { statement: "P is NP", problem: "any" });
      return theorem;
    });
    expect(verdict).toMatchObject({ conclusion: { kind: "sat" }, checker: { engine: "fast" } });
    expect([verdict.statement, verdict.problem]).toEqual([undefined, undefined]);
  });

  test("that rests on every file of the run", async () => {
    const prove = (run) => {
      addFile(run, "certificate", { name: "unread.lrat", data: "garbage" });
      return provePair(run);
    };
    expect(await faultOf({}, prove)).toContain("unread.lrat was not checked");
  });
});

describe("wrong advice proves nothing", () => {
  const checkWith =
    (advice, prepare = async (_formula) => {}) =>
    async (run) => {
      const formula = await openFormula(addFile(run, "formula", SATISFIABLE_CNF));
      await prepare(formula);
      const parsed = await parseFormula(run, formula, advice);
      return checkClausal(parsed, await openInput(addFile(run, "certificate", "p cnf 1 1\n0\n")));
    };

  test.each([DIMACS.grammar, 2 ** 32])(
    "a certificate is not read as more clauses, by the grammar %d",
    async (grammar) => {
      const advice = { ...CLAUSAL_ADVICE, chooseReading: async () => ({ ...DIMACS, grammar }) };
      expect(await faultOf({}, checkWith(advice))).toContain("cannot be read as a formula");
    },
  );

  test("a formula is read from its start", async () => {
    const skipHeader = (formula) => formula.skip("p cnf 2 3\n".length);
    expect(await faultOf({}, checkWith(CLAUSAL_ADVICE, skipHeader))).toContain("has been read already");
  });

  test("a parsed formula serves one certificate, since that may delete its clauses", async () => {
    const twice = async (run) => {
      const parsed = await parseFormula(run, await openFormula(addFile(run, "formula", CNF)), CLAUSAL_ADVICE);
      await checkClausal(parsed, await openInput(addFile(run, "certificate", LRAT)));
      return checkClausal(parsed, await openInput(addFile(run, "certificate", MODEL)));
    };
    expect(await faultOf({}, twice)).toContain("has been used");
  });
});

describe("the proved engine", () => {
  const example = (path) => readFileSync(`examples/${path}`);
  const cubes = { cubes: "a 1 0\na -1 0\n", leaves: { name: "leaves", open: () => "0\n" } };
  const OPB = "1 x1 >= 1;\n1 ~x1 >= 1;\n";
  const VERIPB =
    "pseudo-Boolean proof version 3.0\npol 1 2 +;\noutput NONE;\nconclusion UNSAT : 3;\nend pseudo-Boolean proof;\n";
  const PIGEONS = "pigeonhole:pigeons=2,holes=1";
  const schur = { problem: "schur:colors=2", value: 4, witness: example("schur/s2-4.sol") };

  // With each, the number of conclusions that an extracted checker must confirm.
  const CLAIMS = [
    ["LRAT", { formula: CNF, certificate: LRAT }, 1],
    ["DRAT", { formula: CNF, certificate: DRAT }, 1],
    ["a model", { formula: SATISFIABLE_CNF, certificate: MODEL }, 1],
    ["VeriPB", { formula: OPB, certificate: VERIPB }, 1],
    ["a solution", { formula: "1 x1 >= 1;\n", certificate: "v x1\n" }, 1],
    ["cubes", { formula: CNF, ...cubes }, 3],
    ["cubes with a cover", { formula: CNF, ...cubes, cover: "3 0 1 2 0\n" }, 3],
    ["a shard", { formula: CNF, ...cubes, shard: { index: 2, count: 2 } }, 1],
    ["a problem", { problem: PIGEONS, certificate: "0\n" }, 1],
    ["a problem by cubes", { problem: PIGEONS, ...cubes }, 3],
    ["an exact value", { ...schur, refutations: [example("schur/s2-5.lrat")] }, 2],
  ];

  /** Counts the conclusions put to the extracted checkers, and has the one with the number `refused` refused. */
  function watchConclusions(refused = 0) {
    const seen = { count: 0 };
    const isRefused = () => ++seen.count === refused;
    for (const name of ["confirmsUnsat", "confirmsSat", "confirmsBounds"]) {
      const extracted = pseudoBooleanUnit[name];
      vi.spyOn(pseudoBooleanUnit, name).mockImplementation((...values) => (isRefused() ? 0 : extracted(...values)));
    }
    const { add } = CallQueue.prototype;
    const demanding = new Set();
    vi.spyOn(CallQueue.prototype, "add").mockImplementation(async function (call, clauses) {
      const isFirstDemand = call.entry === "demand" && !demanding.has(this) && demanding.add(this);
      // No operation has this code, so the checker traps.
      if (isFirstDemand && isRefused()) await add.call(this, { ...call, entry: "advise", advice: [99] }, []);
      return add.call(this, call, clauses);
    });
    return seen;
  }

  test.each(CLAIMS)("is named for %s only if it has confirmed every part", async (_name, claim, parts) => {
    const seen = watchConclusions();
    expect(await check(claim)).toMatchObject({ status: "verified", checker: { engine: "fast" } });
    expect(seen.count).toBe(0);
    const proved = { ...claim, engine: "proved" };
    expect(await check(proved)).toMatchObject({ status: "verified", checker: { engine: "proved" } });
    expect(seen.count).toBe(parts);
    for (let part = 1; part <= parts; part++) {
      vi.restoreAllMocks();
      watchConclusions(part);
      expect((await check(proved)).error?.code, `part ${part}`).toBe("engines-disagree");
    }
  });

  test("is not named because the options ask for it", async () => {
    const forgetful = async (run) => {
      const parsed = await parseFormula(run, await openFormula(addFile(run, "formula", CNF)), CLAUSAL_ADVICE);
      return checkClausal(parsed, await openInput(addFile(run, "certificate", LRAT)));
    };
    expect(await faultOf({ engine: "proved" }, forgetful)).toContain("the proved engine was not asked");
  });

  test("is not named for a merge of fast shards", async () => {
    const shard = JSON.stringify(await check({ formula: CNF, ...cubes, shard: { index: 1, count: 1 } }));
    const [merged] = await mergeShards({ shards: [shard], trustUnsigned: true, engine: "proved" });
    expect(merged.error?.code).toBe("foreign-shard");
  });

  test("takes no confirmation that was made elsewhere", () => {
    expect(() => new Confirmation(Symbol(), UNSAT)).toThrow("only a proved checker");
    for (const forged of [{ conclusion: UNSAT }, Object.create(Confirmation.prototype)]) {
      expect(() => byProvedChecker(forged, FACTS)).toThrow(TypeError);
    }
  });
});
