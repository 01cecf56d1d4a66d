// Long proofs that make the checker's tables grow, shrink and reuse their space. No clause is shorter than two
// literals, so nothing propagates at the top level, and a DRAT step holds exactly if the best hints for it do.
import { holdsWithHints, isRat } from "../../src/trusted/clausal/rules.ts";
import { findHints } from "../clausal/generate.ts";
import { apply, type Clause, numbered, type Step } from "../clausal/reference.ts";
import type { Random } from "../support/random.ts";

export interface LongProof {
  formula: Clause[];
  /** All of them hold. */
  steps: Step[];
  /** Steps that would not hold after so many of `steps`; if `onlyHints`, other hints would do. */
  traps: { after: number; step: Step; onlyHints: boolean }[];
}

const BURSTS = 8;
/** The plain rule goes through all clauses for each RAT candidate. */
const MOST_CANDIDATES = 30;
const isProper = (clause: Clause, set = new Set(clause)) => set.size > 1 && !clause.some((each) => set.has(-each));

export function longProof(random: Random, length: number): LongProof {
  const spread = random.pick([1, 1, 256, 16_384]);
  let variables = random.pick([30, 300, 5000]);
  const literal = () => (1 + random.below(variables)) * spread * random.pick([1, -1]);
  const widened = (clause: Clause, more: number) => {
    const set = new Set(clause);
    for (const each of Array.from({ length: more }, literal)) if (!set.has(-each)) set.add(each);
    return [...set];
  };
  const clauses = Array.from({ length: random.pick([40, 400]) }, () => widened([], 2 + random.below(4)));
  const formula = clauses.filter((clause) => isProper(clause));
  const database = numbered(formula);
  const live = [...database.keys()];
  const [steps, traps, gone] = [[], [], []];
  const stride = random.pick([1, 1, 1024, 2 ** 32]);
  let lastId = formula.length;

  const nextId = () => {
    if (random.chance(0.1)) return random.pick(gone.length > 0 && random.chance(0.7) ? gone : live);
    lastId += stride;
    return lastId;
  };
  const write = (step: Step) => {
    if ("id" in step && !database.has(step.id)) live.push(step.id);
    steps.push(step);
    apply(database, step);
  };
  const remove = (count: number) => {
    const deleted = Array.from({ length: count }, () => live.splice(random.below(live.length), 1)[0]);
    gone.push(...deleted);
    write({ deleted });
  };
  const add = (clause: Clause, hints: number[], id = nextId()) => write({ id, clause, hints });
  const weaken = () => {
    const id = random.pick(live);
    const more = random.chance(0.003) ? 5000 : random.pick([0, 1, 2, 3, 8, 30]);
    if (database.get(id).length < 100) add(random.shuffled(database.get(id)), [id]);
    if (database.get(id).length < 100) add(widened(database.get(id), more), [id]);
  };
  const define = () => {
    const [a, b] = widened([], 4);
    const fresh = ++variables * spread;
    if (b === undefined) return;
    const ids = [1, 2, 3].map((offset) => lastId + offset * stride);
    lastId = ids[2];
    add([-fresh, a], [], ids[0]);
    add([-fresh, b], [], ids[1]);
    add([fresh, -a, -b], [-ids[1], -ids[0]], ids[2]);
  };
  /** A clause whose every resolvent on its first literal is a tautology, or if `spares`, all but one if it can be. */
  const blocked = (spares: boolean) => {
    const pivot = -random.pick(database.get(random.pick([live.at(-1), random.pick(live)])));
    const candidates = [...database.values()].filter((clause) => clause.includes(-pivot));
    const spared = new Set(spares ? random.pick([candidates.at(-1), random.pick(candidates)]) : [-pivot]);
    const clause = new Set([pivot, ++variables * spread]);
    for (const candidate of candidates) {
      const usable = candidate.filter((each) => !spared.has(each) && !clause.has(each));
      if (usable.length > 0 && !usable.some((each) => clause.has(-each))) clause.add(-random.pick(usable));
    }
    return [...clause];
  };
  /** Tries a clause that may not hold. Where it does, the trap is to cite a clause that is gone. */
  const probe = () => {
    const clause = random.chance(0.8) ? blocked(random.chance(0.5)) : database.get(random.pick(live)).slice(1);
    const candidates = [...database.values()].filter((each) => each.includes(-clause[0]));
    if (!isProper(clause) || candidates.length > MOST_CANDIDATES) return;
    const step = { id: nextId(), clause, hints: findHints(database, clause) };
    if (!holdsWithHints(database, step)) {
      // Without hints, RAT on a later literal would do.
      return traps.push({ after: steps.length, step, onlyHints: isRat([...database.values()], clause) });
    }
    const dead = { ...step, hints: [random.pick(gone) ?? lastId + 1, ...step.hints] };
    if (random.chance(0.2) && !database.has(dead.hints[0]))
      traps.push({ after: steps.length, step: dead, onlyHints: true });
    return write(step);
  };

  const definitions = random.pick([0, 0.001, 0.2]);
  for (let target = 0, isProbing = false; steps.length < length; ) {
    if (random.chance(4 / length) || target === 0) target = random.pick([30, 300, 3000, length / 3]);
    if (live.length > target) remove(Math.min(live.length - 20, random.pick([1, 1, 5, 200])));
    else if (random.chance(definitions)) define();
    else weaken();
    // In bursts, since the checker keeps its lists of RAT candidates only while RAT steps come often.
    isProbing = random.chance(isProbing ? 0.95 : BURSTS / length);
    if (isProbing && random.chance(0.3)) probe();
  }
  return { formula, steps, traps };
}

/** For formats with no ids: after each step that reuses a live id, the clause that it replaces is deleted by name. */
export function withoutReuse(formula: Clause[], steps: Step[]): Step[] {
  const current = new Map(formula.map((_, index) => [index + 1, index + 1]));
  let lastId = formula.length;
  return steps.flatMap((step) => {
    if ("deleted" in step) {
      const deleted = step.deleted.map((id) => current.get(id));
      for (const id of step.deleted) current.delete(id);
      return { deleted };
    }
    const replaced = current.get(step.id);
    current.set(step.id, ++lastId);
    return [{ ...step, id: lastId }, ...(replaced ? [{ deleted: [replaced] }] : [])];
  });
}
