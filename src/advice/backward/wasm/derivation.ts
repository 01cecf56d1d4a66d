// What derives each needed lemma. All threads start from one copy of the memory, so an address means the same in each,
// and derivations and uses pass between them as they are.
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";
import { allocateTight, Clause, clauseAt, stepOf } from "./clause";
import { GROUP, grouped, leading } from "./hints";
import { newUses, noteUse } from "./needed";

const DERIVATION_HEADER_SIZE: usize = 12;

@unmanaged
export class Derivation {
  lemma: u32;
  /** 0 if the lemma follows by propagation alone. */
  pivot: u32;
  hintsSize: usize;

  @inline get hints(): usize {
    return changetype<usize>(this) + DERIVATION_HEADER_SIZE;
  }

  @inline get end(): usize {
    return this.hints + this.hintsSize;
  }
}

/** Those that this thread has found since the host last took them. */
const found = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const inbox = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let lemmasDerived: u32 = 0;
let witnessIsUsed = false;

function append(hints: Vector, lemma: u32): void {
  found.reserve(hints.size);
  memory.copy(found.end, hints.data, hints.size);
  found.size += hints.size;
  for (let at = hints.data; at < hints.end; at += 4) {
    const hint = load<usize>(at);
    if (hint & GROUP || !inline.always(noteUse(changetype<Clause>(hint), lemma))) continue;
    newUses.push<u64>((u64(lemma) << 32) | u64(hint));
  }
}

/** Keeps the current hints, and marks their clauses as needed. Call it at the top level. */
export function recordDerivation(lemma: u32, pivot: u32): void {
  found.push<u32>(lemma);
  found.push<u32>(pivot);
  found.push<usize>(leading.size + grouped.size);
  append(leading, lemma);
  append(grouped, lemma);
}

export function foundAddress(): usize {
  return found.data;
}

export function foundSize(): usize {
  return found.size;
}

export function clearFound(): void {
  found.size = 0;
}

export function newUsesAddress(): usize {
  return newUses.data;
}

/** Their size. They stay in place until the next lemma. */
export function takeNewUses(): usize {
  const size = newUses.size;
  newUses.size = 0;
  return size;
}

/** Where the host may write `size` bytes of another thread's uses. */
export function supplyUses(size: usize): usize {
  inbox.size = 0;
  inbox.reserve(size);
  inbox.size = size;
  return inbox.data;
}

export function adoptUses(): void {
  for (let at = inbox.data; at < inbox.end; at += 8) noteUse(load<Clause>(at), load<u32>(at, 4));
}

/** Where the host may write `size` bytes of derivations, to be kept. */
export function supplyDerivations(size: usize): usize {
  return allocateTight(size);
}

export function adoptDerivations(at: usize, size: usize): void {
  for (const end = at + size; at < end; at = changetype<Derivation>(at).end) {
    const derivation = changetype<Derivation>(at);
    const step = stepOf(clauseAt(derivation.lemma));
    step.derivation = at;
    lemmasDerived++;
    if (derivation.pivot && step.witness < step.hints) witnessIsUsed = true;
  }
}

export function neededLemmas(): u32 {
  return lemmasDerived;
}

/** Whether a needed lemma takes more than RAT. */
export function usesWitness(): bool {
  return witnessIsUsed;
}
