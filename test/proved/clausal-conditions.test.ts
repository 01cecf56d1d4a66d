// Each case rests on one thing that formal/WebAssembly/Host.v asks of the glue, and that no other condition makes up for.
import { describe, expect, test } from "vitest";
import { createAdviser } from "../../src/advice/proved-clausal/adviser.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { loadModule } from "../../src/trusted/host.ts";
import { CallQueue } from "../../src/trusted/proved/call-queue.ts";
import { CheckerInstance, ENTRIES } from "../../src/trusted/proved/checker-instance.ts";
import { readKept, wholeChecker } from "../../src/trusted/proved/clausal-formula.ts";
import { wordsOf } from "../../src/trusted/proved/clause-words.ts";
import { times } from "../veripb/support/generate.ts";
import { batchOf, checkerOf, satisfies, succeeds } from "./clausal-support.ts";

describe("an instance", () => {
  const call = (words, { pages = 3, work = 0 } = {}) => [
    ENTRIES.indexOf("advise"),
    0,
    words.length,
    pages,
    work,
    ...words,
  ];
  /** An empty list of hints, and an operation that does not exist. */
  const [HARMLESS, TRAPPING] = [[2, 0], [99]];

  function packetOf(...calls) {
    const words = Uint32Array.from(calls.flat());
    return { moved: words.buffer, words: words.length };
  }

  test.each([
    ["refused", call(TRAPPING)],
    ["out-of-memory", call(HARMLESS, { pages: 70_000 })],
  ])("takes no call after it has stopped as %s", async (stop, stopping) => {
    const instance = new CheckerInstance(await loadModule("proved-clausal"));
    for (const packet of [packetOf(call(HARMLESS), stopping, call(HARMLESS)), packetOf(call(HARMLESS))]) {
      expect(await instance.answer(packet)).toMatchObject({ accepted: 1, stop });
    }
  });

  test("takes no packet after one that it has left half done", async () => {
    const budget = new Budget({});
    const instance = new CheckerInstance(await loadModule("proved-clausal"), budget);
    budget.limits.maxWork = 10;
    await expect(instance.answer(packetOf(call(HARMLESS, { work: 11 })))).rejects.toThrow("work");
    budget.limits.maxWork = Infinity;
    await expect(instance.answer(packetOf(call(HARMLESS)))).rejects.toThrow("work");
  });

  test("that gets no more memory has reached a limit, and has not refused", async () => {
    const queue = new CallQueue(new Budget({ limits: { maxMemory: Infinity } }));
    await queue.add(
      { entry: "advise", advice: Int32Array.from(HARMLESS), memory: 2 ** 30, work: 0 },
      new Uint32Array(),
    );
    await expect(queue.hasAccepted(1)).rejects.toMatchObject({ detail: { code: "limit-memory" } });
  });
});

test.each([1000, 65_536, 1_000_000])("the reader gives whole clauses, from chunks of %d bytes", async (length) => {
  const long = times(40_000, (index) => (index % 2 ? index + 1 : -index - 1));
  const clauses = [[1], long, ...times(20_000, (index) => [index + 1, -2]), long, []];
  const text = Buffer.from(
    `p cnf 40000 ${clauses.length}\n${clauses.map((each) => [...each, 0].join(" ")).join("\n")}`,
  );
  const chunks = times(Math.ceil(text.length / length), (index) => text.subarray(index * length, (index + 1) * length));
  const pieces = await readKept(new Budget({}), chunks);
  expect(new Set(pieces.map((piece) => piece.at(-1)))).toEqual(new Set([0]));
  expect(pieces.flatMap((piece) => [...piece]).join()).toBe(wordsOf(clauses).join());
});

test("a second group for a goal, which the checker is not given, is left to the fast one", async () => {
  const takes = async (hints) => {
    const checker = await checkerOf("p cnf 3 2\n-1 2 0\n2 3 0\n");
    await checker.beginProof(false);
    return (await checker.takeSteps(batchOf([{ id: 3, clause: [1, 3], hints }]), false))();
  };
  expect([await takes([-1, 2]), await takes([-1, 2, -1])]).toEqual([true, false]);
});

describe("of two clauses, of which only the first holds", () => {
  const inPieces = () => [wordsOf([[1]]), wordsOf([[2]])];

  /** It sees the formula to be demanded through `view`. */
  const adviserWith = (view) => async (budget) => {
    const adviser = await createAdviser(budget);
    const [model, output] = [adviser.model.bind(adviser), adviser.output.bind(adviser)];
    adviser.model = (values, formula) => model(values, view(formula));
    adviser.output = (formula) => output(view(formula));
    return adviser;
  };
  const firstPiece = (formula) => {
    const [first] = formula;
    return [first.slice()];
  };
  const overwritten = (formula) => Array.from(formula, (piece) => piece.fill(2, 0, 1).slice());

  test.each([
    ["asks for the first piece only", firstPiece],
    ["overwrites the second", overwritten],
  ])("no adviser gets both confirmed that %s", async (_name, view) => {
    const checkerFor = (formula) => wholeChecker(new Budget({}), formula, adviserWith(view));
    const derives = async (output) => {
      const checker = checkerFor([wordsOf([[1]])]);
      await checker.beginProof(false);
      const hinted = { output: [1], hints: [1] };
      await checker.takeSteps(batchOf([hinted, hinted]), true);
      return succeeds(checker.confirmDerivation(output));
    };
    for (const holds of [(formula) => satisfies(checkerFor(formula), [1]), derives]) {
      expect([await holds(inPieces().slice(0, 1)), await holds(inPieces())]).toEqual([true, false]);
    }
  });
});
