// Extraction replaces Coq's numbers and tables by these functions, so no proof covers them.
import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { Random } from "../support/random.ts";

const js = {};
for (const name of ["numbers", "table"])
  runInNewContext(readFileSync(`formal/extraction/clausal/${name}.js`, "utf8"), js);

test("numbers are exact or throw, around every power of two", () => {
  const samples = Array.from({ length: 54 }, (_, bits) => [-2n, -1n, 0n, 1n].map((off) => 2n ** BigInt(bits) + off))
    .flat()
    .filter((n) => n >= 0n && n < 2n ** 53n);
  const outcome = (name, operands) => {
    try {
      return BigInt(js[`number_${name}`](...operands.map(Number)));
    } catch (error) {
      return error.message;
    }
  };
  const wrong = samples.flatMap((a) =>
    samples.flatMap((b) => {
      const unary = { is_odd: a % 2n, half: a / 2n, twice: 2n * a, twice_plus_one: 2n * a + 1n, successor: a + 1n };
      const exact = { ...(b === 0n ? unary : {}), at_most: BigInt(a <= b), sum: a + b, product: a * b };
      return Object.entries(exact)
        .filter(([name, value]) => outcome(name, [a, b]) !== (value < 2n ** 53n ? value : "a number is too large"))
        .map(([name]) => `${name} ${a} ${b}`);
    }),
  );
  expect(wrong).toEqual([]);
}, 60_000);

test("a table answers as a map does, and stays as small as its keys are few", () => {
  for (let seed = 0; seed < 20; seed++) {
    const random = new Random(seed);
    const key = () => 1 + random.below(random.pick([10, 2000, 20_000, 2 ** 32, 2 ** 52]));
    const [expected, keys] = [new Map(), Array.from({ length: 2000 }, key)];
    let table = js.table_constant("none");
    const wrong = [];
    for (let round = 0; round < 4000; round++) {
      const [written, asked, value] = [random.pick(keys), random.pick(keys), random.pick([round, 0, "none"])];
      table = js.table_set(table, written, value);
      expected.set(written, value);
      if (js.table_get(table, asked) !== (expected.get(asked) ?? "none")) wrong.push(asked);
    }
    expect(wrong, `seed ${seed}`).toEqual([]);
    expect(js.table_cells(table)).toBeLessThan(21 * expected.size + 1024);
  }
}, 60_000);

test.each([1, 2 ** 40])("a table that was updated at %d can no longer be used", (key) => {
  const old = js.table_constant(0);
  js.table_set(old, key, 1);
  expect(() => js.table_get(old, key)).toThrow();
  expect(() => js.table_set(old, key, 2)).toThrow();
});
