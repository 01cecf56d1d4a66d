// Rewrites a clausal refutation as VeriPB 3.0. Lean's clausal checker takes no witnesses, but a PR or SR step is a case
// of the rule `red`, which the cutting-planes checker has.
import { TRUE } from "../clausal/hinted-proof.ts";
import type { NeededSteps } from "../clausal/needed-steps.ts";
import { ITEMS_PER_LIST, slices } from "../layout.ts";

function* lines(steps: NeededSteps): Iterable<string> {
  const { proof } = steps;
  const spell = (literal: number): string => `${literal & 1 ? "~" : ""}x${proof.variables[literal >> 1]}`;
  // A substitution names a variable, and only a literal that is made true can be a negated one.
  const substitution = ([from, to]: [number, number]): string =>
    to === TRUE ? `${spell(from & ~1)} -> ${1 - (from & 1)}` : `${spell(from)} -> ${spell(to)}`;
  const numbers = new Int32Array(proof.size).map((_, id) => id + 1);
  const cite = (ids: Iterable<number>): string => Array.from(ids, (id) => numbers[id]).join(" ");
  let count = proof.formula.clauses;

  yield "pseudo-Boolean proof version 3.0\n";
  for (const unused of slices(steps.core(false), ITEMS_PER_LIST)) yield `del id ${cite(unused)};\n`;
  for (const { id, literals, hints, rule, expired } of steps.lemmas()) {
    const constraint = `${Array.from(literals, (literal) => `1 ${spell(literal)} `).join("")}>= 1`;
    // A `red` step drops its hints: each goal follows by unit propagation, which VeriPB does unasked.
    if (rule === "rup") yield `rup ${constraint} : ~ ${cite(hints)};\n`;
    else yield `red ${constraint} : ${proof.witnessOf(id).map(substitution).join(" ")};\n`;
    numbers[id] = ++count;
    if (literals.length > 0 && expired.length > 0) yield `del id ${cite(expired)};\n`;
  }
  yield `output NONE;\nconclusion UNSAT : ${count};\nend pseudo-Boolean proof;\n`;
}

/** In pieces. It refutes the same DIMACS file. */
export function* asVeripb(steps: NeededSteps): Iterable<string> {
  for (const some of slices(lines(steps), ITEMS_PER_LIST)) yield some.join("");
}
