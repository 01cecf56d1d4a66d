import { expect, test } from "vitest";
import { proofseal } from "../support/cli.ts";

const HOLES = 8192;
const holes = Array.from({ length: HOLES }, (_, at) => at + 1);

test.each([
  ["cnf", `\n${holes.join(" ")} 0\n`],
  ["opb", `\n${holes.map((hole) => `+1 x${hole} `).join("")}>= 1 ;\n`],
])("a constraint that is written in pieces is whole in %s", async (format, line) => {
  const { stdout } = await proofseal(["encode", `pigeonhole:pigeons=1,holes=${HOLES}`, "--format", format]);
  expect(stdout.includes(line)).toBe(true);
});

test.each(["cnf", "opb"])("a limit stops the %s encoding within one long constraint", async (format) => {
  // The work is enough to pass the estimate, and far too little for the text.
  const args = ["encode", "pigeonhole:pigeons=1,holes=200000", "--format", format, "--max-work", "9000000"];
  const { code, stdout } = await proofseal(args);
  expect(code).toBe(3);
  expect(stdout.split("\n")).toEqual([expect.any(String), expect.stringMatching(/^(\+1 x)?1 /)]);
});
