import type { InputRole } from "../trusted/verdict/types.ts";
import type { Claim } from "./claim.ts";
import { fieldEntries } from "./fields.ts";

/** The same claim with its files named in another way. It visits them in the order in which a check reads them. */
export function mapFiles<File, Leaves, NewFile, NewLeaves>(
  claim: Claim<File, Leaves>,
  mapFile: (file: File, role: InputRole) => NewFile,
  mapLeaves: (leaves: Leaves) => NewLeaves,
): Claim<NewFile, NewLeaves> {
  const mapPart = (part: object): object => {
    const mapped: Record<string, unknown> = { ...part };
    for (const [name, { holds }] of fieldEntries()) {
      const value = mapped[name];
      if (value === undefined) continue;
      if (holds.kind === "file") mapped[name] = mapFile(value as File, holds.role);
      else if (holds.kind === "leaves") mapped[name] = mapLeaves(value as Leaves);
      else if (holds.kind === "proofs" || holds.kind === "stages") mapped[name] = (value as object[]).map(mapPart);
    }
    return mapped;
  };
  const about = mapPart(claim.about);
  const mapped = "proof" in claim ? { about, proof: mapPart(claim.proof) } : { ...mapPart(claim), about };
  return mapped as Claim<NewFile, NewLeaves>;
}

/** All but the leaves of cubes, in the order in which a check reads them. */
export function filesOf<File, Leaves>(claim: Claim<File, Leaves>): { file: File; role: InputRole }[] {
  const files: { file: File; role: InputRole }[] = [];
  mapFiles(
    claim,
    (file, role) => files.push({ file, role }),
    () => undefined,
  );
  return files;
}
