// How `init` decides between forward and backward.
import { expect, test } from "vitest";
import { runCounted } from "../../src/gate/counted-work.ts";
import { fasterBackward, mayPassBackward } from "../../src/gate/init/backward.ts";

const BILLION = 1e9;

/** Each proof is `[forward, backward]`, in billions of units of work. Gives the choice, and the work spent on it. */
async function choiceFor(...proofs: number[][]) {
  let spent = 0;
  const runTrials = async (checks) =>
    checks.map(({ needs, workLimit, options }) => {
      expect(options).toEqual({ expect: "unsat", backward: true });
      const work = Math.min(needs, workLimit);
      spent += work / BILLION;
      return { verdict: { status: needs <= workLimit ? "verified" : "undecided" }, work };
    });
  const costs = proofs.map(([forward, backward]) => ({
    check: { needs: backward * BILLION, options: { expect: "unsat" } },
    work: forward * BILLION,
  }));
  const faster = await fasterBackward(new Map([["entry", costs]]), runTrials);
  return [faster.has("entry") ? "backward" : "forward", spent];
}

test.each([
  ["half again as fast", [[3, 2]], "backward", 2],
  ["a little faster", [[3, 2.5]], "forward", 2],
  ["far slower", [[3, 400]], "forward", 2],
  ["quick either way", [[0.1, 0.01]], "forward", 0],
  [
    "faster in all, though slower for one",
    [
      [9, 2],
      [1, 2],
    ],
    "backward",
    4,
  ],
  [
    "within bounds for each, but not in all",
    [
      [4, 3],
      [4, 3],
    ],
    "forward",
    6,
  ],
  ["of no effect", [], "forward", 0],
])("where backward is %s", async (_what, proofs, choice, spent) => {
  expect(await choiceFor(...proofs)).toEqual([choice, spent]);
});

test.each([
  ["not-implied", "drat", true],
  ["witness-failed", "dsr", true],
  ["witness-failed", "lsr", false],
  ["not-implied", "veripb", false],
  ["syntax-error", "drat", false],
])("after %s in %s, trying backward is %s", (code, format, isWorthIt) => {
  const inputs = [
    { name: "f", format: "dimacs" },
    { name: "p", format },
  ];
  expect(mayPassBackward({ error: { code, input: "p" }, inputs })).toBe(isWorthIt);
});

test("a check's work is the same each time, and its limit and the caller's both hold", async () => {
  const claim = {
    about: { formula: "examples/lrat/pigeons.cnf" },
    proof: { certificate: "examples/lrat/pigeons.lrat" },
  };
  const within = (workLimit, maxWork?) => runCounted({ claim, workLimit }, { limits: { maxWork } }, {});
  const { work } = await within(Number.MAX_SAFE_INTEGER);
  expect(await within(work)).toMatchObject({ work, verdict: { status: "verified" } });
  for (const { verdict } of [await within(work - 1), await within(work, work - 1)]) {
    expect(verdict.error.code).toBe("limit-work");
  }
});
