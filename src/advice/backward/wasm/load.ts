// Stores the formula and the steps of a proof, in any clausal format, up to the refutation.

import { batch, Step } from "../../../trusted/clausal/wasm/batch";
import { names, renumber, setName } from "../../../trusted/clausal/wasm/clause-names";
import { fail, warn } from "../../../trusted/clausal/wasm/host";
import { equalsLemma, lemma, lemmaIsTautology, loadLemma, pivot } from "../../../trusted/clausal/wasm/lemma";
import { hashOf, literalSets } from "../../../trusted/clausal/wasm/literal-sets";
import { loadStepLemma } from "../../../trusted/clausal/wasm/step-lemma";
import { addWork, reportWork } from "../../../trusted/clausal/wasm/work";
import {
  FAULT_FOREIGN_ORIGINAL,
  GRAMMAR_DRAT,
  GRAMMAR_FRAT,
  GRAMMAR_GRIT,
  GRAMMAR_LRAT,
  STEP_CLAUSE,
  STEP_DELETION,
  STEP_LEMMA,
  STEP_ORIGINAL,
  STEP_RENUMBERING,
  WARNING_DELETED_ABSENT,
} from "../../../trusted/clausal/wasm-codes";
import { AT_THE_END, addClause, addStep, allocateTight, Clause, clauseCount, formulaSize, LemmaStep } from "./clause";
import { GROUP } from "./hints";
import { fitPropagation } from "./propagation";
import { addShortCuts, endShortCuts } from "./short-cuts";
import { activate, deactivate, searches, setSearches } from "./timeline";

/** Mostly cache misses, in the index and the lists of watches. */
const WORK_PER_STEP = 200;

let grammar = GRAMMAR_DRAT;
let cursor: usize = 0;
/** The number of the first clause of an output formula, or 0. */
let firstOutputClause: u32 = 0;
/** A clause that is false at the top level, or 0. Later steps are only counted. */
let conflict: usize = 0;
let emptyClauseSeen = false;
let additions: u64 = 0;

export function beginLoading(proofGrammar: i32): void {
  grammar = proofGrammar;
  setSearches(grammar === GRAMMAR_DRAT || grammar === GRAMMAR_FRAT);
}

/** From here on, clauses are those of an output formula: lemmas that are needed, and may use no witness. */
export function beginOutput(): void {
  firstOutputClause = clauseCount() + 1;
}

export function isOutputClause(number: u32): bool {
  return firstOutputClause !== 0 && number >= firstOutputClause;
}

/** Where the host may write `size` bytes of steps. */
export function supplyBatch(size: usize): usize {
  batch.size = 0;
  batch.reserve(size);
  batch.size = size;
  cursor = 0;
  return batch.data;
}

/** The offset in the batch of the step that failed. */
export function loadedSize(): usize {
  return cursor;
}

export function additionsSeen(): f64 {
  return f64(additions);
}

export function hasSeenEmptyClause(): bool {
  return emptyClauseSeen;
}

export function isRefuted(): bool {
  return conflict !== 0;
}

function findLemmaLink(): usize {
  for (let link = literalSets.find(hashOf(lemma.data, lemma.end)); link; link = literalSets.findNext(link)) {
    const clause = changetype<Clause>(literalSets.valueAt(link));
    if (equalsLemma(clause.literals, clause.end)) return link;
  }
  return 0;
}

function index(clause: Clause): void {
  literalSets.add(hashOf(clause.literals, clause.end), changetype<usize>(clause));
}

function takeFormulaClause(step: Step): void {
  loadLemma(step.literals, step.literalsEnd);
  fitPropagation();
  const clause = addClause();
  if (grammar === GRAMMAR_LRAT) setName(clause.number, changetype<usize>(clause));
  if (conflict || (searches && lemmaIsTautology())) return;
  if (grammar !== GRAMMAR_LRAT) index(clause);
  conflict = activate(clause, null);
}

/** Keeps the step's witness, which starts at `witness` if there is one, and those of its hints that name a clause. */
function keepWitnessAndHints(kept: LemmaStep, clause: Clause, step: Step, witness: usize): void {
  const witnessSize = witness ? step.literalsEnd - witness : 0;
  if (!witnessSize && !step.hintCount) return;
  kept.witness = allocateTight(witnessSize + (step.hintCount << 2));
  memory.copy(kept.witness, witness, witnessSize);
  kept.hints = kept.witness + witnessSize;
  let out = kept.hints;
  for (let hint = step.hints; hint < step.end; hint += 8) {
    const id = load<i64>(hint);
    let address = names.get(abs(id));
    if (id < 0) address = (address || (-id === i64(step.id) ? changetype<usize>(clause) : 0)) | GROUP;
    store<usize>(out, address);
    if (address) out += 4;
  }
  kept.hintsEnd = out;
  addWork(u64(step.hintCount) * 10);
}

