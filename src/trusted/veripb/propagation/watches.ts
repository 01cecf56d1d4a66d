// Watched literals, which find the constraints that `propagate` of plain/propagation.ts would act on, without visiting
// the others.
import { type Literal, opposite } from "../algebra/inequality.ts";
import { add, type Integer, negative, subtract } from "../algebra/integer.ts";
import { Lists } from "../database/lists.ts";
import type { Store } from "../database/store.ts";
import type { MemoryAccount } from "../memory-account.ts";
import type { Assignment } from "./assignment.ts";

// Watched constraints are copied, so that their terms can be put in any order. Each copy starts with these words.
/** The stored constraint; 0 once it is deleted. */
const SOURCE = 0;
/** For a sum, the negative of its size. */
const SIZE = 1;
/** Where a search for literals to watch goes on. */
const CURSOR = 2;
/** A clause goes on with its literals; it watches the first two. */
const LITERALS = 3;
// A sum, which is any other constraint, goes on with these, and then its terms, largest first, in two words each.
/** The epoch, a stretch in which no literal is unassigned, for which the cursor, the slack and `FORCED` are valid. */
const EPOCH = 3;
/** The literals of the terms before this one have been forced already, or had a value. */
const FORCED = 4;
/** Its index in `slacks`. */
const SLOT = 5;
const TERMS = 6;
// A term's first word is its literal, shifted left by two, and these flags: the literal is watched; its coefficient is
// counted in the slack. The second is the coefficient's word from the store.
const WATCHED = 1;
const COUNTED = 2;

/** The indexes of a record's terms, or `undefined` if they are in order as they stand. */
function byFallingCoefficient(store: Store, ref: number): number[] | undefined {
  if (!store.isWeighted(ref)) return undefined;
  const { coefficients } = store.read(ref);
  const compare = (a: number, b: number): number =>
    coefficients[a] > coefficients[b] ? -1 : coefficients[a] < coefficients[b] ? 1 : 0;
  return coefficients.map((_, index) => index).sort(compare);
}

/**
 * A constraint watches literals that are not false, and so many of them that it could lose any one and still reach its
 * degree. So it cannot propagate until one of them becomes false. A constraint that has too few such literals is
 * *tight*: it propagates, and keeps its false watches, which are enough again once the assignment is undone.
 */
export class Watches {
  /**
   * True during a query, whose literals are all undone together. False at the root, where `onTight` gets each tight
   * copy.
   */
  assuming = false;
  #copies = new Int32Array(0);
  #top = 1;
  /**
   * For each literal, its watches, as pairs. For a clause: its copy, and another of its literals. For a sum: its copy,
   * and the bitwise complement of the watched term's place.
   */
  readonly #lists: Lists;
  /**
   * For each sum, its counted coefficients less its degree. Once all its terms are seen, this is at least its slack.
   */
  readonly #slacks: Integer[] = [];
  #epoch = 1;
  #work = 0;
  readonly #store: Store;
  readonly #memory: MemoryAccount;
  readonly #assignment: Assignment;
  readonly #onTight: (copy: number) => void;

  constructor(store: Store, memory: MemoryAccount, assignment: Assignment, onTight: (copy: number) => void) {
    this.#store = store;
    this.#memory = memory;
    this.#assignment = assignment;
    this.#onTight = onTight;
    this.#lists = new Lists(memory);
  }

  fit(variables: number): void {
    this.#lists.fit(2 * variables + 2);
  }

