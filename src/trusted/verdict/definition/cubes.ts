import * as z from "zod/mini";
import { CUBE_UNITS } from "../constants.ts";
import { described, digest, natural, optional, positive } from "./primitives.ts";

export const cubeUnits = described(
  "Whether a leaf's formula has the cube's unit clauses before or after the base's clauses.",
  z.enum(CUBE_UNITS),
);

export const shard = described(
  "Share `index` of `count`, numbered from 1.",
  z.object({ index: positive, count: positive }),
);

const share = z.object({
  first: described("The number of its first cube.", positive),
  last: described("`first - 1` where there are more shards than cubes and this one has none.", natural),
  subtrees: described(
    "The roots of the whole subtrees that these leaves fill in the tree of digests, from left to right.",
    z.array(digest),
  ),
  goal: optional("With a built-in problem: the sentence that all shards together will prove.", z.string()),
});

export const merged = z.object({
  shards: positive,
  trust: z.enum(["signed", "unsigned"]),
  keyIds: optional("The keys that signed the shards.", z.array(z.string())),
  version: optional("The version that checked the shards.", z.string()),
  builds: optional("The builds that checked the shards, as far as they name one.", z.array(digest)),
});

export const cubeDetails = described(
  "What a verdict says about a cube-and-conquer run.",
  z.object({
    count: described("The cubes in the file, whichever of them this run checked.", natural),
    units: cubeUnits,
    cover: optional(
      "How it was proved that the cubes cover every assignment. Absent where this run did not prove it.",
      z.enum(["certificate", "search"]),
    ),
    gap: optional("Literals that no cube agrees with, however the other variables are set.", z.array(z.int())),
    failed: optional("The number of the cube whose leaf failed.", positive),
    share: optional("Of a shard: what `merge` needs to join it to the others.", share),
    resumed: optional(
      "Leaves that were taken from a journal, and the key that had signed its entries.",
      z.object({ leaves: natural, keyId: z.optional(z.string()) }),
    ),
    merged: optional("Of a merged verdict: on what grounds the shards were believed, and what checked them.", merged),
  }),
);
