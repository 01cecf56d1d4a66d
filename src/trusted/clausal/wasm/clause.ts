// A stored clause: a header, and then its literals.
import { lemma } from "./lemma";
import { allocate, free } from "./memory";

export const CLAUSE_HEADER_SIZE: usize = 16;

/** Literals are distinct, and padded with the false literal 0 to a multiple of four, at least four. */
@unmanaged
export class Clause {
  id: u64;
  /** The next clause in the same bucket of the id table. */
  next: usize;
  /** The size of the literals in bytes, without the padding. */
  size: u32;

  @inline get literals(): usize {
    return changetype<usize>(this) + CLAUSE_HEADER_SIZE;
  }

  @inline get end(): usize {
    return this.literals + this.size;
  }

  holds(literal: u32): bool {
    for (let at = this.literals; at < this.end; at += 4) {
      if (load<u32>(at) === literal) return true;
    }
    return false;
  }
}

function blockSize(literalsSize: usize): usize {
  return CLAUSE_HEADER_SIZE + max((literalsSize + 15) & ~15, 16);
}

/** A new clause with the literals of the current lemma. */
export function clauseFromLemma(id: u64): Clause {
  const size = blockSize(lemma.size);
  const block = allocate(size);
  const clause = changetype<Clause>(block);
  clause.id = id;
  clause.size = u32(lemma.size);
  const source = lemma.data;
  for (let offset: usize = 0; offset < size - CLAUSE_HEADER_SIZE; offset += 16) {
    v128.store(block + offset, v128.load(source + offset), CLAUSE_HEADER_SIZE);
  }
  return clause;
}

export function freeClause(clause: Clause): void {
  free(changetype<usize>(clause), blockSize(clause.size));
}
