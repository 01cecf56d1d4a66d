// vitest's global setup. Tests load the WebAssembly and the bundles from dist/, which must not lag behind the source.
import { execSync } from "node:child_process";
import type { TestProject } from "vitest/node";
import { isFresh } from "../../scripts/freshness.ts";

function buildIfStale(): void {
  if (isFresh()) return;
  console.error("dist/ was built from other source: running `npm run bundle`");
  execSync("npm run --silent bundle", { stdio: "inherit" });
}

export function setup(project: TestProject): void {
  buildIfStale();
  project.onTestsRerun(buildIfStale);
}
