import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { folderWith } from "./support/cli.ts";
import { install, pack, run } from "./support/package.ts";
import { CNF, LRAT } from "./support/samples.ts";

const PROGRAM = `
import { check, fromFile } from "proofseal";
const verdict = await check({ formula: fromFile("a.cnf"), certificate: fromFile("a.lrat"), engine: "proved" });
if (verdict.status === "verified") console.log(verdict.conclusion.kind);
`;
const REQUIRING = `
const { check, fromFile } = require("proofseal");
check({ formula: fromFile("a.cnf"), certificate: fromFile("a.lrat") }).then(({ status }) => console.log(status));
`;
const WEB_PROGRAM = `
import { check, type ErrorCode, type Expectation, type Verdict } from "proofseal/web";
// An editor offers the literal members, and any string still compiles.
type Offered<Type> = Type extends string ? (string extends Type ? never : Type) : never;
export const offered: Offered<Expectation>[] = ["unsat", "optimal=-3"];
// @ts-expect-error This one is not offered.
export const misspelt: Offered<Expectation> = "unsatisfiable";
export const anyText: Parameters<typeof check>[0]["expect"] = String(1);
export const code: Offered<NonNullable<Verdict["error"]>["code"]> & ErrorCode = "digest-mismatch";
// @ts-expect-error Only Node has files.
import { fromFile } from "proofseal/web";
export const verdict: Verdict = await check({ formula: "", certificate: "" });
`;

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
  ["npm pack", () => pack(folderWith({}))],
  ["a git+file: URL", repository],
])("installed from %s, the bin, the library and its types work", async (_name, source) => {
  const files = {
    "a.cnf": CNF,
    "a.lrat": LRAT,
    "use.js": PROGRAM,
    "use.ts": PROGRAM,
    "use.cjs": REQUIRING,
    "web.ts": WEB_PROGRAM,
  };
  const project = folderWith({ ...files, "package.json": '{"type":"module"}' });
  await install(project, await source());
  expect(await run(project, "node_modules/.bin/proofseal", "check")).toMatch(/s VERIFIED UNSAT$/);
  expect(await run(project, process.execPath, "use.js")).toBe("unsat");
  expect(await run(project, process.execPath, "use.cjs")).toBe("verified");
  const flags = ["--strict", "--noEmit", "--module", "nodenext", "--target", "es2023"];
  expect(await run(project, resolve("node_modules/.bin/tsc"), ...flags, "use.ts", "web.ts")).toBe("");
});

test("the declarations are one file for each entry point", () => {
  expect(readdirSync("dist/types").sort()).toEqual(["node.d.ts", "web.d.ts"]);
});

test.each([
  ["node", "index.js"],
  ["web", "web.mjs"],
])("%s.d.ts needs no other types, and declares just the values that %s exports", async (name, entry) => {
  const text = readFileSync(`dist/types/${name}.d.ts`, "utf8");
  expect(text).not.toContain("@internal");
  expect(text).not.toMatch(/^\/\/\/ <reference/m);
  const code = text.replace(/\/\*.*?\*\//gs, "");
  expect(code).not.toMatch(/\bimport\b|\bfrom "|\bNodeJS\b|\bBuffer\b/);

  const load = entry.endsWith(".mjs") ? `await import("./dist/${entry}")` : `require("./dist/${entry}")`;
  const script = `(async () => console.log(Object.keys(${load}).join(" ")))()`;
  const exported = (await run(".", process.execPath, "--eval", script)).split(" ");
  const declared = [...code.matchAll(/^export declare (?:abstract )?\w+ (\w+)/gm)].map(([, value]) => value);
  expect([...new Set(declared)].sort()).toEqual(exported.sort());
  // A class or function that is declared and not exported is an internal one that a public type mentions.
  expect(code.match(/^declare (?:abstract )?(?:class|function) \w+/gm)).toBeNull();
});
