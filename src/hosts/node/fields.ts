import type { CubeUnits, Shard } from "../../trusted/cubes/details.ts";

/** What a claim holds when its proof is by cube-and-conquer. */
export interface CubeFields {
  cubes?: string;
  /** A path with `{n}`. */
  leaves?: string;
  cover?: string;
  cubeUnits?: CubeUnits;
}

/** What only the caller can ask, never a manifest, since both leave leaves unchecked. */
export interface CubeSettings {
  shard?: Shard;
  /** The path of a journal. */
  journal?: string;
}
