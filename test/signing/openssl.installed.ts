// Runs the script that docs/signing.md gives to a reader without proofseal.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { generateKeyPair, toPem } from "../../src/signing/keys.ts";
import { gitIn, REPOSITORY, release } from "../action/support/released.ts";
import { CNF, LRAT } from "../support/samples.ts";

const [, SCRIPT] = /^## Without proofseal.*?^```sh\n(.*?)^```/ms.exec(readFileSync("docs/signing.md", "utf8"));

test("openssl verifies a release, and no changed one", async () => {
  const { assets, checkout } = await release();
  const after = (change: (cwd: string) => unknown) => {
    const cwd = checkout();
    change(cwd);
    const { status, stdout } = spawnSync("sh", ["-c", SCRIPT], { cwd, encoding: "utf8" });
    return { passes: status === 0, stdout };
  };
  const writing = (name: string, content: string) => (cwd: string) => writeFileSync(join(cwd, name), content);
  const failing = (words: string) => ({ passes: false, stdout: expect.stringContaining(words) });
  expect(after((cwd) => rmSync(join(cwd, "proofs/a.lrat")))).toEqual({
    passes: true,
    stdout: expect.stringContaining('{"about":"proofs/a.cnf","conclusion":{"kind":"unsat"}}'),
  });

  const [firstLine] = assets["verdicts.intoto.jsonl"].split("\n");
  const otherKey = await toPem((await generateKeyPair()).publicJwk);
  expect(after(writing("proofs/a.cnf", `${CNF}\n`))).toEqual(failing("changed or absent: proofs/a.cnf"));
  expect(after(writing("verdicts.intoto.jsonl", `${firstLine}\n`))).toEqual(failing("verdicts.intoto.jsonl: FAILED"));
  expect(after((cwd) => gitIn(cwd)("commit", "--allow-empty", "--message=Later"))).toEqual(failing("false"));
  expect(after(writing("release.public.pem", otherKey))).toEqual(failing("Verification Failure"));
});

test("it joins a formula in parts, and needs no file for a built-in problem", async () => {
  const checks = [
    { formula: "a.cnf", certificate: "a.lrat" },
    { problem: "schur:colors=1,n=1", certificate: "one.sol" },
  ];
  const { checkout } = await release({
    "release.public.pem": REPOSITORY["release.public.pem"],
    ...{ "proofs/a.cnf.part-00": CNF.slice(0, 5), "proofs/a.cnf.part-01": CNF.slice(5), "proofs/a.lrat": LRAT },
    ...{ "proofs/one.sol": "v 1 0\n", "proofs/proofseal.json": JSON.stringify({ version: 2, checks }) },
  });
  const cwd = checkout();
  expect(spawnSync("sh", ["-c", SCRIPT], { cwd }).status).toBe(0);
  writeFileSync(join(cwd, "proofs/a.cnf.part-01"), `${CNF.slice(5)}\n`);
  expect(spawnSync("sh", ["-c", SCRIPT], { cwd }).status).toBe(1);
});
