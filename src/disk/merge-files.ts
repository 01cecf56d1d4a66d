import { decideWith } from "../claim/check.ts";
import { fromArgument } from "../hosts/node/files.ts";
import type { MergeRequest } from "../signing/merge-shards.ts";
import { mergeShardFiles } from "../signing/merge-shards.ts";
import { rejected, UsageError } from "../trusted/failure.ts";
import type { SigningKey } from "../trusted/signatures/keys.ts";
import { signVerdict } from "../trusted/signatures/sign.ts";
import type { Origin, Verdict } from "../trusted/verdict/types.ts";
import type { Outcome } from "./check.ts";

export interface MergeSettings extends Omit<MergeRequest, "shards"> {
  /** Signs the merged verdicts. It goes with `keys` only. */
  signingKey?: SigningKey;
  /** Of the merge itself. The shards may come from other runs. */
  origin?: Origin;
}

async function verdictsOf(paths: string[], settings: MergeSettings): Promise<Verdict[]> {
  const { expect, engine, origin } = settings;
  if (paths.length > 0) return mergeShardFiles({ ...settings, shards: paths.map(fromArgument) }, { origin });
  const failure = rejected("missing-shard", "there is no shard to merge: see that the jobs that check them have ended");
  return [await decideWith({ expect, engine, origin }, () => Promise.reject(failure))];
}

/** Merges the shards in these files. There is one outcome for each check among them, and never none. */
export async function mergeFiles(paths: string[], settings: MergeSettings): Promise<Outcome[]> {
  const { signingKey, trustUnsigned } = settings;
  if (signingKey && trustUnsigned) {
    throw new UsageError("a merge signs only what came signed: sign the shards, and give --key, not --trust-unsigned");
  }
  const started = performance.now();
  const verdicts = await verdictsOf(paths, settings);
  const seconds = (performance.now() - started) / 1000;
  return Promise.all(
    verdicts.map(async (verdict) => ({
      verdict,
      seconds,
      envelope: signingKey && (await signVerdict(verdict, signingKey)),
    })),
  );
}
