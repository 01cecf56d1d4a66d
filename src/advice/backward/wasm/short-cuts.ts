// A literal of the top level that rests on many clauses gets a unit lemma of its own, a short cut. Without one, every
// lemma that uses the literal would cite them all again.
//
// A short cut would be a goal of a later witness, and might fail where the clauses behind it hold. So they end at the
// first step that has a witness. RAT does no harm: it fails on such a literal either way.
import { negate, trail } from "../../../trusted/clausal/wasm/assignment";
import { loadLemma } from "../../../trusted/clausal/wasm/lemma";
import { externalOf } from "../../../trusted/clausal/wasm/variables";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { addClause, addStep, Clause } from "./clause";
import { offsetOf, reasonOf } from "./propagation";
import { activate, withdraw } from "./timeline";

const MOST_HINTS: u32 = 16;

/** For each literal on the trail, a bound on the hints that it takes. */
const hintCounts = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const shortCuts = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let haveEnded = false;

function countHints(falseLiteral: u32): u32 {
  const reason = changetype<Clause>(reasonOf(falseLiteral));
  let count: u32 = 1;
  for (let at = reason.literals; at < reason.end; at += 4) {
    const literal = load<u32>(at);
    if (literal !== negate(falseLiteral)) count += load<u32>(hintCounts.data + offsetOf(literal));
  }
  addWork(reason.size);
  return count;
}

function addShortCut(literal: u32): void {
  const external = memory.data(4, 4);
  store<i32>(external, externalOf(literal));
  loadLemma(external, external + 4);
  const clause = addClause();
  const step = addStep();
  step.isShortCut = true;
  activate(clause, step);
  shortCuts.push<Clause>(clause);
}

/** For the literals that have joined the top level since the last call. It overwrites the current lemma. */
export function addShortCuts(): void {
  while (!haveEnded && hintCounts.size < trail.size) {
    const falseLiteral = load<u32>(trail.data + hintCounts.size);
    const count = countHints(falseLiteral);
    hintCounts.push<u32>(count > MOST_HINTS ? 1 : count);
    if (count > MOST_HINTS) addShortCut(negate(falseLiteral));
  }
}

export function endShortCuts(): void {
  haveEnded = true;
  for (let at = shortCuts.data; at < shortCuts.end; at += 4) withdraw(load<Clause>(at));
  shortCuts.size = 0;
}
