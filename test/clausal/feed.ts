// Drives the WebAssembly checker directly, for tests of what no verdict shows.
import { Budget } from "../../src/trusted/budget.ts";
import { ENCODING_TEXT, GRAMMAR_DIMACS } from "../../src/trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../src/trusted/clausal/wasm-instance.ts";
import { loadModule } from "../../src/trusted/host.ts";
import type { Clause } from "./reference.ts";
import { dimacs } from "./write.ts";

export async function newInstance(): Promise<ClausalWasm> {
  return new ClausalWasm(await loadModule("clausal"), new Budget({}), () => {});
}

/** Scans and checks a text that fits one block. */
export function feed(wasm: ClausalWasm, grammar: number, text: string, skipsChecks = false): void {
  const { exports } = wasm;
  exports.beginScan(grammar, ENCODING_TEXT, Infinity, 1, 0);
  wasm.bytes(exports.blockAddress(), text.length).set(Buffer.from(text));
  exports.scanBlock(text.length, true, skipsChecks);
  if (exports.syntaxError()) throw new Error(`a syntax error in ${text}`);
  while (exports.checkSteps(-1));
}

export function beginWith(wasm: ClausalWasm, formula: Clause[], grammar: number, withHints = false): void {
  wasm.exports.reset(Infinity);
  feed(wasm, GRAMMAR_DIMACS, dimacs(formula));
  wasm.exports.beginProof(grammar, withHints);
}
