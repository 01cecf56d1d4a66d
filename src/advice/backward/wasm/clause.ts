// The formula's clauses and the proof's lemmas, numbered in one sequence from 1. None is ever freed.
import { lemma } from "../../../trusted/clausal/wasm/lemma";
import { allocate } from "../../../trusted/clausal/wasm/memory";
import { VECTOR_SIZE, Vector } from "../../../trusted/clausal/wasm/vector";

export const HEADER_SIZE: usize = 16;
const SLAB_SIZE: usize = 1 << 18;

// A clause's state. A spare clause is live, and no lemma has been found to need it.
export const INACTIVE: u32 = 0;
export const SPARE: u32 = 1;
export const CORE: u32 = 2;
export const STATE_BITS: u32 = 3;

/** As a last use: the conclusion itself needs the clause. */
export const AT_THE_END: u32 = 0x7fffffff;

@unmanaged
export class Clause {
  number: u32;
  /** The number of the last lemma that needs it, or 0. */
  lastUse: u32;
  /** Of a long clause, where propagation last found a literal to watch. The writer keeps the clause's new id here. */
  searchStart: u32;
  /** The size of the literals in bytes, plus the state. */
  sizeAndState: u32;

  @inline get size(): u32 {
    return this.sizeAndState & ~STATE_BITS;
  }

  @inline get state(): u32 {
    return this.sizeAndState & STATE_BITS;
  }

  @inline set state(state: u32) {
    this.sizeAndState = this.size | state;
  }

  @inline get literals(): usize {
    return changetype<usize>(this) + HEADER_SIZE;
  }

  @inline get end(): usize {
    return this.literals + this.size;
  }
}

/** What a lemma has besides its clause. */
@unmanaged
export class LemmaStep {
  place: u64;
  /** The size of the top level before it. */
  topLevelBefore: usize;
  /** Of a unit that was true already: the reason that it took over from. */
  displacedReason: usize;
  /** Its first literal, or 0 if it must follow by propagation alone. */
  pivot: u32;
  /** Its witness in DIMACS literals, and right after that the hints that the proof gives, up to `hintsEnd`. */
  witness: usize;
  hints: usize;
  hintsEnd: usize;
  /** The address of what derives it (see derivation.ts), or 0. */
  derivation: usize;
  /** Whether it is none of the proof's own: see short-cuts.ts. */
  isShortCut: bool;
}

const STEP_SIZE: usize = 40;
const clauses = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
const steps = changetype<Vector>(memory.data(VECTOR_SIZE, 16));
let slab: usize = 0;
let slabEnd: usize = 0;

/** A block that is never freed, with no padding around it. `size` is a multiple of four. */
export function allocateTight(size: usize): usize {
  if (size > SLAB_SIZE >> 3) return allocate(size);
  if (slabEnd - slab < size) {
    slab = allocate(SLAB_SIZE);
    slabEnd = slab + SLAB_SIZE;
  }
  slab += size;
  return slab - size;
}

export function clauseCount(): u32 {
  return u32(clauses.size >> 2);
}

export function formulaSize(): u32 {
  return clauseCount() - u32(steps.size / STEP_SIZE);
}

export function clauseAt(number: u32): Clause {
  return load<Clause>(clauses.data + ((number - 1) << 2));
}

/** Valid until the next step is added. */
export function stepOf(clause: Clause): LemmaStep {
  return changetype<LemmaStep>(steps.end - (clauseCount() - clause.number + 1) * STEP_SIZE);
}

export function isShortCut(clause: Clause): bool {
  return clause.size === 4 && clause.number > formulaSize() && stepOf(clause).isShortCut;
}

/** Stores the current lemma. */
export function addClause(): Clause {
  // Past the two watched literals, propagation reads four at a time. The lemma ends in false literals to pad with.
  const padded = ((lemma.size + 7) & ~15) + 8;
  const clause = changetype<Clause>(allocateTight(HEADER_SIZE + padded));
  clauses.push<Clause>(clause);
  clause.number = clauseCount();
  clause.lastUse = 0;
  clause.searchStart = 8;
  clause.sizeAndState = u32(lemma.size) | INACTIVE;
  for (let offset: usize = 0; offset < padded; offset += 8) {
    store<u64>(clause.literals + offset, load<u64>(lemma.data + offset));
  }
  return clause;
}

/** Makes the last clause a lemma. Its fields start as 0. */
export function addStep(): LemmaStep {
  steps.extendTo(steps.size + STEP_SIZE);
  return changetype<LemmaStep>(steps.end - STEP_SIZE);
}
