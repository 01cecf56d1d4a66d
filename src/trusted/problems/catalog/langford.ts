import { define, type Instance } from "../definition.ts";
import { wholeNumber } from "../parameters.ts";
import { tabulate } from "../rules.ts";
import type { Sequence } from "../witness.ts";

/** Up to this order, the constraints are quickly counted exactly. */
const LARGEST_COUNTED = 100_000;

export const langford = define({
  name: "langford",
  example: "langford:n=6",
  parameters: { n: wholeNumber(1) },
  instance({ n }): Instance<Sequence> {
    const starts = (k: number): number => 2 * n - k - 1;
    const startsAt = (k: number, place: number): number => (k - 1) * (2 * n - 1) - (k * (k - 1)) / 2 + place;
    const fitting = (room: number): number => Math.max(0, Math.min(n, room));
    return {
      variables: startsAt(n, starts(n)),
      estimate: n > LARGEST_COUNTED ? [{ count: 3 * n - 1, kind: "exactly-one", length: n - 1 }] : undefined,
      *constraintCounts() {
        for (let k = 1; k <= n; k++) yield { count: 1, kind: "exactly-one", length: starts(k) };
        for (let place = 1; place <= 2 * n; place++) {
          yield { count: 1, kind: "exactly-one", length: fitting(place - 2) + fitting(2 * n - place - 1) };
        }
      },
      *rules() {
        for (let k = 1; k <= n; k++) {
          yield { kind: "exactly-one", literals: tabulate(starts(k), (place) => startsAt(k, place)) };
        }
        for (let place = 1; place <= 2 * n; place++) {
          const covering = (k: number): number[] =>
            [place - k - 1, place].filter((start) => start >= 1 && start <= starts(k)).map((at) => startsAt(k, at));
          yield { kind: "exactly-one", literals: tabulate(n, covering).flat() };
        }
      },
      decode(isTrue) {
        const sequence = tabulate(2 * n, () => 0);
        for (let k = 1; k <= n; k++) {
          for (let place = 1; place <= starts(k); place++) {
            if (isTrue(startsAt(k, place))) sequence[place - 1] = sequence[place + k] = k;
          }
        }
        return { kind: "sequence", sequence };
      },
      // n such pairs fill all 2n places, so no number stands a third time.
      faultOf({ sequence }) {
        for (let k = 1; k <= n; k++) {
          const first = sequence.indexOf(k);
          if (first < 0 || sequence[first + k + 1] !== k) return `${k} does not stand twice with ${k} places between`;
        }
        return undefined;
      },
      sat: `there is a Langford pairing of order ${n}`,
      unsat: `there is no Langford pairing of order ${n}`,
    };
  },
});
