// `init` on real proofs that pass only backward, or take far less work that way.
import { expect, test } from "vitest";
import { dimacs, drat, pigeonhole } from "../cubes/support.ts";
import { Repository } from "./support.ts";

const BASE = pigeonhole(3);
const [CNF, PROOF] = [dimacs(BASE), drat(BASE)];
/** These contradict each other, so one is wrong, but no refutation needs any of them. */
const NEEDLESS = "92 93 0\n92 -93 0\n-92 93 0\n-92 -93 0\n";
const WITH_WRONG_LEMMA = NEEDLESS + PROOF;

async function initialised(files) {
  const repository = new Repository(files);
  const { code, stdout } = await repository.run("init");
  const entries = JSON.parse(repository.read("proofseal.json")).checks.map((entry) => Object.values(entry).join(" "));
  return { code, stdout, entries, gate: (await repository.run("check", ".")).code };
}

test("only the proof that needs it goes backward, and init says why", async () => {
  const files = { "x/a.cnf": CNF, "x/a.drat": PROOF, "x/b.cnf": CNF, "x/b.drat": PROOF, "y/c.cnf": CNF };
  expect(await initialised({ ...files, "y/c.drat": WITH_WRONG_LEMMA })).toEqual({
    code: 0,
    gate: 0,
    entries: ["x/{name}.cnf x/{name}.drat unsat", "y/c.cnf y/c.drat unsat true"],
    stdout: expect.stringContaining("y/c.drat holds only backward"),
  });
});

test("it does so where no name tells the formula, and for the leaves of cubes", async () => {
  expect((await initialised({ "f.cnf": CNF, "p.drat": WITH_WRONG_LEMMA })).entries).toEqual([
    "f.cnf p.drat unsat true",
  ]);
  const leaves = { "leaf1.drat": NEEDLESS + drat([[1], ...BASE]), "leaf2.drat": drat([[-1], ...BASE]) };
  expect(await initialised({ "f.cnf": CNF, "c.icnf": "a 1 0\na -1 0\n", ...leaves })).toMatchObject({
    gate: 0,
    entries: ["f.cnf c.icnf leaf{n}.drat unsat true"],
  });
});

test("a proof whose work is nearly all in needless lemmas goes backward", async () => {
  const implications = Array.from({ length: 20_000 }, (_, index) => [-100 - index, 101 + index]);
  const needless = "-100 20100 0\nd -100 20100 0\n".repeat(4000);
  const files = { "a.cnf": dimacs([...BASE, ...implications]), "a.drat": needless + PROOF };
  expect(await initialised(files)).toMatchObject({ code: 0, gate: 0, entries: ["a.cnf a.drat unsat true"] });
});

test("a proof that fails both ways is left over", async () => {
  const { code, stdout, entries } = await initialised({ "a.cnf": dimacs(BASE.slice(1)), "a.drat": PROOF });
  expect([code, entries, stdout]).toEqual([1, [], expect.stringContaining("a.cnf, backward: rejected")]);
});