  /** Call whenever literals are unassigned: what sums have counted no longer holds. */
  beginEpoch(): void {
    if (++this.#epoch < 2 ** 30) return;
    const copies = this.#copies;
    for (let copy = 1, size = 0; copy < this.#top; copy += size > 0 ? LITERALS + size : TERMS - 2 * size) {
      size = copies[copy + SIZE];
      if (size <= 0) copies[copy + EPOCH] = 0;
    }
    this.#epoch = 1;
  }

  /** Copies a constraint of positive degree, and returns the copy. It watches nothing until it is examined. */
  copy(ref: number): number {
    const store = this.#store;
    const size = store.size(ref);
    const degree = store.degree(ref);
    const copy = this.#top;
    this.#copies = this.#memory.fit(this.#copies, copy + TERMS + 2 * size);
    this.#copies[copy + SOURCE] = ref;
    let isClause = size >= 2;
    for (let index = 0; isClause && index < size; index++) isClause = store.coefficient(ref, index) >= degree;
    if (isClause) this.#copyClause(ref, copy, size);
    else this.#copySum(ref, copy, size);
    this.#memory.budget.spend(200 + 50 * size);
    return copy;
  }

  forget(copy: number): void {
    this.#copies[copy + SOURCE] = 0;
  }

  /**
   * Sets up the watches of a copy, and propagates it: one that is new, or was tight under literals since unassigned.
   */
  examine(copy: number): void {
    const copies = this.#copies;
    if (copies[copy + SOURCE] === 0) return;
    if (copies[copy + SIZE] <= 0) {
      this.#visitSum(copy, 0);
      return;
    }
    const { values } = this.#assignment;
    const first = copy + LITERALS;
    for (let at = first; at < first + 2; at++) {
      const literal = copies[at];
      if (values[literal] < 0 && this.#rewatch(copy, at)) this.#unwatch(literal, copy);
    }
    if (values[copies[first]] < 0) this.#force(copy, copies[first + 1]);
    else if (values[copies[first + 1]] < 0) this.#force(copy, copies[first]);
  }

  /** Visits the constraints that watch the opposite of `literal`, which has become true. Stops at a conflict. */
  propagate(literal: Literal): void {
    const falsified = opposite(literal);
    const lists = this.#lists;
    const assignment = this.#assignment;
    const { values } = assignment;
    const copies = this.#copies;
    const { assuming } = this;
    const start = lists.starts[falsified];
    const end = start + lists.sizes[falsified];
    let { pool } = lists;
    let kept = start;
    for (let at = start; at < end; at += 2) {
      const copy = pool[at];
      let partner = pool[at + 1];
      if (assignment.conflict === 0 && !(assuming && partner > 0 && values[partner] > 0)) {
        if (copies[copy + SOURCE] === 0) continue;
        let stays = true;
        if (partner < 0) {
          stays = this.#visitSum(copy, ~partner);
        } else {
          const first = copy + LITERALS;
          const mine = copies[first] === falsified ? first : first + 1;
          partner = copies[first] ^ copies[first + 1] ^ falsified;
          if (!(assuming && values[partner] > 0)) {
            stays = !this.#rewatch(copy, mine);
            if (stays) this.#force(copy, partner);
          }
        }
        pool = lists.pool;
        if (!stays) continue;
      }
      pool[kept++] = copy;
      pool[kept++] = partner;
    }
    lists.sizes[falsified] = kept - start;
    this.#memory.budget.spend(25 + 4 * (end - start) + this.#work);
    this.#work = 0;
  }

  #copyClause(ref: number, copy: number, size: number): void {
    const copies = this.#copies;
    const { values } = this.#assignment;
    const first = copy + LITERALS;
    // False literals go last, so that the watches need not move at once.
    for (let index = 0, front = first, back = first + size; index < size; index++) {
      const literal = this.#store.literal(ref, index);
      copies[values[literal] < 0 ? --back : front++] = literal;
    }
    copies[copy + SIZE] = size;
    copies[copy + CURSOR] = first + 2;
    this.#watch(copies[first], copy, copies[first + 1]);
    this.#watch(copies[first + 1], copy, copies[first]);
    this.#top = first + size;
  }

  #copySum(ref: number, copy: number, size: number): void {
    const store = this.#store;
    const copies = this.#copies;
    const degree = store.degree(ref);
    const order = byFallingCoefficient(store, ref);
    let top = copy + TERMS;
    for (let rank = 0; rank < size; rank++) {
      const index = order ? order[rank] : rank;
      copies[top++] = store.literal(ref, index) << 2;
      // Saturated, which propagates the same with fewer watches.
      copies[top++] =
        store.coefficient(ref, index) > degree ? store.degreeWord(ref) : store.coefficientWord(ref, index);
    }
    this.#top = top;
    copies[copy + SIZE] = -size;
    this.#memory.reserve(24);
    copies[copy + SLOT] = this.#slacks.push(0) - 1;
  }

