import { plural } from "../../text.ts";
import { define, type Instance } from "../definition.ts";
import { wholeNumber } from "../parameters.ts";
import { Grid, tabulate } from "../rules.ts";
import { type Packing, packingFault, packingOf } from "../witness.ts";

export const pigeonhole = define({
  name: "pigeonhole",
  example: "pigeonhole:pigeons=3,holes=2",
  parameters: { pigeons: wholeNumber(1), holes: wholeNumber(1) },
  instance({ pigeons, holes }): Instance<Packing> {
    const grid = new Grid(pigeons, holes);
    const ones = (): number[] => tabulate(pigeons, () => 1);
    const placing = `be put into ${plural(holes, "hole")} with at most one in each`;
    return {
      variables: grid.variables,
      constraintCounts: () => [grid.rowGroup("clause"), { count: holes, kind: "at-most-one", length: pigeons }],
      *rules() {
        yield* grid.eachRow("clause");
        for (let hole = 1; hole <= holes; hole++) yield { kind: "at-most-one", literals: grid.column(hole) };
      },
      decode: (isTrue) => packingOf(grid.choices(isTrue), holes, ones(), 1),
      faultOf: ({ bins }) => packingFault(bins, ones(), 1, ["pigeon", "hole"]),
      sat: `${plural(pigeons, "pigeon")} can ${placing}`,
      unsat: `${plural(pigeons, "pigeon")} cannot ${placing}`,
    };
  },
});
