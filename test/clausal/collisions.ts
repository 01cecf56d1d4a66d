import { expect } from "vitest";

/** Two sets of as many variables, with one hash by `hashOf` in literal-sets.ts: near sums are subtracted until one is 0. */
export function collidingClauses(variables: number[]) {
  const scrambled = (value: bigint) => BigInt.asUintN(64, value * 0x9e3779b97f4a7c15n);
  let differences = variables.map((variable) => {
    const product = scrambled(BigInt(16 * variable));
    return { value: scrambled(product ^ (product >> 29n)), plus: [variable], minus: [] };
  });
  while (!differences.some(({ value }) => value === 0n)) {
    const sorted = differences.sort((a, b) => Number(a.value - b.value));
    differences = Array.from({ length: sorted.length / 2 }, (_, index) => {
      const [low, high] = sorted.slice(2 * index, 2 * index + 2);
      return { value: high.value - low.value, plus: [...high.plus, ...low.minus], minus: [...high.minus, ...low.plus] };
    });
    expect(differences).not.toHaveLength(0);
  }
  return differences.find(({ value }) => value === 0n);
}
