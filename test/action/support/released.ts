// A release that the Action has made, as its reader gets it: the assets in a checkout of the commit.
import { execFileSync } from "node:child_process";
import { toPem } from "../../../src/signing/keys.ts";
import { privateJwk, publicJwk } from "../../signing/support.ts";
import { folderWith } from "../../support/cli.ts";
import { CNF, LRAT, WRONG_LRAT } from "../../support/samples.ts";
import { ReleaseService } from "./release-service.ts";
import { runAction } from "./runner.ts";
import { StandIn } from "./server.ts";

export const SATISFIABLE = "p cnf 1 1\n1 0\n";
export const REPOSITORY = {
  "release.public.pem": await toPem(publicJwk),
  "proofs/a.cnf": CNF,
  "proofs/a.lrat": LRAT,
  "proofs/b.cnf": SATISFIABLE,
  "proofs/b.sol": "v 1 0\n",
  "proofs/open.cnf": `c open\n${CNF}`,
  "proofs/wrong.cnf": `c wrong\n${CNF}`,
  "proofs/wrong.lrat": WRONG_LRAT,
  "proofs/proofseal.json": JSON.stringify({
    version: 2,
    checks: [
      { formula: "a.cnf", certificate: "a.lrat", expect: "unsat" },
      { formula: "b.cnf", certificate: "b.sol", expect: "sat" },
      { formula: "wrong.cnf", certificate: "wrong.lrat", expect: "rejected" },
    ],
    ignore: [{ files: "open.cnf", why: "no proof yet" }],
  }),
  "bench/large.cnf": `c large\n${CNF}`,
};

export function gitIn(cwd: string) {
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.org", "-c", "commit.gpgSign=false"];
  return (...args: string[]) =>
    execFileSync("git", [...identity, ...args], { cwd, stdio: "pipe" })
      .toString()
      .trim();
}

export async function release(files: Record<string, string> = REPOSITORY, inputs = {}) {
  const workspace = folderWith(files);
  const git = gitIn(workspace);
  for (const args of [["init"], ["add", "."], ["commit", "--message=Prove"]]) git(...args);
  const commit = git("rev-parse", "HEAD");
  const server = await StandIn.start();
  const service = new ReleaseService(server);
  const id = service.addRelease("v1");
  const standard = {
    path: "proofs",
    "signing-key": JSON.stringify(privateJwk),
    "release-tag": "v1",
    "upload-artifact": "false",
  };
  const { code, log } = await runAction({
    server,
    workspace,
    inputs: { ...standard, ...inputs },
    env: { GITHUB_SHA: commit },
  });
  if (code !== 0) throw new Error(log);
  const assets = service.contentsOf(id);
  /** A fresh clone with the assets in it. */
  const checkout = () => {
    const cwd = folderWith(assets);
    for (const args of [["init"], ["fetch", workspace], ["checkout", commit]]) gitIn(cwd)(...args);
    return cwd;
  };
  return { commit, assets, checkout };
}
