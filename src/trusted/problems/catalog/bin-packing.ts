import { plural } from "../../text.ts";
import { define, type Instance } from "../definition.ts";
import { sizeList, sumOf, wholeNumber } from "../parameters.ts";
import { Grid } from "../rules.ts";
import { type Packing, packingFault, packingOf } from "../witness.ts";

export const binPacking = define({
  name: "bin-packing",
  example: "bin-packing:items=10+9+8,bins=2,capacity=14",
  parameters: { items: sizeList, bins: wholeNumber(1), capacity: wholeNumber(1) },
  value: {
    parameter: "bins",
    kind: "least",
    sentence: ({ items, capacity }, value) =>
      `the least number of bins of capacity ${capacity} that hold items of sizes ${items.join(", ")} is ${value}`,
  },
  instance({ items, bins, capacity }): Instance<Packing> {
    const grid = new Grid(items.length, bins);
    const these = `items of sizes ${items.join(", ")}`;
    const packed = `be packed into ${plural(bins, "bin")} of capacity ${capacity}`;
    return {
      variables: grid.variables,
      constraintCounts: () => [
        grid.rowGroup("clause"),
        { count: bins, kind: "at-most", length: items.length, bound: capacity, weight: sumOf(items) },
      ],
      *rules() {
        yield* grid.eachRow("clause");
        for (let bin = 1; bin <= bins; bin++) {
          yield { kind: "at-most", literals: grid.column(bin), weights: items, bound: capacity };
        }
      },
      decode: (isTrue) => packingOf(grid.choices(isTrue), bins, items, capacity),
      faultOf: (packing) => packingFault(packing.bins, items, capacity, ["item", "bin"]),
      sat: `${these} can ${packed}`,
      unsat: `${these} cannot ${packed}`,
    };
  },
});
