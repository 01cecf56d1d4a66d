import { plural } from "../../text.ts";
import { define, type Instance } from "../definition.ts";
import { wholeNumber } from "../parameters.ts";
import { Grid, notAll } from "../rules.ts";
import { coloringFault, type NumberColoring } from "../witness.ts";

export const schur = define({
  name: "schur",
  example: "schur:colors=3,n=14",
  parameters: { colors: wholeNumber(1), n: wholeNumber(1) },
  value: {
    parameter: "n",
    kind: "largest",
    sentence: ({ colors }, value) => `the Schur number S(${colors}) is ${value}`,
  },
  instance({ colors, n }): Instance<NumberColoring> {
    const grid = new Grid(n, colors);
    const doubles = Math.floor(n / 2);
    const coloring = `coloring of 1..${n} with ${plural(colors, "color")}`;
    return {
      variables: grid.variables,
      constraintCounts: () => [
        grid.rowGroup("clause"),
        { count: colors * doubles, kind: "clause", length: 2 },
        { count: colors * doubles * (n - doubles - 1), kind: "clause", length: 3 },
      ],
      // CNF and OPB list the constraints in different orders, each as published formulas do, so that their certificates
      // check.
      *rules(format) {
        yield* grid.eachRow("clause");
        const inColor = (numbers: number[], color: number): number[] => numbers.map((number) => grid.at(number, color));
        if (format === "cnf") {
          for (let color = 1; color <= colors; color++) for (const sum of sums(n)) yield notAll(inColor(sum, color));
        } else {
          for (const sum of sums(n)) {
            for (let color = 1; color <= colors; color++) yield notAll(inColor(sum, color).reverse());
          }
        }
      },
      decode: (isTrue) => ({ kind: "number-coloring", colors, coloring: grid.choices(isTrue) }),
      faultOf: ({ coloring }) => coloringFault(coloring, n, colors, "the number") ?? monochromaticSum(coloring),
      sat: `some ${coloring} has no a + b = c in one color, so S(${colors}) >= ${n}`,
      unsat: `every ${coloring} has some a + b = c in one color, so S(${colors}) < ${n}`,
    };
  },
});

/** The distinct numbers of each a + b = c with a <= b. */
function* sums(n: number): Iterable<number[]> {
  for (let a = 1; 2 * a <= n; a++) for (let b = a; a + b <= n; b++) yield a === b ? [a, a + b] : [a, b, a + b];
}

function monochromaticSum(coloring: number[]): string | undefined {
  for (let c = 2; c <= coloring.length; c++) {
    const color = coloring[c - 1];
    for (let a = 1; a < c; a++) {
      if (coloring[a - 1] === color && coloring[c - a - 1] === color) {
        return `${a} + ${c - a} = ${c} is all in color ${color}`;
      }
    }
  }
  return undefined;
}
