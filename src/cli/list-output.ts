// `check DIRECTORY --list FILE`.
import { basename } from "node:path";
import { formatEnvelopes, UsageError } from "../library/front-end.ts";
import { assertNoOverwrite, assertWritable, OutputFile } from "../library/front-end-node.ts";
import type { GateResult, SigningKey } from "../library/node.ts";
import { signList } from "../library/node.ts";
import type { SigningFlags } from "./signing-options.ts";

/** Call before the checks, which may take hours: it finds out whether the list can be signed and written. */
export function listWriter(
  path: string,
  { envelope, signKey }: SigningFlags,
  signingKey: SigningKey | undefined,
): (result: GateResult, directories: string[]) => Promise<void> {
  if (!signingKey || envelope === undefined) throw new UsageError("--list needs --sign-key and --envelope");
  const outputs = { "--envelope": envelope, "--list": path };
  assertNoOverwrite(outputs, [signKey]);
  assertWritable(path);
  return async (result, directories) => {
    const inputs = result.outcomes.flatMap(({ verdict }) => verdict.inputs.map(({ name }) => name));
    assertNoOverwrite(outputs, inputs);
    const list = await signList({ result, signingKey, name: basename(envelope).replace(/\.gz$/i, ""), directories });
    const file = new OutputFile(path);
    file.write(formatEnvelopes([list]));
    file.keep();
  };
}
