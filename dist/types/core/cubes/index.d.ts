export { type CubesRequest, checkCubes } from "./check-cubes.ts";
export type { CubeDetails, CubeUnits, Shard } from "./details.ts";
export type { LeafFiles } from "./leaf.ts";
export { type MergeRequest, mergeShards } from "./merge.ts";
