import { Budget } from "../../src/trusted/budget.ts";
import { Input } from "../../src/trusted/input/input.ts";
import { runAtOnce } from "../../src/trusted/pausable.ts";
import { readGraph } from "../../src/trusted/problems/graph-reader.ts";
import { Problem } from "../../src/trusted/problems/problem.ts";
import { parseProblem } from "../../src/trusted/problems/spec.ts";
import { Run } from "../../src/trusted/run.ts";

export const budget = (limits = {}) => new Budget({ limits });
export const problemOf = (text, graph?) => new Problem(parseProblem(text), graph);
export const textOf = (problem, format) => Buffer.concat([...problem.encode(format, budget())]).toString();
export const witnessOf = (problem, model) => runAtOnce(problem.witness(model, budget()));
export const range = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

export async function graphOf(data, run = new Run({})) {
  return readGraph(await Input.open(run.add("graph", { name: "g.col", data })), run);
}

/** Reads either format back as `sum of weight * literal >= bound`, with weights above 0. */
export function readBack(text) {
  const [header, ...lines] = text.trimEnd().split("\n");
  const [variables, declared] = header.match(/\d+/g).map(Number);
  const constraints = lines.flatMap((line) => {
    if (header.startsWith("p")) {
      const literals = line.split(" ").slice(0, -1);
      return [{ terms: literals.map((literal) => [1, Number(literal)]), bound: 1 }];
    }
    const terms = [...line.matchAll(/([+-]\d+) (~?)x(\d+)/g)].map(([, w, not, v]) => [Number(w), not ? -v : +v]);
    const [, relation, bound] = line.match(/(>?=) (-?\d+) ;$/);
    return (relation === "=" ? [1, -1] : [1]).map((sign) => ({
      terms: terms.map(([weight, literal]) => [Math.abs(weight), literal * Math.sign(sign * weight)]),
      bound: terms.reduce((sum, [weight]) => sum - Math.min(0, sign * weight), sign * bound),
    }));
  });
  return { variables, declared, lines, constraints };
}

/** A complete search, with propagation. Its model is partial: it stops once every constraint holds. */
export function solve(constraints, given = []) {
  const values = given.slice();
  let branch = Infinity;
  for (let changed = true; changed; ) {
    [changed, branch] = [false, Infinity];
    for (const { terms, bound } of constraints) {
      let [held, open] = [0, 0];
      for (const [weight, literal] of terms) {
        const value = values[Math.abs(literal)];
        if (value === undefined) open += weight;
        else if (value === literal > 0) held += weight;
      }
      if (held >= bound) continue;
      if (held + open < bound) return undefined;
      for (const [weight, literal] of terms) {
        if (values[Math.abs(literal)] !== undefined) continue;
        if (held + open - weight < bound) [values[Math.abs(literal)], changed] = [literal > 0, true];
        else branch = Math.min(branch, Math.abs(literal));
      }
    }
  }
  if (branch === Infinity) return values;
  values[branch] = true;
  const model = solve(constraints, values);
  values[branch] = false;
  return model ?? solve(constraints, values);
}
