// In GRIT a clause of the formula has no id until a step gives it one, by its literals. The checker holds them all from
// the start, so such a step only binds the id.
import { hashOf, literalSets } from "../../../trusted/clausal/wasm/literal-sets";
import { addWork } from "../../../trusted/clausal/wasm/work";
import { arenaEnd, copyOf, literalsEndOf, literalsOf } from "./arena";
import { sendIfDue } from "./call";
import { keepClausesBelow } from "./database";
import { lowIds } from "./ids";
import { isFalse, lemma } from "./lemma";

export let isGrit = false;

export function resetGrit(): void {
  isGrit = false;
}

export function beginGrit(): void {
  isGrit = true;
  literalSets.reset();
  keepClausesBelow(arenaEnd);
  for (let at = lowIds.data; at < lowIds.end; at += 4) {
    const copy = copyOf(load<u32>(at));
    const end = literalsEndOf(copy);
    literalSets.add(hashOf(literalsOf(copy), end), load<u32>(at));
    store<u32>(at, 0);
    addWork(30 + end - copy);
    sendIfDue();
  }
}

function equalsLemma(copy: usize): bool {
  const end = literalsEndOf(copy);
  addWork(end - copy);
  let at = literalsOf(copy);
  if (end - at !== lemma.size) return false;
  while (at < end && isFalse(load<u32>(at))) at += 4;
  return at === end;
}

/** The address of a clause of the formula with the literals of the current lemma, or 0. */
export function findOriginal(): u32 {
  for (let link = literalSets.find(hashOf(lemma.data, lemma.end)); link; link = literalSets.findNext(link)) {
    const address = u32(literalSets.valueAt(link));
    if (equalsLemma(copyOf(address))) return address;
  }
  return 0;
}
