// Only spaces let the scanner read several numbers at once, so the same text with tabs is read one number at a time.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/trusted/budget.ts";
import { StepCursor } from "../../src/trusted/clausal/steps.ts";
import { ENCODING_TEXT, GRAMMAR_DIMACS, GRAMMAR_LRAT } from "../../src/trusted/clausal/wasm-codes.ts";
import { ClausalWasm } from "../../src/trusted/clausal/wasm-instance.ts";
import { loadModule } from "../../src/trusted/host.ts";

const OPTIONS = { seed: 9, numRuns: 3000 };

async function scanner(grammar: number) {
  const wasm = new ClausalWasm(await loadModule("clausal"), new Budget({}), () => {});
  const { exports } = wasm;
  exports.reset(1);
  return (text: string) => {
    const bytes = Buffer.from(text, "latin1");
    exports.beginScan(grammar, ENCODING_TEXT, Infinity, 1, 0);
    wasm.bytes(exports.blockAddress(), bytes.length).set(bytes);
    exports.scanBlock(bytes.length, true, false);
    const steps = [];
    for (const step = new StepCursor(wasm.batch); step.advance(); ) {
      const hints = Array.from({ length: step.hintCount }, (_, index) => step.hint(index));
      steps.push({ id: step.id, literals: [...step.literals], hints });
    }
    return { steps, error: exports.syntaxError() && [exports.syntaxError(), exports.syntaxErrorIndex()] };
  };
}

/** Every length is as likely as every other. */
const positive = (mostDigits: number, largest = Infinity) =>
  fc
    .integer({ min: 1, max: mostDigits })
    .chain((digits) => fc.noBias(fc.integer({ min: 10 ** (digits - 1), max: Math.min(largest, 10 ** digits - 1) })));
const signed = (sizes) =>
  fc.oneof(
    sizes,
    sizes.map((size) => -size),
  );
const list = (item) => fc.array(item, { maxLength: 60, size: "max" });
const literals = fc.integer({ min: 1, max: 10 }).chain((digits) => list(signed(positive(digits, 2 ** 31 - 1))));
const ids = fc.integer({ min: 1, max: 16 }).chain((digits) => list(positive(digits, 2 ** 53 - 1)));

const ODD = "0 00 07 -0 -07 - -- --1 1- 1-2 +1 1/ /1 1: :1 1x x \xb11 1\xb1 \n c".split(" ");
const HUGE = ["", "9".repeat(16), "9".repeat(17), `1${"0".repeat(70)}`];
const spoilt = (numbers) =>
  fc
    .tuple(numbers, fc.nat(), fc.constantFrom(...ODD, ...HUGE))
    .map(([tokens, at, odd]) => tokens.toSpliced(at % (tokens.length + 1), 0, odd));

test("numbers of every length are read as they are written", async () => {
  const scan = await scanner(GRAMMAR_LRAT);
  const step = fc.record({ id: positive(15), literals, hints: ids });
  const property = fc.property(step, (written) => {
    const line = `${[written.id, ...written.literals, 0, ...written.hints, 0].join(" ")}\n`;
    expect(scan(line + line)).toEqual({ steps: [written, written], error: 0 });
  });
  fc.assert(property, OPTIONS);
});

test("an odd token in an LRAT step means the same between spaces as between tabs", async () => {
  const scan = await scanner(GRAMMAR_LRAT);
  const parts = fc.oneof(fc.tuple(spoilt(literals), ids), fc.tuple(literals, spoilt(ids)));
  const property = fc.property(parts, ([clause, hints]) => {
    const tokens = [7, ...clause, 0, ...hints, 0];
    expect(scan(tokens.join(" "))).toEqual(scan(tokens.join("\t")));
  });
  fc.assert(property, OPTIONS);
});

test("a variable above the header is blamed wherever it stands, and no other is", async () => {
  const scan = await scanner(GRAMMAR_DIMACS);
  const property = fc.property(literals, fc.nat(), fc.nat(1), (clause, at, less) => {
    const header = `p cnf ${Math.abs(clause[at % clause.length] ?? 1) - less} 1\n`;
    expect(scan(header + [...clause, 0].join(" "))).toEqual(scan(header + [...clause, 0].join("\t")));
  });
  fc.assert(property, OPTIONS);
});
