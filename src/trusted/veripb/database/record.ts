// How a constraint lies in the store. The kernel's compiler reads this file too, so it holds only constants.

// A record is these words, its literals, and then its coefficients unless all are 1.
export const SIZE = 0;
export const FLAGS = 1;
export const ID = 2;
export const DEGREE = 3;
/** Words that the store keeps for its users: the next record in an id's bucket, and a copy in each propagator. */
export const NEXT_BY_ID = 4;
export const COPY_AMONG_ALL = 5;
export const COPY_AMONG_CORE = 6;
export const HEADER = 7;

export const WEIGHTED = 1;
export const CONTRADICTION = 2;
export const CORE = 4;
export const DELETED = 8;
/** Counts one `del spec` of a constraint that has more ids than such deletions. */
export const HALF_DELETED = 16;
/** A clause that `solx` added. */
export const EXCLUSION = 32;
/** Its numbers are all words. */
export const NARROW = 64;
/** The flags of a narrow record go on with the number of bits in its largest coefficient. */
export const BITS_SHIFT = 8;

/** The first record. A `ref` is a record's offset, so 0 can stand for none. */
export const FIRST = 1;
/** A number from 0 to this is its own word. */
export const LARGEST_WORD = (1 << 30) - 1;