  #watch(literal: Literal, copy: number, partner: number): void {
    this.#lists.push(literal, copy);
    this.#lists.push(literal, partner);
  }

  #unwatch(literal: Literal, copy: number): void {
    const { pool, starts, sizes } = this.#lists;
    sizes[literal] -= 2;
    const last = starts[literal] + sizes[literal];
    let at = last;
    while (pool[at] !== copy) at -= 2;
    pool[at] = pool[last];
    pool[at + 1] = pool[last + 1];
    this.#work += last - at;
  }

  /** Replaces the false watch at `mine` by a literal that is not false, if the clause has one to spare. */
  #rewatch(copy: number, mine: number): boolean {
    const copies = this.#copies;
    const { values } = this.#assignment;
    const first = copy + LITERALS;
    const end = first + copies[copy + SIZE];
    let at = copies[copy + CURSOR];
    for (let left = end - first - 2; left > 0; left--) {
      const literal = copies[at];
      if (values[literal] >= 0) {
        copies[at] = copies[mine];
        copies[mine] = literal;
        copies[copy + CURSOR] = at;
        this.#watch(literal, copy, copies[2 * first + 1 - mine]);
        return true;
      }
      if (++at === end) at = first + 2;
      this.#work++;
    }
    return false;
  }

  /** All literals of the clause but `last` are false. */
  #force(copy: number, last: Literal): void {
    const assignment = this.#assignment;
    const source = this.#copies[copy + SOURCE];
    if (assignment.values[last] === 0) assignment.assign(last, source);
    else if (assignment.values[last] < 0) assignment.conflict = source;
    if (!this.assuming) this.#onTight(copy);
  }

  /**
   * Updates a sum after the literal of the term at `lost` has become false, or with `lost` 0 just examines it. Returns
   * whether it is tight. Within an epoch `CURSOR` and `FORCED` only advance, so all visits together take linear time.
   */
  #visitSum(copy: number, lost: number): boolean {
    const copies = this.#copies;
    const store = this.#store;
    const assignment = this.#assignment;
    const { values } = assignment;
    const source = copies[copy + SOURCE];
    const first = copy + TERMS;
    const end = first - 2 * copies[copy + SIZE];
    let slack = this.#slacks[copies[copy + SLOT]];
    if (copies[copy + EPOCH] !== this.#epoch) {
      copies[copy + EPOCH] = this.#epoch;
      copies[copy + CURSOR] = copies[copy + FORCED] = first;
      slack = negative(store.degree(source));
    } else if (lost !== 0 && lost < copies[copy + CURSOR] && (copies[lost] & COUNTED) !== 0) {
      copies[lost] &= ~COUNTED;
      slack = subtract(slack, store.decode(copies[lost + 1]));
    }
    const largest = first < end ? store.decode(copies[first + 1]) : 0;
    let at = copies[copy + CURSOR];
    for (; at < end && slack < largest; at += 2) {
      const term = copies[at];
      if (values[term >> 2] < 0) {
        copies[at] = term & ~COUNTED;
      } else {
        if ((term & WATCHED) === 0) this.#watch(term >> 2, copy, ~at);
        copies[at] = term | WATCHED | COUNTED;
        slack = add(slack, store.decode(copies[at + 1]));
      }
    }
    this.#work += 10 + 2 * (at - copies[copy + CURSOR]);
    copies[copy + CURSOR] = at;
    this.#slacks[copies[copy + SLOT]] = slack;
    if (slack >= largest) {
      if (lost !== 0) copies[lost] &= ~WATCHED;
      return false;
    }
    if (slack < 0) {
      assignment.conflict = source;
    } else {
      for (at = copies[copy + FORCED]; at < end && store.decode(copies[at + 1]) > slack; at += 2) {
        if (values[copies[at] >> 2] === 0) assignment.assign(copies[at] >> 2, source);
      }
      copies[copy + FORCED] = at;
    }
    if (!this.assuming) this.#onTight(copy);
    return true;
  }
}
