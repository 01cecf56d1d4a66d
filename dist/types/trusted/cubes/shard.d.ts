import type { Shard } from "./details.ts";
/** Cubes by their numbers. It is empty where `last` is `first - 1`. */
export interface Span {
    first: number;
    last: number;
}
export declare function isShard({ index, count }: Shard): boolean;
/** `2/8`. */
export declare function parseShard(text: string): Shard;
/** Each shard starts where the one before it ends, and the last ends at the last cube: no cube is in none or two. */
export declare function shareOf({ index, count }: Shard, cubeCount: number): Span;
