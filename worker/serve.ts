// `npm run serve [-- --port N]`: the service on this machine, with a development key.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { messageOf } from "../src/library/front-end.ts";
import { generateKeyPair } from "../src/library/web.ts";
import { inProject, startService } from "./local/service.ts";
import { DEFAULT_SETTINGS, TEXT_SETTINGS } from "./settings.ts";

const FOLDER = inProject(".wrangler");
const KEY_FILE = `${FOLDER}/development.private.jwk`;
const VARIABLES = [...TEXT_SETTINGS, ...Object.keys(DEFAULT_SETTINGS)];
/** The platform's limit on a body does not hold here. */
const LOCAL_BODY_BYTES = 2_000_000_000;

async function developmentKey(): Promise<string> {
  mkdirSync(FOLDER, { recursive: true });
  if (!existsSync(KEY_FILE)) {
    writeFileSync(KEY_FILE, JSON.stringify((await generateKeyPair()).privateJwk), { mode: 0o600, flag: "wx" });
  }
  return readFileSync(KEY_FILE, "utf8");
}

async function serve(): Promise<void> {
  const { port } = parseArgs({ options: { port: { type: "string", default: "8787" } } }).values;
  if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error("--port takes a number up to 65535");
  if (existsSync(inProject(".dev.vars"))) process.loadEnvFile(inProject(".dev.vars"));
  const given = Object.fromEntries(
    VARIABLES.flatMap((name) => (name in process.env ? [[name, process.env[name]]] : [])),
  );
  const service = await startService({
    port: Number(port),
    variables: {
      MAX_BODY_BYTES: LOCAL_BODY_BYTES,
      SIGNING_KEY: given.SIGNING_KEY ?? (await developmentKey()),
      ...given,
    },
    stateFolder: `${FOLDER}/state`,
    onLog: console.log,
  });
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => service.stop().finally(() => process.exit()));
  console.log(`Ready on ${service.url}`);
  if (given.SIGNING_KEY === undefined) console.log(`Verdicts are signed with a development key, ${KEY_FILE}`);
}

await serve().catch((error: unknown) => {
  console.error(`cannot serve: ${messageOf(error)}`);
  process.exit(2);
});
