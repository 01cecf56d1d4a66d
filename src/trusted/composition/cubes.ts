// The rules of cube-and-conquer.

import type { Facts, Theorem } from "../theorem.ts";
import { byRule, factsOf } from "../theorem.ts";
import type { CubeDetails } from "../verdict/types.ts";

/** Combines the facts of the leaves' lemma and the cover's. Throws unless both are about the same list of cubes. */
function joined(leaves: Theorem, cover: Theorem | undefined): Facts & { details: { cubes: CubeDetails } } {
  const { lemma, about, conclusion, inputs, details } = factsOf(leaves);
  if (lemma !== "leaves" || !details?.cubes) throw new Error("this is no lemma about leaves");
  const [formula, cubeFile, leafFiles] = inputs;
  const covering = cover && factsOf(cover);
  if (covering && (covering.lemma !== "cover" || covering.about !== about)) throw new Error("this is not their cover");
  const how = covering && (covering.inputs.length > 0 ? "certificate" : "search");
  return {
    about: formula,
    conclusion,
    inputs: [formula, cubeFile, ...(covering?.inputs ?? []), leafFiles],
    details: { cubes: { ...details.cubes, cover: how } },
  };
}

/** The formula is unsatisfiable. Sound because a model would lie in some cube, and the leaves show that none does. */
export function byCubeAndConquer(leaves: Theorem, cover: Theorem): Theorem {
  const facts = joined(leaves, cover);
  const { share, ...cubes } = facts.details.cubes;
  if (share?.first !== 1 || share.last !== cubes.count) throw new Error("only a share of the leaves is refuted");
  return byRule([leaves, cover], { ...facts, conclusion: { kind: "unsat" }, details: { cubes } });
}

/**
 * The theorem of one shard. It only restates its premises, for `joinShards` to combine. At least one shard of a proof
 * must include the cover.
 */
export function asShard(leaves: Theorem, cover?: Theorem): Theorem {
  return byRule(cover ? [leaves, cover] : [leaves], joined(leaves, cover));
}
