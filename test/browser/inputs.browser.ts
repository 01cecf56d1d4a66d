// Files and settings, given in any order and changed at any time.
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { CNF, DRAT, LRAT, MODEL, SATISFIABLE_CNF, WRONG_LRAT } from "../support/samples.ts";
import { boxHolds, choose, drop, dropPaths, example, greenCards, PLACES, press, UNSAT, usePage } from "./support.ts";

const open = usePage();

/** Returns what writes a file or a folder in a new folder, and gives its path. */
function useDisk() {
  const folder = mkdtempSync(join(tmpdir(), "proofseal-page-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  let time = 1_700_000_000;
  return (name, text?) => {
    const path = join(folder, name);
    if (text === undefined) mkdirSync(path);
    else writeFileSync(path, text);
    // A browser tells a change by the time, which is too coarse for a test's pace.
    time += 60;
    utimesSync(path, time, time);
    return path;
  };
}

const MENDINGS = PLACES.flatMap((where) => [
  [where, "chosen", WRONG_LRAT],
  [where, "dropped", WRONG_LRAT],
  [where, "chosen while empty", ""],
]);

test.for(MENDINGS)("a file that was mended on disk is named as the cause: %s, %s", async ([where, how, wrong]) => {
  const { page, result } = await open();
  const write = useDisk();
  const path = write("f.lrat", wrong);
  const give = () => (how === "dropped" ? dropPaths(page, [path]) : page.setInputFiles("#certificate", path));
  await page.getByLabel(where).check();
  await drop(page, { "f.cnf": CNF });
  await give();
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected/);
  write("f.lrat", LRAT);
  await press(page, "Check");
  expect(await result()).toMatch(/^No verdict: f.lrat has changed on disk.*choose or drop it again\.$/);
  await give();
  await press(page, "Check");
  expect(await result()).toBe(UNSAT);
});

test("a dropped folder is named as one, and the files beside it are taken", async () => {
  const { page, result } = await open();
  const write = useDisk();
  await dropPaths(page, [write("proofs")]);
  await page.locator("#notices").getByText("proofs is a folder: open it, and drop the files in it.").waitFor();
  expect(await page.locator(".drop.filled").count()).toBe(0);
  await dropPaths(page, [write("old.lrat"), write("f.cnf", CNF), write("f.lrat", LRAT)]);
  await page.locator("#notices").getByText("old.lrat is a folder").waitFor();
  await press(page, "Check");
  expect(await result()).toBe(UNSAT);
});

test.for(["Pigeonhole", "Preprocessing", "R(3,4) ≤ 9"])("a typed problem replaces the example %s", async (title) => {
  const { page, result } = await open();
  await press(page, title);
  await result();
  await page.fill("#problem", "schur:colors=2,n=5");
  await choose(page, "certificate", { "s2-5.lrat": example("schur/s2-5.lrat") });
  await press(page, "Check");
  expect(await result()).toMatch(/^Verified: .*S\(2\)/);
});

test.for(["Preprocessing", "R(3,4) ≤ 9"])("one's own formula replaces the example %s", async (title) => {
  const { page, result } = await open();
  await press(page, title);
  await result();
  await drop(page, { "f.cnf": CNF, "f.lrat": LRAT });
  await press(page, "Check");
  expect(await result()).toBe(UNSAT);
});

test("one's own formula stays beside a typed problem, and can be removed alone, by keyboard", async () => {
  const { page, result } = await open();
  await drop(page, { "f.cnf": CNF, "s2-5.lrat": example("schur/s2-5.lrat") });
  await page.fill("#problem", "schur:colors=2,n=5");
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected/);
  await page.getByRole("button", { name: "Remove f.cnf" }).press("Enter");
  expect(await page.evaluate(() => document.activeElement.id)).toBe("formula");
  await press(page, "Check");
  expect(await result()).toMatch(/^Verified/);
});

const CHANGES = {
  "the problem": (page) => page.locator("#problem").press("s"),
  Expect: (page) => page.selectOption("#expect", "sat"),
  Engine: (page) => page.selectOption("#engine", "proved"),
  Where: (page) => page.getByLabel("On the server").check(),
  Format: (page) => page.selectOption("#format", "drat"),
  Backward: (page) => page.getByLabel("Backward").check(),
  "a file": (page) => drop(page, { "g.cnf": SATISFIABLE_CNF }),
  "a removal": (page) => press(page, "Remove f.lrat"),
  Clear: (page) => press(page, "Clear"),
};

test.for(Object.keys(CHANGES))("the verdict clears on a change: %s", async (name) => {
  const { page, result } = await open();
  await drop(page, { "f.cnf": CNF, "f.lrat": LRAT });
  await press(page, "Check");
  expect(await result()).toBe(UNSAT);
  await CHANGES[name](page);
  expect(await greenCards(page)).toEqual([]);
  expect(await page.isVisible("#placeholder")).toBe(true);
  expect(await page.getByRole("status").textContent()).toBe("");
});

