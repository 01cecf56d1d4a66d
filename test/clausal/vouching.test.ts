import { expect, test } from "vitest";
import { Budget } from "../../src/trusted/budget.ts";
import { Board } from "../../src/trusted/clausal/threads/board.ts";
import { Helper } from "../../src/trusted/clausal/threads/helper.ts";
import { BLOCK_SIZE, ENCODING_TEXT, GRAMMAR_LRAT } from "../../src/trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../src/trusted/clausal/wasm-instance.ts";
import { loadModule } from "../../src/trusted/host.ts";

const BLOCKS = [0, 1, 2, 3, 4, 5];

async function emptyKernel() {
  const kernel = new ClausalWasm(await loadModule("clausal"), new Budget({}), () => {});
  kernel.exports.reset(10);
  kernel.exports.beginScan(GRAMMAR_LRAT, ENCODING_TEXT, 10, 1, 0);
  kernel.exports.beginProof(GRAMMAR_LRAT, false);
  return kernel;
}

/** The blocks that a helper vouches for, in a proof of tautologies but for the text of one block. */
async function vouchedFor(odd: number, text: string) {
  const kernel = await emptyKernel();
  const board = new Board();
  for (const block of BLOCKS) {
    board.write(block * BLOCK_SIZE, Buffer.from((block === odd ? text : "1 1 -1 0 0").padEnd(BLOCK_SIZE)));
  }
  const image = kernel.image();
  const helper = new Helper({ buffer: board.buffer, number: 0, maxMemory: Infinity }, image.module);
  helper.join(image);
  try {
    for (const _ of BLOCKS) if (helper.advance(0) !== "going") break;
  } catch {
    // That is how a helper ends at a wrong step.
  }
  return BLOCKS.filter((block) => board.isVouchedFor(block * BLOCK_SIZE));
}

test.each(["2 2 0 9 0", "2 x 0 0"])("a helper never vouches for a block with %j, checked or skimmed", async (text) => {
  expect(await vouchedFor(-1, text)).toEqual([3, 4, 5]);
  for (const block of BLOCKS) expect(await vouchedFor(block, text)).not.toContain(block);
});

test("a voucher counts for no other block, however far on", () => {
  const board = new Board();
  board.vouchFor(0);
  const offsets = Array.from({ length: 1000 }, (_, index) => index * (BLOCK_SIZE / 4));
  expect(offsets.filter((offset) => board.isVouchedFor(offset))).toEqual([0]);
});

test.each([
  ["a deletion", "1 1 0 7 0\n2 2 0 7 0\n2 d 1 2 0\n", 0],
  ["a step with no hints", "1 1 0 0 2 2 0 7 0\n", 2],
])("a skim loses nothing at %s", async (_, text, live) => {
  const kernel = await emptyKernel();
  const { exports } = kernel;
  kernel.bytes(exports.blockAddress(), text.length).set(Buffer.from(text));
  exports.scanBlock(text.length, true, true);
  exports.checkSteps(-1);
  expect([exports.syntaxError(), exports.stepsChecked(), exports.liveClauses()]).toEqual([0, 2, live]);
});
