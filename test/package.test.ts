import { execFile } from "node:child_process";
import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { folderWith } from "./support/cli.ts";
import { CNF, LRAT } from "./support/samples.ts";

const PROGRAM = `
import { check, fromFile } from "proofseal";
const verdict = await check({ formula: fromFile("a.cnf"), certificate: fromFile("a.lrat"), engine: "proved" });
if (verdict.status === "verified") console.log(verdict.conclusion.kind);
`;

const run = async (cwd, command, ...args) => (await promisify(execFile)(command, args, { cwd })).stdout.trim();

async function packed() {
  const folder = folderWith({});
  return join(folder, await run(".", "npm", "pack", "--silent", "--pack-destination", folder));
}

async function repository() {
  const folder = folderWith({});
  for (const path of ["package.json", "package-lock.json", "dist", "schemas"]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  const git = (...args) => run(folder, "git", "-c", "user.name=test", "-c", "user.email=test@example.org", ...args);
  await git("init");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--message=Release");
  return `git+${pathToFileURL(folder)}`;
}

test.skipIf(process.platform === "win32").each([
  ["npm pack", packed],
  ["a git+file: URL", repository],
])("installed from %s, the bin, the library and its types work", async (_name, source) => {
  const files = { "a.cnf": CNF, "a.lrat": LRAT, "use.js": PROGRAM, "use.ts": PROGRAM };
  const project = folderWith({ ...files, "package.json": '{"type":"module"}' });
  await run(project, "npm", "install", "--offline", "--no-audit", "--no-fund", await source());
  expect(await run(project, "node_modules/.bin/proofseal", "check")).toMatch(/s VERIFIED UNSAT$/);
  expect(await run(project, process.execPath, "use.js")).toBe("unsat");
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2023"];
  expect(await run(project, resolve("node_modules/.bin/tsc"), ...flags, "use.ts")).toBe("");
});
