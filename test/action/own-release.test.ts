// Runs the steps of our own release workflow, with stand-ins for gh and for GitHub.
import { spawnSync } from "node:child_process";
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { VERSION } from "../../src/library/web.ts";
import { generateKeyPair, toPem } from "../../src/signing/keys.ts";
import { privateJwk, publicJwk } from "../signing/support.ts";
import { folderWith } from "../support/cli.ts";
import { ReleaseService } from "./support/release-service.ts";
import { gitIn } from "./support/released.ts";
import { runAction } from "./support/runner.ts";
import { StandIn } from "./support/server.ts";
import { read } from "./support/workflows.ts";

const { jobs } = parse(read(".github/workflows/release.yml"));
const GH = `#!/bin/sh
case $2 in
  view) test -e "$RELEASE/state" ;;
  create) echo draft > "$RELEASE/state" ;;
  upload) cp "$4" "$RELEASE/assets" ;;
  download) cp -r "$RELEASE/assets" "$5" ;;
  edit) echo published > "$RELEASE/state" ;;
  *) exit 1 ;;
esac
`;

const shell = (script: string, cwd: string, env: object) =>
  spawnSync("bash", ["-eo", "pipefail", "-c", script], { cwd, env: { ...process.env, ...env }, encoding: "utf8" });

async function pushTag(tag: string, publicKey = publicJwk) {
  const cwd = folderWith({ "release.public.pem": await toPem(publicKey) });
  for (const path of ["package.json", "dist", "examples/lrat", "examples/veripb", "test/fixtures/envelope"]) {
    cpSync(path, join(cwd, path), { recursive: true });
  }
  const git = gitIn(cwd);
  for (const args of [["init"], ["add", "."], ["commit", "--message=Release"]]) git(...args);
  const release = folderWith({ gh: GH, "assets/.keep": "" });
  chmodSync(join(release, "gh"), 0o755);
  const run = { GITHUB_REF_NAME: tag, GITHUB_REPOSITORY: "owner/repo", GITHUB_SHA: git("rev-parse", "HEAD") };
  const env = {
    ...run,
    PATH: `${release}:${process.env.PATH}`,
    RELEASE: release,
    RUNNER_TEMP: folderWith({}),
    HAS_KEY: "true",
  };
  const state = () => existsSync(join(release, "state")) && readFileSync(join(release, "state"), "utf8").trim();

  for (const step of jobs.release.steps) {
    if (step.run) {
      const { status, stdout } = shell(step.run, cwd, env);
      if (status !== 0) return { state: state(), stdout };
    } else if (step.uses === "./") {
      const server = await StandIn.start();
      const service = new ReleaseService(server);
      const id = service.addRelease(tag, { draft: state() === "draft" });
      const secrets = { "signing-key": JSON.stringify(privateJwk), "release-tag": tag, "upload-artifact": "false" };
      expect((await runAction({ server, workspace: cwd, inputs: { ...step.with, ...secrets }, env: run })).code).toBe(
        0,
      );
      for (const [name, text] of Object.entries(service.contentsOf(id)))
        writeFileSync(join(release, "assets", name), text);
    }
  }
  return { state: state(), assets: readdirSync(join(release, "assets")) };
}

test.skipIf(process.platform === "win32")(
  "a version's tag publishes the package and verdicts that it verifies",
  async () => {
    const assets = expect.arrayContaining([`proofseal-${VERSION}.tgz`, "verdicts.intoto.jsonl", "VERDICTS.md"]);
    expect(await pushTag(`v${VERSION}`)).toEqual({ state: "published", assets });
    expect(await pushTag("v99.0.0")).toEqual({ state: false, stdout: expect.stringContaining("package.json has") });
    expect(await pushTag(`v${VERSION}`, (await generateKeyPair()).publicJwk)).toEqual({
      state: "draft",
      stdout: expect.stringContaining("unknown-key"),
    });
  },
);

test.skipIf(process.platform === "win32")("the major tag follows the highest version of its series", () => {
  const [cwd, remote] = [folderWith({}), folderWith({})];
  const git = gitIn(cwd);
  gitIn(remote)("init", "--bare");
  git("init");
  git("remote", "add", "origin", remote);
  const commits = {};
  for (const tag of ["v1.9.0", "v1.10.0", "v2.0.0", "v1.9.1"]) {
    git("commit", "--allow-empty", `--message=${tag}`);
    git("push", "origin", `HEAD:refs/tags/${tag}`);
    commits[tag] = git("rev-parse", "HEAD");
    expect(shell(jobs["major-tag"].steps.at(-1).run, cwd, { GITHUB_REF_NAME: tag }).status).toBe(0);
  }
  expect(gitIn(remote)("rev-parse", "v1", "v2")).toBe(`${commits["v1.10.0"]}\n${commits["v2.0.0"]}`);
});

test("nothing is published before the checks, which use the build on the oldest Node that it is promised for", () => {
  expect([jobs.checks.uses, jobs.release.needs, jobs["major-tag"].needs]).toEqual([
    "./.github/workflows/ci.yml",
    "checks",
    "release",
  ]);
  const [, setUp, use] = parse(read(".github/workflows/ci.yml")).jobs["oldest-node"].steps;
  expect([`>=${setUp.with["node-version"]}`, use.run]).toEqual([
    JSON.parse(read("package.json")).engines.node,
    "bash .ci/built",
  ]);
});