/** Stores the current lemma. */
function addLemma(step: Step, witness: usize, mayUseWitness: bool): Clause {
  fitPropagation();
  const clause = addClause();
  const kept = addStep();
  kept.place = step.place;
  kept.pivot = mayUseWitness && lemma.size ? pivot() : 0;
  keepWitnessAndHints(kept, clause, step, witness);
  conflict = activate(clause, kept);
  return clause;
}

function takeLemma(step: Step): void {
  addShortCuts();
  const witness = loadStepLemma(step);
  if (witness) endShortCuts();
  const address = lemmaIsTautology() ? 0 : changetype<usize>(addLemma(step, witness, grammar !== GRAMMAR_GRIT));
  if (grammar !== GRAMMAR_DRAT) setName(step.id, address);
  else if (address) index(changetype<Clause>(address));
}

/** GRIT may name a clause any number of times. In FRAT a second copy is a lemma. */
function takeOriginal(step: Step): void {
  loadLemma(step.literals, step.literalsEnd);
  const link = findLemmaLink();
  if (link) setName(step.id, literalSets.valueAt(link));
  else if (grammar === GRAMMAR_GRIT) fail(FAULT_FOREIGN_ORIGINAL, 0, 0);
  else if (!lemmaIsTautology()) setName(step.id, changetype<usize>(addLemma(step, 0, false)));
  if (link && grammar === GRAMMAR_FRAT) literalSets.removeAt(link);
}

function takeDeletion(step: Step): void {
  for (let hint = step.hints; hint < step.end; hint += 8) names.take(load<u64>(hint));
  if (!searches) return;
  loadLemma(step.literals, step.literalsEnd);
  const link = grammar === GRAMMAR_DRAT ? findLemmaLink() : 0;
  const address = link ? literalSets.valueAt(link) : grammar === GRAMMAR_FRAT ? names.take(step.id) : 0;
  if (!address && !lemmaIsTautology()) warn(WARNING_DELETED_ABSENT, f64(step.id));
  if (address && deactivate(changetype<Clause>(address)) && link) literalSets.removeAt(link);
}

function takeOutputClause(step: Step): void {
  addShortCuts();
  loadLemma(step.literals, step.literalsEnd);
  if (!lemmaIsTautology()) addLemma(step, 0, false).lastUse = AT_THE_END;
}

function takeStep(step: Step): void {
  const kind = step.kind;
  if (kind === STEP_CLAUSE && !firstOutputClause) takeFormulaClause(step);
  else if (conflict) return;
  else if (kind === STEP_CLAUSE) takeOutputClause(step);
  else if (kind === STEP_LEMMA) takeLemma(step);
  else if (kind === STEP_ORIGINAL) takeOriginal(step);
  else if (kind === STEP_DELETION) takeDeletion(step);
  else if (kind === STEP_RENUMBERING) renumber(step);
}

/** Goes on from where it stopped in the batch, up to the empty clause. */
export function loadSteps(): void {
  while (cursor < batch.size && !emptyClauseSeen) {
    const step = changetype<Step>(batch.data + cursor);
    takeStep(step);
    addWork(WORK_PER_STEP);
    if (step.kind === STEP_LEMMA || step.kind === STEP_ORIGINAL) {
      additions++;
      emptyClauseSeen = step.literalCount === 0;
    }
    cursor = step.end - batch.data;
  }
  reportWork();
}

/** Once `isRefuted`: ends the proof with an empty clause that is needed, and has the false clause as its hint. */
export function addRefutation(): void {
  let empty = changetype<Clause>(conflict);
  if (empty.size > 0 || empty.number <= formulaSize()) {
    loadLemma(0, 0);
    empty = addClause();
    const step = addStep();
    step.witness = allocateTight(4);
    step.hints = step.witness;
    step.hintsEnd = step.hints + 4;
    store<usize>(step.hints, conflict);
    activate(empty, step);
  }
  empty.lastUse = AT_THE_END;
}
