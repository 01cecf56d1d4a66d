// What a claim holds when it is about a built-in problem.
import type { CubeUnits } from "../../trusted/cubes/details.ts";
import type { EncodingFormat } from "../../trusted/problems/rules.ts";

/** A refutation by cube-and-conquer, as a claim with cubes gives one. */
export interface CubeRefutation {
  cubes: string;
  leaves: string;
  cover?: string;
  cubeUnits?: CubeUnits;
}

export interface ProblemFields {
  problem?: string;
  /** Where the graph file that `problem` names is, if not at that very path. */
  graph?: string;
  encoding?: EncodingFormat;
  /** An exact value, which `witness` and `refutations` pin down. */
  value?: number;
  witness?: string;
  refutations?: (string | CubeRefutation)[];
}
