// A stored clause: a header, and then its literals.
import { isFormulaClause } from "./formula";
import { lemma } from "./lemma";
import { allocate, free } from "./memory";

export const CLAUSE_HEADER_SIZE: usize = 16;

/** A clause whose literals take more bytes than this has a word after them: see `searchStart`. */
export const LONG_CLAUSE_SIZE: u32 = 512;

/** Literals are distinct, and padded with the false literal 0 to a multiple of four, at least four. */
@unmanaged
export class Clause {
  id: u64;
  /** The next clause in the same bucket of the id table. Once the clause is deleted, watches.ts uses this field. */
  next: usize;
  /** The size of the literals in bytes, without the padding. */
  size: u32;

  @inline get literals(): usize {
    return changetype<usize>(this) + CLAUSE_HEADER_SIZE;
  }

  @inline get end(): usize {
    return this.literals + this.size;
  }

  /** Of a long clause: the address of the offset at which propagation last found a literal to watch. */
  @inline get searchStart(): usize {
    return this.literals + paddedSize(this.size);
  }
}

function paddedSize(literalsSize: usize): usize {
  return max((literalsSize + 15) & ~15, 16);
}

function blockSize(literalsSize: usize): usize {
  return CLAUSE_HEADER_SIZE + paddedSize(literalsSize) + (literalsSize > LONG_CLAUSE_SIZE ? 16 : 0);
}

/** A new clause with the literals of the current lemma. */
export function clauseFromLemma(id: u64): Clause {
  const size = paddedSize(lemma.size);
  const block = allocate(blockSize(lemma.size));
  const clause = changetype<Clause>(block);
  clause.id = id;
  clause.size = u32(lemma.size);
  const source = lemma.data;
  for (let offset: usize = 0; offset < size; offset += 16) {
    v128.store(block + offset, v128.load(source + offset), CLAUSE_HEADER_SIZE);
  }
  if (clause.size > LONG_CLAUSE_SIZE) store<u32>(clause.searchStart, 8);
  return clause;
}

export function freeClause(clause: Clause): void {
  const address = changetype<usize>(clause);
  const id = clause.id;
  if (!inline.always(isFormulaClause(id, address))) free(address, blockSize(clause.size));
}
