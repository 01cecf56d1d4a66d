import { onTestFinished } from "vitest";
import { Input } from "../../src/trusted/input/input.ts";
import { Run } from "../../src/trusted/run.ts";
import { byReportedResults, factsOf } from "../../src/trusted/theorem.ts";

export const UNSAT = { kind: "unsat" };

/** A run that ends with the test. */
export function startRun(options = {}): Run {
  const run = new Run(options);
  onTestFinished(() => run.close());
  return run;
}

export const open = (run: Run, role, data, name = role) => Input.open(run.add(role, { name, data }));

/** A premise that no checker has proved. */
export const premise = (facts = {}, engine = "fast") =>
  byReportedResults(engine, { about: {}, conclusion: UNSAT, inputs: [], ...facts });

/** The same theorem but for some of its facts, of which the engine may be one. */
export function altered(theorem, changes) {
  const { engine, ...facts } = { ...factsOf(theorem), ...changes };
  return byReportedResults(engine, facts);
}

export const engineOf = (theorem) => factsOf(theorem).engine;
export const namesOf = (theorem) => factsOf(theorem).inputs.map(({ name }) => name);