test.for([
  ["an answer", "**/v1/check*"],
  ["an example", "**/pigeons.lrat"],
])("%s that is on its way when the inputs change is dropped", async ([, pattern]) => {
  const { page } = await open();
  const held = Promise.withResolvers();
  await page.route(pattern, (route) => held.resolve(route));
  await page.getByLabel("On the server").check();
  await press(page, "Pigeonhole");
  const route = await held.promise;
  const aborted = page.waitForEvent("requestfailed", (request) => request === route.request());
  await drop(page, { "g.cnf": SATISFIABLE_CNF });
  await aborted;
  await boxHolds(page, "formula", "g.cnf");
  expect(await page.isVisible("#placeholder")).toBe(true);
});

test.for(PLACES)("a preprocessor's proof passes as a transformation: %s", async (where) => {
  const { page, result } = await open();
  await page.getByLabel(where).check();
  await drop(page, { "p.wcnf": example("veripb/preprocessing.wcnf"), "p.pbp": example("veripb/preprocessing.pbp") });
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected: .*only if Expect is set to a transformation/);
  await press(page, "Expect a transformation");
  expect(await result()).toBe("Verified: The output formula is equioptimal with respect to the input.");
  expect(await page.inputValue("#expect")).toBe("transformation");
});

test.for(PLACES)("an output formula has a box, and is checked: %s", async (where) => {
  const { page, result } = await open();
  const formula = "1 x1 1 x2 >= 1 ;\n";
  const proof = "pseudo-Boolean proof version 3.0\noutput EQUISATISFIABLE FILE ;\nconclusion NONE ;\n";
  await page.getByLabel(where).check();
  await page.selectOption("#expect", "transformation");
  await drop(page, { "in.opb": formula, "in.pbp": `${proof}end pseudo-Boolean proof ;\n`, "out.opb": formula });
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected: .*put it in the box for an output formula/);
  await press(page, "Use as output formula: out.opb");
  await press(page, "Check");
  expect(await result()).toMatch(/^Verified: The output formula is equisatisfiable/);
  await choose(page, "outputFormula", { "other.opb": "1 x1 >= 1 ;\n" });
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected/);
});

test("of three files, the pair is checked and the third is named, and can be swapped in", async () => {
  const { page, result } = await open();
  await drop(page, { "wrong.lrat": WRONG_LRAT, "f.cnf": CNF, "f.drat": DRAT });
  await press(page, "Check");
  expect(await result()).toBe(UNSAT);
  expect(await page.textContent("#cards")).toContain("Not part of this check: wrong.lrat.");
  await press(page, "Use as certificate: wrong.lrat");
  await press(page, "Check");
  expect(await result()).toMatch(/^Rejected/);
  expect(await page.textContent("#cards")).toContain("Not part of this check: f.drat.");
});

test("files with no telling names are sorted by their content, and a manifest is left aside", async () => {
  const { page, result } = await open();
  await drop(page, { "proofseal.json": example("veripb/proofseal.json"), "out.txt": MODEL, input: SATISFIABLE_CNF });
  await press(page, "Check");
  expect(await result()).toBe("Verified: The formula is satisfiable.");
  expect(await page.textContent("#cards")).toContain("Not part of this check: proofseal.json.");
});

const PATH_GRAPH = "p edge 3 2\ne 1 2\ne 2 3\n";

test.for([
  ["mine.col", "v 1 -2 3 0\n", "Verified", PATH_GRAPH],
  ["mine.txt", "v 1 -2 3 0\n", "Verified", PATH_GRAPH],
  ["mine.col", "v 1 -2 3 0\n", "Rejected", "p edge 3 1\ne 1 9\n"],
])(
  "the graph %s, which the problem calls g.col, gets one verdict in both places (%#)",
  async ([name, model, status, graph]) => {
    const { page, result } = await open();
    await page.fill("#problem", "independent-set:graph=g.col,size=2");
    await drop(page, { "set.sol": model });
    await press(page, "Check");
    expect(await result()).toBe('No verdict: Choose the graph that the problem calls "g.col".');
    await drop(page, { [name]: graph });
    const verdicts = [];
    for (const where of PLACES) {
      await page.getByLabel(where).check();
      await press(page, "Check");
      expect(await result()).toMatch(new RegExp(`^${status}`));
      expect(await page.textContent(".subject")).toContain(`with the file ${name} as its graph`);
      verdicts.push(JSON.parse(await page.textContent(".json")));
    }
    expect(verdicts[0].inputs[0]).toMatchObject({ role: "graph", name });
    const [inBrowser, onServer] = verdicts.map(({ status, statement, error, inputs }) => ({
      status,
      statement,
      error,
      names: inputs.map((input) => input.name),
    }));
    expect(inBrowser).toEqual(onServer);
  },
);
