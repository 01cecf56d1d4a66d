// The rules of composition, given premises that do not fit. No front end can do that, since src/claim calls them rightly.
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { CLAUSAL_ADVICE, cubeAdviceFor } from "../../src/advice/clausal-advice.ts";
import { checkCover } from "../../src/trusted/checkers/cover.ts";
import { LeafChecker } from "../../src/trusted/checkers/leaf.ts";
import { asShard, byCubeAndConquer } from "../../src/trusted/composition/cubes.ts";
import { byExactValue } from "../../src/trusted/composition/exact-value.ts";
import { LeafRun } from "../../src/trusted/composition/leaves.ts";
import { LoadedGraph, ProblemInstance } from "../../src/trusted/composition/problem.ts";
import { LeafTree } from "../../src/trusted/cubes/leaf-tree.ts";
import { Tally } from "../../src/trusted/cubes/tally.ts";
import { parseProblem } from "../../src/trusted/problems/spec.ts";
import { factsOf } from "../../src/trusted/theorem.ts";
import { encoded, TRIANGLE, TWO_PIGEONS } from "../statements/support.ts";
import { CNF, DRAT } from "../support/samples.ts";
import { altered, engineOf, namesOf, open, premise, startRun, UNSAT } from "./support.ts";

const SAT = { kind: "sat" };

/** Two cubes, with the lemma of their cover. No leaf is checked yet. */
async function twoCubes({ engine = "fast", ...request } = {}) {
  const run = startRun({ engine });
  const advice = await cubeAdviceFor(run.options);
  const leafRun = await LeafRun.read(run, {
    formula: await open(run, "formula", CNF),
    openCubes: () => open(run, "cubes", "a 1 0\na -1 0\n"),
    leaves: { name: "leaves", open: () => DRAT },
    units: "first",
    shard: { index: 1, count: 1 },
    advice,
    ...request,
  });
  await leafRun.start(1);
  const cover = await checkCover(run, leafRun.cubes, run.add("cover", { name: "cover", data: "0\n" }), advice);
  const refute = async (number) => (await leafRun.check(0, { first: number, last: number })).enter();
  return { leafRun, cover, refute };
}

async function lemmas(request = {}) {
  const { leafRun, cover, refute } = await twoCubes(request);
  for (let number = leafRun.share.first; number <= leafRun.share.last; number++) await refute(number);
  return [leafRun.lemma(), cover];
}

describe("the lemma about leaves", () => {
  test("needs every leaf of its share, and no other", async () => {
    const { leafRun, refute } = await twoCubes();
    await refute(1);
    expect(() => leafRun.lemma()).toThrow("a leaf was left out");
    await refute(2);
    expect(factsOf(leafRun.lemma()).lemma).toBe("leaves");
  });

  test("does not take a leaf beyond its share for one that failed", async () => {
    const leaves = { name: "leaves", open: (number) => (number === 1 ? "i 3 4 0\n" : DRAT) };
    const { leafRun, refute } = await twoCubes({ leaves, shard: { index: 1, count: 2 } });
    await refute(1);
    expect(() => leafRun.lemma()).toThrow("a leaf was left out");
    await refute(2);
    expect(leafRun.summary).toMatchObject({ undecided: 1, refuted: 1 });
    expect(() => leafRun.lemma()).toThrow("a leaf was left out");
  });

  test("is of a shard that exists", async () => {
    await expect(twoCubes({ shard: { index: 3, count: 2 } })).rejects.toThrow("goes from 1 to its count");
  });

  test("leaves no file over", async () => {
    await expect(twoCubes({ leaves: { name: "leaves", count: 3, open: () => DRAT } })).rejects.toThrow(
      "matches 3 files",
    );
  });

  test("is of cubes that can no longer change", async () => {
    const { leafRun } = await twoCubes();
    expect(() => leafRun.cubes.endCube(3)).toThrow("is complete");
  });

  test("is not gathered from a worker that has two spans at once", async () => {
    const { refute } = await twoCubes();
    const first = refute(1);
    await expect(refute(2)).rejects.toThrow("two spans");
    await first;
  });

  test("is proved only if each leaf's result says so", async () => {
    expect(engineOf((await lemmas({ engine: "proved" }))[0])).toBe("proved");
    const { check } = LeafChecker.prototype;
    const spy = vi.spyOn(LeafChecker.prototype, "check").mockImplementationOnce(async function (tasks) {
      return (await check.call(this, tasks)).map((result) => ({ ...result, engine: "fast" }));
    });
    onTestFinished(() => spy.mockRestore());
    expect(engineOf((await lemmas({ engine: "proved" }))[0])).toBe("fast");
  });

  test("is counted with no hole between the leaves", () => {
    const failed = (number) => ({ number, status: "undecided", error: {} });
    expect(() => new Tally(1).add(failed(2))).toThrow("does not follow");
    const later = new Tally(2);
    later.add(failed(2));
    expect(() => new Tally(1).append(later)).toThrow("does not follow");
    expect(() => new LeafTree().append({ first: 2, last: 1, subtrees: [] })).toThrow();
    expect(() => new LeafTree().append({ first: 1, last: 0, subtrees: ["0".repeat(64)] })).toThrow();
  });
});

