// Whether the reader's leaves are those that a signed verdict speaks of. They have one digest together.
import type { LeafFiles } from "../trusted/cubes/leaf-files.ts";
import { LeafTree } from "../trusted/cubes/leaf-tree.ts";
import { Failure, rejected } from "../trusted/failure.ts";
import { asInputFile } from "../trusted/input/source.ts";
import { withRun } from "../trusted/run.ts";
import type { Verdict } from "../trusted/verdict/types.ts";
import type { Comparison } from "./verification.ts";

async function digestOfLeaf(leaves: LeafFiles, number: number, signal: AbortSignal | undefined): Promise<string> {
  const leaf = await leaves.open(number);
  if (leaf === undefined) throw rejected("missing-leaf", `there is no leaf ${number}`);
  return withRun({ signal }, async (run) => {
    const source = run.add("certificate", asInputFile("leaves", leaf));
    await source.drain();
    return source.record.sha256 as string;
  });
}

/**
 * The numbers of leaves that a signed digest may cover. An exact value may rest on several proofs by cubes, and its
 * verdict gives only the last count and the total, so every number up to that total is tried.
 */
export function possibleLeafCounts({ cubes, inputs, stats }: Verdict): number[] {
  const hasSeveralRuns = inputs.filter(({ role }) => role === "leaves").length > 1;
  if (hasSeveralRuns) return Array.from({ length: stats.leaves }, (_, index) => index + 1);
  return cubes ? [cubes.count] : [];
}

/** The digest depends on how many leaves there are, so it is taken at each signed number of cubes. */
export async function matchLeaves(
  leaves: LeafFiles,
  verdicts: Verdict[],
  signal: AbortSignal | undefined,
): Promise<Comparison> {
  const signed = verdicts.flatMap(({ inputs }) => inputs.filter(({ role }) => role === "leaves"));
  const tree = new LeafTree();
  let cause = "no verdict speaks of leaves";
  try {
    for (const count of verdicts.flatMap(possibleLeafCounts).sort((a, b) => a - b)) {
      while (tree.last < count) tree.add(await digestOfLeaf(leaves, tree.last + 1, signal));
      const sha256 = tree.digest();
      const matches = signed.filter((input) => input.sha256 === sha256);
      if (matches.length > 0) return { files: [{ name: leaves.name, sha256, matches }], failures: [] };
      cause = `the first ${count} have the digest ${sha256}, which no verdict signs`;
    }
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    cause = error.message;
  }
  const message = `the leaves do not match: ${cause}`;
  return { files: [], failures: [{ code: "digest-mismatch", message, file: leaves.name }] };
}
