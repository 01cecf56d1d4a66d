import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { Run } from "../../src/trusted/run.ts";
import { graphOf, problemOf, textOf } from "./support.ts";

const PENTAGON = "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n";

test.each([
  ["plain", PENTAGON],
  ["compressed", gzipSync(PENTAGON)],
  ["a byte at a time", Array.from(Buffer.from(PENTAGON), (byte) => Uint8Array.of(byte))],
  ["with no last line end", PENTAGON.trimEnd()],
  [
    "with comments and blanks",
    `c ${"é".repeat(999)}\n\n${PENTAGON.replaceAll(" ", " \t ").replaceAll("\n", " \r\n ")}c`,
  ],
  ["with a repeat that is counted", `${PENTAGON.replace("edge 5 5", "col 5 6")}e 2 1\n`],
  ["with a repeat that is not counted", `${PENTAGON}e 2 1\n`],
  ["with vertex weights", `${PENTAGON}n 1 7\n`],
])("a pentagon, %s, is encoded like paley-5", async (_, data) => {
  const problem = problemOf("independent-set:graph=g.col,size=3", await graphOf(data));
  expect(textOf(problem, "cnf")).toBe(textOf(problemOf("independent-set:graph=paley-5,size=3"), "cnf"));
  expect(problem.statement("unsat")).toBe('the graph in "g.col" has no independent set of 3 vertices');
});

test.each([
  ["", undefined, "is missing"],
  ["e 1 2\n", 1, 'expected "p edge VERTICES EDGES"'],
  ["p cnf 2 1\n", 1, 'found "p cnf 2 1"'],
  ["p edge 0 0\n", 1, "no vertices"],
  ["c\np edge 3 2\ne 1 2\n", 2, "declares 2 edges, but the file lists 1"],
  ["p edge 3 1\ne 1 2\ne 1 3\n", 1, "declares 1 edge, but the file lists 2"],
  ["p edge 3 1\ne 1 4\n", 2, "no vertex 4"],
  ["p edge 3 1\ne 0 1\n", 2, "no vertex 0"],
  ["p edge 3 1\ne 2 2\n", 2, "loop"],
  ["p edge 3 1\ne 1 2 3\n", 2, "expected an edge"],
  ["p edge 3 1\np edge 3 1\n", 2, "expected an edge"],
  [`p edge 3 1\ne 1 ${"2".repeat(999)}`, 2, "too long"],
])("%j is rejected at its line", async (data, line, message) => {
  await expect(graphOf(data)).rejects.toMatchObject({
    status: "rejected",
    detail: { code: "malformed-graph", input: "g.col", line, message: expect.stringContaining(message) },
  });
});

test("memory follows the edges listed, not the header", async () => {
  const limited = () => new Run({ limits: { maxMemory: 100_000 } });
  expect(await graphOf("p edge 80000000 1\ne 79999999 80000000\n", limited())).toMatchObject({ edgeCount: 1 });
  await expect(graphOf(`p edge 2 1\n${"e 1 2\n".repeat(20_000)}`, limited())).rejects.toMatchObject({
    detail: { code: "limit-memory" },
  });
});
