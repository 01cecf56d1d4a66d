// The digest of the checking code, and the one that tells whether dist/ is stale.
import { appendFileSync, cpSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { BUILD_FILE, buildDigest } from "../../scripts/build-digest.ts";
import { isFresh } from "../../scripts/freshness.ts";
import { BUILD } from "../../src/trusted/generated/build.ts";
import { folderWith } from "../support/cli.ts";

function enterCopy(): void {
  const [before, folder] = [process.cwd(), folderWith({})];
  for (const path of ["src", "scripts", "package.json", "package-lock.json", "tsconfig.json", "dist/package.json"]) {
    cpSync(path, join(folder, path), { recursive: true });
  }
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
}

const edit = (path: string) => () => appendFileSync(path, "\n");

const upgrade = (name: string) => () => {
  const lock = JSON.parse(readFileSync("package-lock.json", "utf8"));
  lock.packages[`node_modules/${name}`].version = "999.0.0";
  writeFileSync("package-lock.json", JSON.stringify(lock));
};

test("a copy of the source in another place has the same build, and its dist/ is fresh", () => {
  enterCopy();
  writeFileSync("src/trusted/.DS_Store", "");
  expect([buildDigest(), isFresh()]).toEqual([BUILD, true]);
});

test.each([
  ["an edit of the AssemblyScript", edit("src/trusted/clausal/wasm/index.ts")],
  ["an edit of an extracted checker", edit("src/trusted/proved/generated/pseudo-boolean.js")],
  ["an edit of the module that Coq prints", edit("src/trusted/proved/generated/proved-clausal.wasm")],
  ["a new file of advice", edit("src/advice/new.ts")],
  ["a new file about claims", edit("src/claim/new.ts")],
  ["a renamed host", () => renameSync("src/hosts/web/host.ts", "src/hosts/web/other.ts")],
  ["an edit of the compiler's settings", edit("scripts/webassembly.ts")],
  ["an edit of how steps pause", edit("scripts/pauses.ts")],
  ["an edit of how the decoders allocate", edit("scripts/decoders.ts")],
  ...["assemblyscript", "zstddec", "@noble/hashes", "pako"].map((name) => [`another ${name}`, upgrade(name)]),
])("%s changes the build, and makes dist/ stale", (_name, change) => {
  enterCopy();
  change();
  expect(buildDigest()).not.toBe(BUILD);
  expect(isFresh()).toBe(false);
});

test.each([
  ["an edit of the command line", edit("src/cli/main.ts")],
  ["an edit of the file that holds the digest", edit(BUILD_FILE)],
  ["another commander", upgrade("commander")],
  ["a build that did not finish", () => rmSync("dist/package.json")],
])("%s keeps the build, and makes dist/ stale", (_name, change) => {
  enterCopy();
  change();
  expect([buildDigest(), isFresh()]).toEqual([BUILD, false]);
});
