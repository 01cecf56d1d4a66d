// What a verdict says about a cube-and-conquer run.
import type { CubeDetails } from "../verdict/generated/types.ts";

export { CUBE_UNITS } from "../verdict/constants.ts";
export type { CubeDetails, CubeUnits, Shard } from "../verdict/generated/types.ts";

/** Why this key must not sign a verdict with these details: it would vouch for results that anyone could have written. */
export function objectionToSigning(details: CubeDetails | undefined, keyId: string): string | undefined {
  if (details?.merged) {
    return details.merged.trust === "signed" ? undefined : "a verdict merged from unsigned shards cannot be signed";
  }
  if (!details?.resumed || details.resumed.keyId === keyId) return undefined;
  return "a resumed verdict can be signed only by the key that signed its journal";
}
