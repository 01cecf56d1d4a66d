// What the library exports of cube-and-conquer.
export { type CubesRequest, checkCubes } from "../../claim/cubes.ts";
export { type MergeRequest, mergeShards } from "../../signing/merge-shards.ts";
export type { CubeDetails, CubeUnits, Shard } from "./details.ts";
export type { LeafFiles } from "./leaf.ts";
