import type { Command } from "commander";
import { UsageError } from "../../library/front-end.ts";
import { load } from "../../library/front-end-node.ts";
import { say } from "../terminal.ts";

async function run({ out }: { out: string }): Promise<void> {
  if (/(?:^|[\\/])$/.test(out)) throw new UsageError("--out needs a name for the two files, such as release");
  const { writeKeyPair } = await load.keyFiles();
  const { privatePath, publicPath, keyId } = await writeKeyPair(out);
  say(
    `private key  ${privatePath} (keep it secret: for --sign-key, or the Action's signing-key)`,
    `public key   ${publicPath} (publish it: for verify --key)`,
    `key id       ${keyId}`,
  );
}

export function addKeygenCommand(program: Command): void {
  program
    .command("keygen")
    .summary("make an Ed25519 key to sign verdicts with")
    .requiredOption("--out <name>", "write NAME.private.jwk and NAME.public.jwk; neither may exist")
    .action(run);
}
