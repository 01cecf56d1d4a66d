// Starts the built Action as a runner does, and reads what a runner would.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { afterAll } from "vitest";
import { parse } from "yaml";
import { CNF, LRAT } from "../../support/samples.ts";
import { TOKEN } from "./release-service.ts";
import { StandIn } from "./server.ts";

export const METADATA = parse(readFileSync("action.yml", "utf8"));
export const GOOD = { "a.cnf": CNF, "a.lrat": LRAT };

const root = realpathSync(mkdtempSync(join(tmpdir(), "proofseal-")));
afterAll(() => rmSync(root, { recursive: true, force: true }));

interface Job {
  files?: Record<string, string | Uint8Array>;
  inputs?: Record<string, string>;
  env?: Record<string, string>;
  event?: object;
  server?: StandIn;
  /** A checkout to work in, in place of one with `files`. */
  workspace?: string;
  /** As on Windows, the checkout turns LF into CRLF. */
  convertsLineEnds?: boolean;
}

export const ORIGIN = { repository: "owner/repo", commit: "c0ffee".padEnd(40, "0"), run: "4711" };

export const pullRequestFrom = (repository: string | null) => ({
  pull_request: {
    head: { repo: repository && { full_name: repository, fork: true } },
    base: { repo: { full_name: ORIGIN.repository } },
  },
});

/** What GitHub withholds from a pull request that comes from another repository. */
function withheldFrom(event, name: string) {
  const isFromFork = name === "pull_request" && event.pull_request.head.repo?.full_name !== ORIGIN.repository;
  return isFromFork
    ? { "INPUT_SIGNING-KEY": "", ACTIONS_ID_TOKEN_REQUEST_URL: "", "INPUT_GITHUB-TOKEN": "read-only" }
    : {};
}

function commandsIn(log: string) {
  return [...log.matchAll(/^\s*::([\w-]+)(?: (.*?))?::(.*)$/gm)].map(([, command, list, message]) => {
    const properties = (list?.split(",") ?? []).map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent));
    return { command, ...Object.fromEntries(properties), message: decodeURIComponent(message) };
  });
}

function inputVariables(given: Record<string, string>) {
  for (const name of Object.keys(given)) if (!METADATA.inputs[name]) throw new Error(`action.yml has no input ${name}`);
  const inputs = { "github-token": TOKEN, ...given };
  return Object.fromEntries(
    Object.keys(METADATA.inputs).map((name) => [
      `INPUT_${name.toUpperCase()}`,
      inputs[name] ?? METADATA.inputs[name].default ?? "",
    ]),
  );
}

export async function runAction({ files = GOOD, inputs = {}, env, event = {}, server, ...job }: Job) {
  const home = mkdtempSync(join(root, "job-"));
  const at = (name: string) => join(home, name);
  const checkedOut = (content) => (job.convertsLineEnds ? String(content).replaceAll("\n", "\r\n") : content);
  const checkout = Object.entries(files).map(([name, content]) => [`workspace/${name}`, checkedOut(content)] as const);
  const workspace = job.workspace ?? at("workspace");
  const eventName = env?.GITHUB_EVENT_NAME ?? ("pull_request" in event ? "pull_request" : "push");
  for (const folder of ["workspace", "temp"]) mkdirSync(at(folder));
  for (const [name, content] of [...checkout, ["output", ""], ["summary", ""], ["event", JSON.stringify(event)]]) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), content);
  }
  const { url, env: services } = server ?? (await StandIn.start());
  const variables = {
    GITHUB_ACTIONS: "true",
    GITHUB_API_URL: url,
    GITHUB_EVENT_NAME: eventName,
    GITHUB_EVENT_PATH: at("event"),
    GITHUB_JOB: "proofs",
    GITHUB_OUTPUT: at("output"),
    GITHUB_REPOSITORY: ORIGIN.repository,
    GITHUB_RUN_ATTEMPT: "1",
    GITHUB_RUN_ID: ORIGIN.run,
    GITHUB_SHA: ORIGIN.commit,
    GITHUB_SERVER_URL: "https://github.localhost",
    GITHUB_STEP_SUMMARY: at("summary"),
    GITHUB_WORKSPACE: workspace,
    // Set only by `npm run mutate`, whose switches read it.
    MUTATION: process.env.MUTATION,
    // Spares each run the parsing of megabytes.
    NODE_COMPILE_CACHE: join(root, "compiled"),
    RUNNER_TEMP: at("temp"),
    ...services,
    ...inputVariables(inputs),
    ...withheldFrom(event, eventName),
    ...env,
  };
  const args = ["--import", new URL("loopback.mjs", import.meta.url).href, resolve(METADATA.runs.main)];
  const { code, log } = await new Promise<{ code: unknown; log: string }>((done) =>
    execFile(process.execPath, args, { cwd: workspace, env: variables, timeout: 100_000 }, (error, out, err) =>
      done({ code: error ? error.code : 0, log: out + err }),
    ),
  );

  const written = [...readFileSync(at("output"), "utf8").matchAll(/^(.+)<<(.+)\r?\n(.*)\r?\n\2/gm)];
  const outputs = Object.fromEntries(written.map(([, name, , value]) => [name, value]));
  for (const name of Object.keys(outputs))
    if (!METADATA.outputs[name]) throw new Error(`action.yml has no output ${name}`);
  const commands = commandsIn(log);
  const fileOf = (output: string) => readFileSync(outputs[output], "utf8");
  return {
    code,
    log,
    home,
    commands,
    errors: commands.filter(({ command }) => command === "error"),
    warnings: commands.filter(({ command }) => command === "warning").map(({ message }) => message),
    notices: commands.filter(({ command }) => command === "notice").map(({ message }) => message),
    outputs,
    summary: readFileSync(at("summary"), "utf8"),
    fileOf,
    verdicts: outputs["verdicts-path"] ? JSON.parse(fileOf("verdicts-path")) : undefined,
  };
}
