// A table from keys of 64 bits to addresses. A key may stand several times.
import { BUCKETS_SIZE, Buckets } from "./buckets";
import { allocate, free } from "./memory";
import { addWork } from "./work";

export const HASH_TABLE_SIZE = BUCKETS_SIZE + 16;
const ENTRY_SIZE: usize = 16;

@unmanaged
class Entry {
  /** The next entry in the bucket. It is the first field, so that an entry's address is also that of this link. */
  next: usize;
  value: usize;
  key: u64;
}

/** An entry is known by its link: the address of the word that points to it. A link is valid until the table changes. */
@unmanaged
export class HashTable {
  count: u32;

  @inline private get buckets(): Buckets {
    return changetype<Buckets>(changetype<usize>(this) + 16);
  }

  reset(): void {
    this.buckets.reset();
    this.count = 0;
  }

  add(key: u64, value: usize): void {
    const entry = changetype<Entry>(allocate(ENTRY_SIZE));
    entry.value = value;
    entry.key = key;
    this.link(entry);
    if (++this.count > this.buckets.count) this.grow();
  }

  /** The link of the first entry with this key, or 0. */
  find(key: u64): usize {
    return findFrom(this.buckets.of(key), key);
  }

  /** The link of the next entry with the same key, or 0. */
  findNext(link: usize): usize {
    return findFrom(load<usize>(link), load<Entry>(link).key);
  }

  @inline valueAt(link: usize): usize {
    return load<Entry>(link).value;
  }

  /** The first value of this key, or 0. */
  get(key: u64): usize {
    const link = this.find(key);
    return link ? this.valueAt(link) : 0;
  }

  removeAt(link: usize): void {
    const entry = load<Entry>(link);
    store<usize>(link, entry.next);
    free(changetype<usize>(entry), ENTRY_SIZE);
    this.count--;
  }

  /** Removes the first value of this key and returns it, or 0. */
  take(key: u64): usize {
    const link = this.find(key);
    const value = link ? this.valueAt(link) : 0;
    if (link) this.removeAt(link);
    return value;
  }

  private link(entry: Entry): void {
    const bucket = this.buckets.of(entry.key);
    entry.next = load<usize>(bucket);
    store<Entry>(bucket, entry);
  }

  private grow(): void {
    let all: usize = 0;
    for (let bucket = this.buckets.heads; bucket < this.buckets.end; bucket += 4) {
      for (let address = load<usize>(bucket); address; ) {
        const entry = changetype<Entry>(address);
        address = entry.next;
        entry.next = all;
        all = changetype<usize>(entry);
      }
    }
    this.buckets.double();
    while (all) {
      const entry = changetype<Entry>(all);
      all = entry.next;
      this.link(entry);
    }
  }
}

function findFrom(link: usize, key: u64): usize {
  for (; load<usize>(link); link = load<usize>(link)) {
    if (load<Entry>(link).key === key) return link;
    addWork(4);
  }
  return 0;
}
