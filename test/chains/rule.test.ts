// `byStage`, given premises that no honest caller would give it.
import { expect, test } from "vitest";
import { byStage } from "../../src/trusted/composition/chain.ts";
import { factsOf } from "../../src/trusted/theorem.ts";
import { engineOf, namesOf, premise, UNSAT } from "../trusted/support.ts";

const record = (role: string, name: string, more = {}) => ({ role, name, format: "opb", sha256: "b", ...more });
const transformation = (guarantee: string) => ({ kind: "transformation", guarantee });
const bounds = (lower: string, upper: string) => ({ kind: "bounds", lower, upper });
const FIRST = record("formula", "first", { sha256: "a" });

/** Each key changes one part of an honest use of the rule. */
function joined({ stage = {}, output = {}, file = {}, formula = {}, rest = {}, after = [], engines = [] } = {}) {
  const inputs = [FIRST, record("certificate", "stage"), record("output-formula", "one reading", output)];
  const about = record("formula", "another reading", formula);
  return byStage(
    premise({ about: FIRST, inputs, conclusion: transformation("derivable"), ...stage }, engines[0]),
    record("output-formula", "file", file),
    premise({ about, inputs: [about, record("certificate", "last"), ...after], ...rest }, engines[1]),
  );
}

test("the result is about the first formula, names the file for both readings, and has the details but no model", () => {
  const details = { cubes: { count: 2, resumed: { leaves: 1 } } };
  const theorem = joined({ rest: { details, model: () => true } });
  expect(namesOf(theorem)).toEqual(["first", "stage", "file", "last"]);
  expect(factsOf(theorem).about).toBe(FIRST);
  expect([factsOf(theorem).details, factsOf(theorem).model]).toEqual([details, undefined]);
});

test.each([
  ["proved", "proved", "proved"],
  ["fast", "proved", "fast"],
  ["proved", "fast", "fast"],
])("a %s stage and a %s proof are %s", (first, second, both) => {
  expect(engineOf(joined({ engines: [first, second] }))).toBe(both);
});

const UNREAD = { sha256: undefined };

test.each([
  ["a stage about something else", { stage: { about: {} } }, "one whole formula"],
  ["a proof about something else", { rest: { about: {} } }, "one whole formula"],
  ["a lemma about cubes", { rest: { lemma: "leaf" } }, "one whole formula"],
  ["a stage with no output formula", { output: { role: "certificate" } }, "no output formula"],
  ["a file in another role", { file: { role: "formula" } }, "no whole output formula"],
  ["files that were not read to their end", { file: UNREAD, output: UNREAD, formula: UNREAD }, "no whole output"],
  ["a stage that ends in other bytes", { output: { sha256: "c" } }, "does not go through"],
  ["a proof about other bytes", { formula: { sha256: "c" } }, "does not go through"],
  ["a file that is neither", { file: { sha256: "c" } }, "does not go through"],
  ["the same bytes in another format", { formula: { format: "wcnf" } }, "two formats"],
  ["a stage that is a model", { stage: { conclusion: { kind: "sat" } } }, "must derive its output formula"],
  ["a transformation into no file", { rest: { conclusion: transformation("derivable") } }, "names no such formula"],
])("it refuses %s", (_what, changes, message) => {
  expect(() => joined(changes)).toThrow(message);
});

const STAGES = [UNSAT, ...["derivable", "equisatisfiable", "equioptimal", "equienumerable", "new"].map(transformation)];
const [NO, UNSUPPORTED] = ["forfeited-claim", "unsupported"];
const SAT = { kind: "sat" };
const always = (result) => STAGES.map(() => result);
const onlyEquioptimal = (result) => [NO, NO, NO, result, NO, NO];
const [DERIVABLE, EQUISATISFIABLE, EQUIOPTIMAL] = STAGES.slice(1);

test.each([
  [UNSAT, always(UNSAT)],
  [{ ...SAT, value: "3" }, [NO, NO, SAT, SAT, SAT, NO]],
  [bounds("INF", "INF"), always(bounds("INF", "INF"))],
  [bounds("1", "2"), onlyEquioptimal(bounds("1", "2"))],
  [bounds("1", "INF"), onlyEquioptimal(UNSUPPORTED)],
  [bounds("-INF", "1"), onlyEquioptimal(UNSUPPORTED)],
  [{ kind: "enumeration", count: "2", complete: true }, always(UNSUPPORTED)],
  [{ kind: "shard", index: 1, count: 2 }, always(UNSUPPORTED)],
  [DERIVABLE, always(DERIVABLE)],
  [EQUIOPTIMAL, [DERIVABLE, DERIVABLE, EQUISATISFIABLE, EQUIOPTIMAL, EQUISATISFIABLE, DERIVABLE]],
  [STAGES[4], [DERIVABLE, DERIVABLE, EQUISATISFIABLE, EQUISATISFIABLE, EQUISATISFIABLE, DERIVABLE]],
])("what each kind of stage makes of %j", (conclusion, results) => {
  const after = [record("output-formula", "result")];
  const resultOf = (stage) => {
    try {
      return factsOf(joined({ stage: { conclusion: stage }, rest: { conclusion }, after })).conclusion;
    } catch (error) {
      return error.detail.code;
    }
  };
  expect(STAGES.map(resultOf)).toEqual(results);
});
