import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { read, WORKFLOWS } from "./support/workflows.ts";

/** Without the linters that actionlint would borrow from PATH, so that every machine gives the same answer. */
function lint(input: string) {
  const flags = ["-oneline", "-no-color", "-shellcheck=", "-pyflakes=", "-"];
  const { status, stdout, stderr, error } = spawnSync("actionlint", flags, { input, encoding: "utf8" });
  if (error) throw error;
  return { status, complaints: stdout + stderr };
}

test("the linter notices a fault", () => {
  const { status, complaints } = lint(read(".github/workflows/ci.yml").replace("matrix.os", "matrix.so"));
  expect(status).toBe(1);
  expect(complaints).toContain('property "so" is not defined');
});

test.each(WORKFLOWS)("workflow %# in $path lints", ({ text }) => {
  expect(lint(text)).toEqual({ status: 0, complaints: "" });
});