describe("cube-and-conquer", () => {
  test("concludes from the leaves and their cover, and names all their files", async () => {
    const theorem = byCubeAndConquer(...(await lemmas()));
    expect(factsOf(theorem)).toMatchObject({ conclusion: UNSAT, engine: "fast" });
    expect(namesOf(theorem)).toEqual(["formula", "cubes", "cover", "leaves"]);
  });

  test.each([1, 2])("does not conclude from shard %i of 2", async (index) => {
    const premises = await lemmas({ shard: { index, count: 2 } });
    expect(() => byCubeAndConquer(...premises)).toThrow("only a share");
  });

  describe.each([byCubeAndConquer, asShard])("$name", (rule) => {
    test("takes no other theorem for the leaves", async () => {
      const [leaves, cover] = await lemmas();
      for (const changes of [{ lemma: undefined }, { details: {} }])
        expect(() => rule(altered(leaves, changes), cover)).toThrow("no lemma about leaves");
    });

    test("takes neither the leaves for their cover, nor the cover of other cubes", async () => {
      const [[leaves], [, otherCover]] = [await lemmas(), await lemmas()];
      for (const cover of [leaves, otherCover]) expect(() => rule(leaves, cover)).toThrow("not their cover");
    });

    test("is proved only if both lemmas are", async () => {
      const [leaves, cover] = await lemmas({ engine: "proved" });
      const fast = (lemma) => altered(lemma, { engine: "fast" });
      const theorems = [rule(leaves, cover), rule(fast(leaves), cover), rule(leaves, fast(cover))];
      expect(theorems.map(engineOf)).toEqual(["proved", "fast", "fast"]);
    });
  });
});

describe("a problem", () => {
  const ONE_PIGEON = "pigeonhole:pigeons=1,holes=1";
  const model = () => true;

  async function posed(text, engine = "fast") {
    const run = startRun({ engine });
    const instance = await ProblemInstance.of(run, parseProblem(text));
    const { record } = await instance.openEncoding("cnf");
    return { run, instance, record };
  }

  test("takes a theorem of its own encoding only", async () => {
    const [{ instance, record }, other] = [await posed(TWO_PIGEONS), await posed(TWO_PIGEONS)];
    expect(factsOf(await instance.byEncoding(premise({ about: record }))).details.problem).toBe(instance.text);
    await expect(instance.byEncoding(premise({ about: other.record }))).rejects.toThrow("no encoding of");
  });

  test("is proved only if the theorem and the encoder both are", async () => {
    const engines = [];
    for (const encoder of ["proved", "fast"]) {
      const { instance, record } = await posed(TWO_PIGEONS, encoder);
      for (const engine of ["proved", "fast"])
        engines.push(engineOf(await instance.byEncoding(premise({ about: record }, engine))));
    }
    expect(engines).toEqual(["proved", "fast", "fast", "fast"]);
  });

  test("names a formula file only in place of the encoding that it equals", async () => {
    const { run, instance, record: cnf } = await posed(TWO_PIGEONS);
    const file = await open(run, "formula", await encoded(TWO_PIGEONS), "file.cnf");
    await instance.matchFormulaFile(file, undefined, CLAUSAL_ADVICE);
    const { record: opb } = await instance.openEncoding("opb");
    const theorems = await Promise.all(
      [cnf, opb].map((about) => instance.byEncoding(premise({ about, inputs: [about] }))),
    );
    expect(theorems.map(namesOf)).toEqual([["file.cnf"], [instance.text]]);
  });

  test("follows from no other conclusion than a model or a refutation", async () => {
    const { instance, record } = await posed(ONE_PIGEON);
    for (const facts of [{ conclusion: SAT }, { conclusion: { kind: "bounds", lower: "0", upper: "0" }, model }])
      await expect(instance.byEncoding(premise({ about: record, ...facts }))).rejects.toThrow(
        "needs a model or a refutation",
      );
  });

  test("follows from a witness alone by the fast engine, and of its own encoding", async () => {
    const { instance, record } = await posed(ONE_PIGEON, "proved");
    const about = { name: "no constraints" };
    const found = premise({ about, inputs: [about], conclusion: SAT, model }, "proved");
    const theorem = await instance.byWitnessAlone(found, record);
    expect([engineOf(theorem), ...namesOf(theorem)]).toEqual(["fast", instance.text]);
    await expect(instance.byWitnessAlone(found, about)).rejects.toThrow("no encoding of");
    await expect(instance.byWitnessAlone(altered(found, { conclusion: UNSAT }), record)).rejects.toThrow(
      "only a model",
    );
  });
});

