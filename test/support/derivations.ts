import { randomProof, symmetricFormula } from "../clausal/generate.ts";
import { apply, numbered, replayDrat } from "../clausal/reference.ts";
import { dimacs, drat, lrat, withoutHints } from "../clausal/write.ts";
import { Random } from "./random.ts";

/** A stage with PR and SR steps. Its output is most of what is live at its end, the newest clauses first. */
export function randomDerivation(seed: number) {
  const random = new Random(seed);
  const clauses = symmetricFormula(random);
  const proof = randomProof(random, clauses, { rat: true, witnesses: true, cheating: 0 });
  const steps = proof.filter(({ clause }) => clause?.length !== 0);
  const database = numbered(clauses);
  for (const step of steps) apply(database, step);
  const output = [...database].flatMap(([id, clause]) => (id <= clauses.length || random.chance(0.8) ? [clause] : []));
  output.reverse();
  // Without hints a deleted unit is kept, and a later lemma may contradict it.
  const isHinted = seed % 2 === 0 || typeof replayDrat(clauses, withoutHints(clauses, steps)) === "number";
  const certificate = isHinted ? { name: "a.lsr", data: lrat(steps) } : { name: "a.dsr", data: drat(clauses, steps) };
  return { clauses, output, stage: { certificate, outputFormula: dimacs(output) } };
}
