// What the exported files state. That Coq accepts them is checked by .ci/formal.
import { expect, test } from "vitest";
import { folderWith, proofseal } from "../support/cli.ts";

const SLOW = { timeout: 120_000 };
const exported = (args, cwd?) => proofseal(["export", "--coq", ...args], { cwd });
const resultOf = ({ stdout, stderr }) => /^Theorem result : (.*)\.$/m.exec(stdout)?.[1] ?? stderr;

test.each([
  ["schur", "S(3)", "greatest (schur_colorable 3) 13", 1],
  ["schur", "S(4), lower bound", "schur_colorable 4 44", 0],
  ["ramsey", "R(3,3)", "least (fun n => ~ ramsey_colorable 3 3 n) 6", 1],
  ["van-der-waerden", "W(2,3)", "least (fun n => ~ vdw_colorable 2 3 n) 9", 1],
  ["paley", "Paley 13", "greatest (has_independent_set (Paley 13)) 3", 1],
  ["equitable-coloring", "K(3,3,1)", "least (equitably_colorable (Multipartite [3;3;1]%positive)) 5", 4],
  ["bin-packing", "Twelve items", "least (packable [10;9;8;8;6;5;4;4;4;4;4;4]%positive 14) 6", 1],
  ["langford", "Langford 6", "~ langford_pairable 6", 1],
  ["pigeonhole", "Pigeonhole by symmetry", "~ pigeons_fit 3 2", 1],
])("the example %s %s", SLOW, async (folder, name, statement, refutations) => {
  const outcome = await exported([`examples/${folder}`, "--name", name]);
  expect(resultOf(outcome)).toBe(statement);
  expect(outcome.stdout.match(/^Theorem refuted/gm) ?? []).toHaveLength(refutations);
});

test("a refutation speaks of the object, and the file leaves the formula to Coq", SLOW, async () => {
  const outcome = await exported(["--problem", "schur:colors=2,n=5", "examples/schur/s2-5.lrat"]);
  expect(resultOf(outcome)).toBe("~ schur_colorable 2 5");
  expect(outcome.stdout).toContain("Encoders.cnf_text 10 17 (Schur 2 5)");
  expect(outcome.stdout).not.toContain("p cnf");
});

test("a graph file is there as its edges, and not by its name", SLOW, async () => {
  const cwd = folderWith({ "a*).col": "p edge 3 2\ne 3 2\ne 1 2\n", "set.sol": "v 1 -2 3 -4 -5 6 -7 8 -9 10 11 0\n" });
  const outcome = await exported(["--problem", "independent-set:graph=a*).col,size=2", "set.sol"], cwd);
  expect(resultOf(outcome)).toBe("has_independent_set given_graph 2");
  expect(outcome.stdout).toContain("(Listed 3 [(1,2);(2,3)]%Z)");
  expect(outcome.stdout).not.toContain("a*)");
});

test("nothing is written of a claim that fails", SLOW, async () => {
  const { code, stdout } = await exported(["--problem", "schur:colors=2,n=4", "examples/schur/s2-5.lrat"]);
  expect([code, stdout]).toEqual([1, ""]);
});
