import { expect, test } from "vitest";
import { Budget } from "../../src/trusted/budget.ts";
import { Helper } from "../../src/trusted/clausal/threads/helper.ts";
import { SharedProof } from "../../src/trusted/clausal/threads/shared-proof.ts";
import { BLOCK_SIZE, ENCODING_TEXT, GRAMMAR_LRAT } from "../../src/trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../src/trusted/clausal/wasm-instance.ts";
import { loadModule } from "../../src/trusted/host.ts";

const BLOCKS = [0, 1, 2, 3, 4, 5];

async function emptyChecker() {
  const wasm = new ClausalWasm(await loadModule("clausal"), new Budget({}), () => {});
  wasm.exports.reset(10);
  wasm.exports.beginScan(GRAMMAR_LRAT, ENCODING_TEXT, 10, 1, 0);
  wasm.exports.beginProof(GRAMMAR_LRAT, false);
  return wasm;
}

/** The blocks that a helper marks as checked, in a proof of tautologies but for the text of one block. */
async function checkedBlocks(odd: number, text: string) {
  const wasm = await emptyChecker();
  const shared = new SharedProof();
  for (const block of BLOCKS) {
    shared.write(block * BLOCK_SIZE, Buffer.from((block === odd ? text : "1 1 -1 0 0").padEnd(BLOCK_SIZE)));
  }
  const snapshot = wasm.snapshot();
  const helper = new Helper({ buffer: shared.buffer, number: 0, maxMemory: Infinity }, snapshot.module);
  helper.restore(snapshot);
  try {
    for (const _ of BLOCKS) if (helper.advance(0) !== "going") break;
  } catch {
    // That is how a helper ends at a wrong step.
  }
  return BLOCKS.filter((block) => shared.isChecked(block * BLOCK_SIZE));
}

test.each(["2 2 0 9 0", "2 x 0 0"])(
  "a helper never marks a block with %j as checked, whether or not it took it",
  async (text) => {
    expect(await checkedBlocks(-1, text)).toEqual([3, 4, 5]);
    for (const block of BLOCKS) expect(await checkedBlocks(block, text)).not.toContain(block);
  },
);

test("a mark counts for no other block, however far on", () => {
  const shared = new SharedProof();
  shared.markChecked(0);
  const offsets = Array.from({ length: 1000 }, (_, index) => index * (BLOCK_SIZE / 4));
  expect(offsets.filter((offset) => shared.isChecked(offset))).toEqual([0]);
});

test.each([
  ["a deletion", "1 1 0 7 0\n2 2 0 7 0\n2 d 1 2 0\n", 0],
  ["a step with no hints", "1 1 0 0 2 2 0 7 0\n", 2],
])("skipping hints loses nothing at %s", async (_, text, live) => {
  const wasm = await emptyChecker();
  const { exports } = wasm;
  wasm.bytes(exports.blockAddress(), text.length).set(Buffer.from(text));
  exports.scanBlock(text.length, true, true);
  exports.checkSteps(-1);
  expect([exports.syntaxError(), exports.stepsChecked(), exports.liveClauses()]).toEqual([0, 2, live]);
});
