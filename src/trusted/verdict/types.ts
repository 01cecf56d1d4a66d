// The verdict's public types. Those in generated/ are written from definition/ by `npm run bundle`.
import type { NotVerified, VerdictBase, VerdictDetails, Verified } from "./generated/types.ts";

export { VERDICT_SCHEMA } from "./constants.ts";
export type {
  Compression,
  Conclusion,
  CubeDetails,
  CubeUnits,
  Engine,
  ErrorCode,
  Excerpt,
  InputRecord,
  InputRole,
  Origin,
  Place,
  Shard,
  Stats,
  Status,
  VerdictDetails,
  VerdictError,
  Witness,
} from "./generated/types.ts";

/** What a check found. */
export type Verdict = VerdictBase & VerdictDetails & (Verified | NotVerified);

/** The conclusion that a check must reach. Any other string compiles too, and is refused when the check starts. */
export type Expectation =
  | "unsat"
  | "sat"
  | "bounds"
  | "optimal"
  | `optimal=${bigint}`
  | `at-least=${bigint}`
  | `at-most=${bigint}`
  | "enumeration"
  | `enumeration=${bigint}`
  | "transformation"
  | "shard"
  | (string & {});