describe("an exact value", () => {
  const PROBLEM = "equitable-coloring:graph=g.col";

  /** That a triangle needs three colors: a witness for 3, and refutations for 1 and 2. */
  async function triangle() {
    const run = startRun();
    const readGraph = async () => LoadedGraph.read(run, await open(run, "graph", TRIANGLE));
    const graphFile = await readGraph();
    const at = async (colors, conclusion, graph = graphFile) => {
      const about = await ProblemInstance.of(run, parseProblem(`${PROBLEM},colors=${colors}`), graph);
      return premise({ about, conclusion, inputs: [{ name: `${colors} colors` }] }, "proved");
    };
    const [witness, ...refutations] = [await at(3, SAT), await at(1, UNSAT), await at(2, UNSAT)];
    const conclude = (changes = {}) =>
      byExactValue({ problem: PROBLEM, value: 3, graphFile, witness, refutations, ...changes });
    return { at, readGraph, witness, refutations, conclude };
  }

  test("names the files of the premises that it needs, and of no other", async () => {
    const { at, refutations, conclude } = await triangle();
    const theorem = conclude({ refutations: [...refutations, await at(4, UNSAT)] });
    expect(factsOf(theorem).conclusion).toEqual({ kind: "bounds", lower: "3", upper: "3" });
    expect(namesOf(theorem)).toEqual(["3 colors", "1 colors", "2 colors"]);
  });

  test("needs a witness at the value, on the same graph", async () => {
    const { at, readGraph, conclude } = await triangle();
    for (const witness of [await at(4, SAT), await at(3, UNSAT), await at(3, SAT, await readGraph())])
      expect(() => conclude({ witness })).toThrow("needs sat of");
    expect(() => conclude({ witness: premise({ conclusion: SAT }) })).toThrow("needs sat of");
  });

  test("needs each refutation in its place", async () => {
    const { refutations, conclude } = await triangle();
    for (const each of refutations) expect(() => conclude({ refutations: [each, each] })).toThrow("needs unsat of");
    expect(() => conclude({ refutations: refutations.slice(0, 1) })).toThrow("no theorem");
  });

  test("is proved only if every premise is", async () => {
    const { witness, refutations, conclude } = await triangle();
    const fast = (theorem) => altered(theorem, { engine: "fast" });
    const changes = [{}, { witness: fast(witness) }, { refutations: [refutations[0], fast(refutations[1])] }];
    expect(changes.map((each) => engineOf(conclude(each)))).toEqual(["proved", "fast", "fast"]);
  });

  test.each([
    ["only the first", [{ leaves: 1, keyId: "a" }, undefined], { leaves: 1, keyId: "a" }],
    ["both, by one key", ["a", "a"].map((keyId) => ({ leaves: 1, keyId })), { leaves: 2, keyId: "a" }],
    ["both, by two keys", ["a", "b"].map((keyId) => ({ leaves: 1, keyId })), { leaves: 2, keyId: undefined }],
  ])("shows a journal behind %s", async (_which, journals, resumed) => {
    const { refutations, conclude } = await triangle();
    const byCubes = refutations.map((each, at) => altered(each, { details: { cubes: { resumed: journals[at] } } }));
    expect(factsOf(conclude({ refutations: byCubes })).details.cubes.resumed).toEqual(resumed);
  });
});
