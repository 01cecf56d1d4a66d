import { plural } from "../../text.ts";
import { define, type Instance } from "../definition.ts";
import { wholeNumber } from "../parameters.ts";
import { type ConstraintGroup, clause, Grid, notAll, tabulate } from "../rules.ts";
import { coloringFault, type NumberColoring } from "../witness.ts";

export const vanDerWaerden = define({
  name: "vdw",
  example: "vdw:colors=2,length=4,n=35",
  parameters: { colors: wholeNumber(1), length: wholeNumber(2), n: wholeNumber(1) },
  value: {
    parameter: "n",
    kind: "threshold",
    sentence: ({ colors, length }, value) => `the van der Waerden number W(${colors},${length}) is ${value}`,
  },
  instance({ colors, length, n }): Instance<NumberColoring> {
    // With two colors one variable a number is enough.
    const grid = colors === 2 ? undefined : new Grid(n, colors);
    const steps = Math.floor((n - 1) / (length - 1));
    const count = colors * (steps * n - ((length - 1) * steps * (steps + 1)) / 2);
    const forbidden: ConstraintGroup = { count, kind: "clause", length };
    const coloring = `coloring of 1..${n} with ${plural(colors, "color")}`;
    const progression = `arithmetic progression of ${length} terms in one color`;
    return {
      variables: grid?.variables ?? n,
      constraintCounts: () => (grid ? [grid.rowGroup("clause"), forbidden] : [forbidden]),
      *rules() {
        if (grid) yield* grid.eachRow("clause");
        for (const terms of progressions(n, length)) {
          if (!grid) yield* [clause(terms), notAll(terms)];
          else for (let color = 1; color <= colors; color++) yield notAll(terms.map((term) => grid.at(term, color)));
        }
      },
      decode: (isTrue) => ({
        kind: "number-coloring",
        colors,
        coloring: grid?.choices(isTrue) ?? tabulate(n, (number) => (isTrue(number) ? 1 : 2)),
      }),
      faultOf: ({ coloring }) =>
        coloringFault(coloring, n, colors, "the number") ?? monochromaticProgression(coloring, length),
      sat: `some ${coloring} has no ${progression}, so W(${colors},${length}) > ${n}`,
      unsat: `every ${coloring} has an ${progression}, so W(${colors},${length}) <= ${n}`,
    };
  },
});

function* progressions(n: number, length: number): Iterable<number[]> {
  for (let first = 1; first <= n; first++) {
    for (let step = 1; first + (length - 1) * step <= n; step++) {
      yield tabulate(length, (index) => first + (index - 1) * step);
    }
  }
}

/** Tries only progressions that fit, so it takes no longer than the encoding, whose size is held to the limits. */
function monochromaticProgression(coloring: number[], length: number): string | undefined {
  for (let step = 1; (length - 1) * step < coloring.length; step++) {
    for (let index = 0; index + (length - 1) * step < coloring.length; index++) {
      const color = coloring[index];
      let terms = 1;
      while (terms < length && coloring[index + terms * step] === color) terms++;
      if (terms === length) return `the ${length} terms from ${index + 1} in steps of ${step} all have color ${color}`;
    }
  }
  return undefined;
}
