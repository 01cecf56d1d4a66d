// The parts of the definition that a check needs while it runs. They stand apart, so that a check need not load zod.

export const VERDICT_SCHEMA = "proofseal.verdict/v1";
export const ENGINES = ["fast", "proved"] as const;
export const CUBE_UNITS = ["first", "last"] as const;
