// Rewrites a trimmed clausal proof as VeriPB 3.0. Lean's clausal checker takes no witnesses, but a PR or SR step is a
// case of the rule `red`, which the cutting-planes checker has.
import { type Clause, type Literal, making, splitStep, type Witness } from "../../trusted/clausal/rules.ts";
import { latin1 } from "../../trusted/text.ts";
import type { PieceSink } from "../trim.ts";

const HEADER = "pseudo-Boolean proof version 3.0\n";

function spell(literal: Literal): string {
  return literal < 0 ? `~x${-literal}` : `x${literal}`;
}

function constraintOf(clause: Clause): string {
  return `${clause.map((literal) => `1 ${spell(literal)} `).join("")}>= 1`;
}

/** A witness has both literals of each variable that it maps, while a substitution names the variable once. */
function substitutionOf(witness: Witness): string {
  return [...witness]
    .filter(([from, to]) => from > 0 && from !== to)
    .map(([from, to]) => `${spell(from)} -> ${typeof to === "boolean" ? Number(to) : spell(to)}`)
    .join(" ");
}

/** A `red` step drops its hints: each goal follows by unit propagation, which VeriPB does unasked. */
function lemmaOf(id: string, numbers: number[]): string {
  const end = numbers.indexOf(0);
  const { clause, witness } = splitStep(numbers.slice(0, end));
  const hints = numbers.slice(end + 1);
  // The trimmer gives every goal a group, and a lemma with no goals no hints. So other hints end in a conflict.
  const isRup = hints.length > 0 && hints.every((hint) => hint > 0);
  const step = isRup
    ? `rup ${constraintOf(clause)} : ~ ${hints.join(" ")};\n`
    : `red ${constraintOf(clause)} : ${substitutionOf(witness ?? making(clause[0]))};\n`;
  return clause.length > 0 ? step : `${step}output NONE;\nconclusion UNSAT : ${id};\nend pseudo-Boolean proof;\n`;
}

/** Ids stay as they are, since the trimmer and VeriPB both number the lemmas on from the formula. */
function stepOf(line: string): string {
  const [id, ...words] = line.split(" ").slice(0, -1);
  return words[0] === "d" ? `del id ${words.slice(1).join(" ")};\n` : lemmaOf(id, words.map(Number));
}

/**
 * A sink for the text that `trimClausal` writes, whose pieces are whole lines. It gives `write` a VeriPB refutation of
 * the same DIMACS file.
 *
 * @example
 * await trimClausal({ formula, certificate, onProof: asVeripb(keepingIn(pieces)) }, options);
 */
export function asVeripb(write: PieceSink): PieceSink {
  const encoder = new TextEncoder();
  let header = HEADER;
  return (bytes, run) => {
    const steps = latin1(bytes).split("\n").slice(0, -1).map(stepOf);
    write(encoder.encode(header + steps.join("")), run);
    header = "";
  };
}
