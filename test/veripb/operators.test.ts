// The operations of `pol` as they run, on words or exactly, against their plain form.
import { expect, test } from "vitest";
import * as plain from "../../src/trusted/veripb/plain/cutting-planes.ts";
import { Random } from "../support/random.ts";
import { faultIn, rounds } from "./support/check.ts";
import { EDGES, randomMagnitude, randomRow, times } from "./support/generate.ts";
import {
  constraintOf,
  holds,
  nameOf,
  parseRow,
  type Row,
  rowOf,
  solutionsOf,
  writeLiteral,
  writeRows,
} from "./support/rows.ts";

const VARIABLES = 5;

const SCALAR_OPERATORS = {
  "*": plain.multiply,
  d: plain.divide,
  c: plain.divideOverVariables,
  n: plain.mirCut,
  m: plain.mirCutOverVariables,
  "-": plain.lowerDegree,
};

const asRow = (constraint) => rowOf(constraint, VARIABLES);

/** A random term of `pol`, and its value. On the way, it holds each operator's result to its operands. */
function randomTerm(random, rows, edge, depth) {
  const variable = random.below(VARIABLES);
  if (depth === 0) {
    const index = random.below(rows.length);
    if (random.chance(0.8)) return { text: String(index + 1), row: rows[index] };
    const literal = random.pick([1, -1]) * (variable + 1);
    return { text: writeLiteral(literal), row: asRow(plain.literalAxiom(literal)) };
  }
  const first = randomTerm(random, rows, edge, depth - 1);
  const operands = [first.row];
  const premise = constraintOf(first.row);
  const operator = random.pick([..."++++**ssddwcmn-"]);
  let result: { text: string; row: Row };
  if (operator === "+") {
    const second = randomTerm(random, rows, edge, random.below(depth));
    operands.push(second.row);
    result = { text: `${second.text} +`, row: asRow(plain.add(premise, constraintOf(second.row))) };
  } else if (operator === "s") {
    result = { text: "s", row: asRow(plain.saturate(premise)) };
  } else if (operator === "w") {
    result = { text: `${nameOf(variable)} w`, row: asRow(plain.weaken(premise, variable + 1)) };
  } else {
    const operand = "*-".includes(operator) && random.chance(0.1) ? 0n : randomMagnitude(random, edge);
    result = { text: `${operand} ${operator}`, row: asRow(SCALAR_OPERATORS[operator](premise, operand)) };
  }
  const lost = solutionsOf(operands, VARIABLES).find((solution) => !holds(result.row, solution));
  if (lost !== undefined) throw new Error(`${result.text} loses a solution of ${writeRows(operands)}`);
  return { text: `${first.text} ${result.text}`, row: result.row };
}

async function derivedBy(rows, texts) {
  const lines = [];
  const steps = texts.map((text) => `pol ${text};`);
  expect(await faultIn(writeRows(rows), steps, { onTrace: (line) => lines.push(line) })).toBeUndefined();
  return lines.map((line) => parseRow(line.replace(/^\d+: /, ""), VARIABLES));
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

test.each(Object.keys(SCALAR_OPERATORS))("%s takes just the operands that its plain form takes", async (operator) => {
  const codes = new Set();
  for (const seed of rounds(40)) {
    const random = new Random(seed);
    const row = randomRow(random, VARIABLES);
    const operand = random.pick([-1n, 0n, 1n]) * randomMagnitude(random, random.pick(EDGES));
    const isAllowed = SCALAR_OPERATORS[operator](constraintOf(row), operand) !== undefined;
    const fault = await faultIn(writeRows([row]), [`pol 1 ${operand} ${operator};`]);
    expect(fault?.code, `seed ${seed}`).toBe(isAllowed ? undefined : "bad-operand");
    codes.add(fault?.code);
  }
  expect(codes.size).toBe(2);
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
  expect(await derivedBy(rows, [text, "1"])).toEqual([asRow(rows.map(constraintOf).reduce(plain.add)), rows[0]]);
});

test("a degree that leaves the range of doubles while the coefficients stay small is exact", async () => {
  const row = { weights: times(VARIABLES, () => 0n), bound: 2n ** 29n + 1n };
  const factor = 2n ** 22n + 1n;
  const [sum] = await derivedBy([row], [`1 ${factor} *${` 1 ${factor} * +`.repeat(6)}`]);
  expect(sum.bound).toBe(7n * factor * row.bound);
});
