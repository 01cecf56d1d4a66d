// Tells whether dist/ was built from the source as it is now. The record is in dist/, so it follows a checkout.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { digestOf, sourceFiles } from "./digest.ts";

const RECORD = "dist/package.json";

function expectedRecord(): string {
  const inputs = ["package.json", "package-lock.json", "tsconfig.json", ...["scripts", "src"].flatMap(sourceFiles)];
  // `type` makes Node read the `.js` files of dist/ as CommonJS.
  return `${JSON.stringify({ type: "commonjs", sourceDigest: digestOf(inputs) }, undefined, 2)}\n`;
}

/** The last step of a build, so that one that fails half way is not taken for fresh. */
export function markFresh(): void {
  writeFileSync(RECORD, expectedRecord());
}

export function isFresh(): boolean {
  return existsSync(RECORD) && readFileSync(RECORD, "utf8") === expectedRecord();
}
