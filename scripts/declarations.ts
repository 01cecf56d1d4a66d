import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmdirSync, rmSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const FOLDER = "dist/types";

/** Writes the library's types: the declarations that its entry point reaches, and none of the rest. */
export function writeDeclarations(): void {
  execFileSync("node_modules/.bin/tsc", ["-p", "scripts/tsconfig.types.json"], { stdio: "inherit" });
  const reached = new Set([join(FOLDER, "library/node.d.ts")]);
  for (const path of reached) {
    for (const [, imported] of readFileSync(path, "utf8").matchAll(/"(\.[^"]*)\.ts"/g)) {
      reached.add(join(dirname(path), `${imported}.d.ts`));
    }
  }
  // Backwards, so that a folder comes after its files.
  for (const name of readdirSync(FOLDER, { recursive: true, encoding: "utf8" }).sort().reverse()) {
    const path = join(FOLDER, name);
    if (!statSync(path).isDirectory()) {
      if (!reached.has(path)) rmSync(path);
    } else if (readdirSync(path).length === 0) rmdirSync(path);
  }
}
