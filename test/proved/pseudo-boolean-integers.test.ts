// The one part of the extracted checker's arithmetic that no proof covers, against BigInt.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

const source = readFileSync("formal/extraction/pseudo-boolean/integers.js", "utf8");
const operation = (name: string) => new Function(`${source}; return integer_${name};`)();

const EDGES = [0n, 3n, 46341n, 2n ** 24n, 2n ** 30n, 2n ** 31n, 2n ** 32n, 2n ** 53n, 2n ** 64n];
const VALUES = EDGES.flatMap((edge) => [edge - 1n, edge, edge + 1n, -edge - 1n, -edge, 1n - edge]);

/** Equality is `===`, so each value must have one form. */
const canonical = (value: bigint) => (BigInt.asIntN(32, value) === value ? Number(value) : value);
const modulo = (a: bigint, b: bigint) => (b === 0n ? a : ((a % b) + b) % b);

test.each<[string, (a: bigint, b: bigint) => bigint | boolean]>([
  ["add", (a, b) => a + b],
  ["sub", (a, b) => a - b],
  ["mul", (a, b) => a * b],
  ["modulo", modulo],
  ["div", (a, b) => (b === 0n ? 0n : (a - modulo(a, b)) / b)],
  ["half", (a) => a >> 1n],
  ["odd", (a) => a & 1n],
  ["ltb", (a, b) => a < b],
  ["leb", (a, b) => a <= b],
  ["eqb", (a, b) => a === b],
])("%s is exact around every change of width", (name, exact) => {
  const computed = operation(name);
  for (const a of VALUES) {
    const results = VALUES.map((b) => computed(canonical(a), canonical(b)));
    expect(results, `${name} of ${a}`).toStrictEqual(VALUES.map((b) => canonical(BigInt(exact(a, b)))));
  }
});

test("only integers get in", () => {
  const admit = operation("of_js");
  expect([admit(5n), admit(-0), admit(2 ** 40)]).toStrictEqual([5, 0, 2n ** 40n]);
  for (const value of [0.5, Number.NaN, Infinity, undefined]) expect(() => admit(value)).toThrow();
});
