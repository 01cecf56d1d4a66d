import type { Budget } from "../../budget.ts";
import { runAtOnce } from "../../pausable.ts";
import { define, type Instance } from "../definition.ts";
import { flag, wholeNumber } from "../parameters.ts";
import { clause, notAll, tabulate } from "../rules.ts";
import { Triples } from "../triples.ts";
import { coloringFault, type NumberColoring } from "../witness.ts";

/** Up to here the triples are quickly listed. */
const LARGEST_COUNTED = 1_000_000;

export const pythagorean = define({
  name: "pythagorean",
  example: "pythagorean:n=7825,simplify=true",
  parameters: { n: wholeNumber(1), simplify: flag },
  value: {
    parameter: "n",
    kind: "threshold",
    sentence: (_, value) =>
      `the least n for which every coloring of 1..n with 2 colors has a Pythagorean triple in one color is ${value}`,
  },
  instance({ n, simplify }): Instance<NumberColoring> {
    let known: Triples | undefined;
    const triples = (budget: Budget): Triples => (known ??= runAtOnce(Triples.list(n, simplify, budget)));
    // There are about n (ln n / 2π - 0.22) triples, and each one dropped uses up a number.
    const fewest = Math.floor(n * (Math.log(n) / (2 * Math.PI) - (simplify ? 1.25 : 0.25)));
    const coloring = `coloring of 1..${n} with 2 colors`;
    return {
      variables: n,
      estimate: n > LARGEST_COUNTED ? [{ count: 2 * fewest, kind: "clause", length: 3 }] : undefined,
      *prepare(budget) {
        known ??= yield* Triples.list(n, simplify, budget);
      },
      constraintCounts: (budget) => [
        { count: triples(budget).fixed === undefined ? 0 : 1, kind: "clause", length: 1 },
        { count: 2 * triples(budget).count, kind: "clause", length: 3 },
      ],
      *rules(_, budget) {
        // Sound, since swapping the two colors keeps a coloring good.
        const { fixed } = triples(budget);
        if (fixed !== undefined) yield clause([fixed]);
        for (const triple of triples(budget).kept()) yield* [clause(triple), notAll(triple)];
      },
      decode(isTrue, budget) {
        const coloring = tabulate(n, (number): number => (isTrue(number) ? 1 : 2));
        if (simplify) triples(budget).extend(coloring);
        return { kind: "number-coloring", colors: 2, coloring };
      },
      faultOf: ({ coloring }) => coloringFault(coloring, n, 2, "the number") ?? monochromaticTriple(coloring),
      sat: `some ${coloring} has no Pythagorean triple in one color`,
      unsat: `every ${coloring} has a Pythagorean triple in one color`,
    };
  },
});

/** Walks Berggren's tree, which holds each primitive triple once, and so shares nothing with the encoder's list. */
function monochromaticTriple(coloring: number[]): string | undefined {
  const waiting = [[3, 4, 5]];
  for (let triple = waiting.pop(); triple; triple = waiting.pop()) {
    const [a, b, c] = triple;
    if (c > coloring.length) continue;
    for (let k = 1; k * c <= coloring.length; k++) {
      const color = coloring[k * c - 1];
      if (coloring[k * a - 1] === color && coloring[k * b - 1] === color) {
        return `the triple ${k * a}, ${k * b}, ${k * c} is all in color ${color}`;
      }
    }
    const child = (x: number, y: number): number[] => [x + 2 * y + 2 * c, 2 * x + y + 2 * c, 2 * x + 2 * y + 3 * c];
    waiting.push(child(a, -b), child(a, b), child(-a, b));
  }
  return undefined;
}
