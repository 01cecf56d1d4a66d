import assert from "node:assert/strict";
import { liberalProof, someFormula, someRenaming } from "../../clausal/liberties.ts";
import { isSatisfiable } from "../../clausal/reference.ts";
import { dimacs } from "../../clausal/write.ts";
import { checkTwice } from "../../support/engines.ts";
import type { Random } from "../../support/random.ts";
import { assertSound, LIMITS } from "../common.ts";

const SPOILT = "spoilt by a deletion";

/** A refutation or a derivation, at times after the stages of a chain. Both engines must accept it. */
export async function honestProofs(random: Random) {
  const [first, rename] = [someFormula(random), someRenaming(random)];
  const textOf = (formula) => dimacs(formula.map(rename));
  const via = [];
  let last = first;
  let backward = random.chance(0.3);
  for (let stages = random.pick([0, 0, 0, 0, 1, 2]); stages > 0; stages--) {
    const stage = liberalProof(random, last, rename, true);
    if (!stage) return SPOILT;
    last = stage.output;
    backward &&= stage.holdsBackward;
    via.push({ certificate: stage.certificate, outputFormula: textOf(last) });
  }
  const derives = isSatisfiable(last) || (random.chance(0.1) && last.every(({ length }) => length > 0));
  const proof = liberalProof(random, last, rename, derives);
  if (!proof || !(derives || proof.refutes)) return SPOILT;
  const { format, certificate, output } = proof;
  const verdict = await checkTwice({
    formula: textOf(first),
    ...(via.length > 0 && { via }),
    certificate,
    format,
    ...(derives && { outputFormula: textOf(output), expect: "transformation" }),
    backward: backward && proof.holdsBackward,
    limits: LIMITS,
  });
  assert.equal(verdict.error, undefined);
  assertSound(verdict, ({ kind }) => !isSatisfiable(first) || (kind === "transformation" && isSatisfiable(output)));
  return format;
}
