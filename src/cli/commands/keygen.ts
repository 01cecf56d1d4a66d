import type { Command } from "commander";
import { toPem, UsageError } from "../../library/front-end.ts";
import { load } from "../../library/front-end-node.ts";
import { generateKeyPair } from "../../library/node.ts";
import { emit, note, say } from "../terminal.ts";

/** The private key alone goes to standard output, so that it can be piped into a store of secrets. */
async function printKeyPair(): Promise<void> {
  const { privateJwk, publicJwk } = await generateKeyPair();
  emit(`${JSON.stringify(privateJwk)}\n`);
  const pem = (await toPem(publicJwk)).trimEnd().split("\n");
  note(`public key   ${JSON.stringify(publicJwk)}`, `key id       ${publicJwk.kid}`, ...pem);
}

async function run({ out }: { out: string }): Promise<void> {
  if (out === "-") return printKeyPair();
  if (/(?:^|[\\/])$/.test(out)) throw new UsageError("--out needs a name for the files, such as release");
  const { writeKeyPair } = await load.keyFiles();
  const { privatePath, publicPath, pemPath, keyId } = await writeKeyPair(out);
  say(
    `private key  ${privatePath} (keep it secret: for --sign-key, or the Action's signing-key)`,
    `public key   ${publicPath} (publish it: for verify --key)`,
    `as PEM       ${pemPath} (the same, for openssl and cosign too)`,
    `key id       ${keyId}`,
  );
}

export function addKeygenCommand(program: Command): void {
  program
    .command("keygen")
    .summary("make an Ed25519 key to sign verdicts with")
    .requiredOption(
      "--out <name>",
      'write NAME.private.jwk, NAME.public.jwk and NAME.public.pem; none may exist. "-" prints them',
    )
    .action(run);
}
