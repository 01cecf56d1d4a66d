import { expect, test } from "vitest";
import { Random } from "../support/random.ts";
import { faultIn, rounds } from "./support/check.ts";
import { EDGES, randomMagnitude, randomRow, times } from "./support/generate.ts";
import * as reference from "./support/reference.ts";

const VARIABLES = 5;

/** A random term of `pol`, and its value. On the way, it holds each operator's result to its operands. */
function randomTerm(random, rows, edge, depth) {
  const variable = random.below(VARIABLES);
  if (depth === 0) {
    const index = random.below(rows.length);
    if (random.chance(0.8)) return { text: String(index + 1), row: rows[index] };
    const sign = random.pick([1n, -1n]);
    const row = reference.withDegree(
      times(VARIABLES, (other) => (other === variable ? sign : 0n)),
      0n,
    );
    return { text: (sign < 0n ? "~" : "") + reference.nameOf(variable), row };
  }
  const first = randomTerm(random, rows, edge, depth - 1);
  const operands = [first.row];
  const operator = random.pick([..."++++**ssddwcmn-"]);
  let result: { text: string; row: reference.Row };
  if (operator === "+") {
    const second = randomTerm(random, rows, edge, random.below(depth));
    operands.push(second.row);
    result = { text: `${second.text} +`, row: reference.sum(first.row, second.row) };
  } else if (operator === "s") {
    result = { text: "s", row: reference.saturated(first.row) };
  } else if (operator === "w") {
    result = { text: `${reference.nameOf(variable)} w`, row: reference.weakened(first.row, variable) };
  } else {
    const operand = "*-".includes(operator) && random.chance(0.1) ? 0n : randomMagnitude(random, edge);
    result = { text: `${operand} ${operator}`, row: reference.SCALAR_OPERATORS[operator](first.row, operand) };
  }
  const lost = reference.solutionsOf(operands, VARIABLES).find((solution) => !reference.holds(result.row, solution));
  if (lost !== undefined) throw new Error(`${result.text} loses a solution of ${reference.writeRows(operands)}`);
  return { text: `${first.text} ${result.text}`, row: result.row };
}

async function derivedBy(rows, texts) {
  const lines = [];
  const steps = texts.map((text) => `pol ${text};`);
  expect(await faultIn(reference.writeRows(rows), steps, { onTrace: (line) => lines.push(line) })).toBeUndefined();
  return lines.map((line) => reference.parseRow(line.replace(/^\d+: /, ""), VARIABLES));
}

test.each([0n, ...EDGES])("each operator gives the exact, implied result with numbers around %s", async (edge) => {
  for (const seed of rounds(12)) {
    const random = new Random(seed);
    const rows = times(4, () => randomRow(random, VARIABLES, random.chance(0.7) ? edge : 0n));
    const terms = times(40, () => randomTerm(random, rows, edge, 1 + random.below(6)));
    const texts = terms.map(({ text }) => text);
    expect(await derivedBy(rows, texts), `seed ${seed}`).toEqual(terms.map(({ row }) => row));
  }
});

test("words, doubles and BigInt agree", async () => {
  for (const seed of rounds(20)) {
    const random = new Random(seed);
    const rows = times(4, () => randomRow(random, VARIABLES));
    const texts = times(30, () => randomTerm(random, rows, 0n, 1 + random.below(6)).text);
    const onWords = await derivedBy(rows, texts);
    for (const scale of [2n ** 40n, 2n ** 90n]) {
      // Scaling up and down again changes nothing but the path.
      const scaled = texts.map((text) => text.replace(/^\S+/, `$& ${scale} * ${scale} d`));
      expect(await derivedBy(rows, scaled), `seed ${seed}`).toEqual(onWords);
    }
  }
});

test("a stack of any depth adds up", async () => {
  const random = new Random(1);
  const rows = times(300, () => randomRow(random, VARIABLES));
  const text = `${rows.map((_, index) => index + 1).join(" ")} ${"+ ".repeat(rows.length - 1)}`;
  expect(await derivedBy(rows, [text, "1"])).toEqual([rows.reduce(reference.sum), rows[0]]);
});

test("a degree that leaves the range of doubles while the coefficients stay small is exact", async () => {
  const row = { weights: times(VARIABLES, () => 0n), bound: 2n ** 29n + 1n };
  const factor = 2n ** 22n + 1n;
  const [sum] = await derivedBy([row], [`1 ${factor} *${` 1 ${factor} * +`.repeat(6)}`]);
  expect(sum.bound).toBe(7n * factor * row.bound);
});
