// The parts of the definition that a check needs while it runs. They stand apart, so that a check need not load zod.

export const VERDICT_SCHEMA = "proofseal.verdict/v1";
export const ENGINES = ["fast", "proved"] as const;
export const CUBE_UNITS = ["first", "last"] as const;

/** What a check may be expected to conclude. Limits on the optimum may follow, each after a comma. */
export const EXPECTATION: RegExp =
  /^(?:unsat|transformation|shard|enumeration(?:=\d+)?|(?:sat|bounds|optimal|(?:optimal|at-least|at-most)=[+-]?\d+)(?:,at-(?:least|most)=[+-]?\d+)*)$/;

/** What a manifest expects of a negative fixture. No caller can ask it of a run, since it is no conclusion. */
export const EXPECT_REJECTED = "rejected";
