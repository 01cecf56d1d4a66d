import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { check } from "../../../src/library/check.ts";
import { SharedProof } from "../../../src/trusted/clausal/threads/shared-proof.ts";
import { binaryDrat, binaryLrat, dimacs, drat, lrat } from "../../clausal/write.ts";
import { checkTwice, underBothEngines } from "../../support/engines.ts";
import { inChunks, type Random } from "../../support/random.ts";
import { assertSound, LIMITS } from "../common.ts";
import { damage } from "../damage.ts";
import { longProof, withoutReuse } from "../long-proof.ts";

const WRITERS = [
  ["lrat", (_formula, steps) => lrat(steps)],
  ["lrat", (_formula, steps) => binaryLrat(steps)],
  ["drat", (formula, steps) => drat(formula, withoutReuse(formula, steps))],
  ["drat", (formula, steps) => binaryDrat(formula, withoutReuse(formula, steps))],
];
const ALL_HOLD = "no-empty-clause";
const limits = { maxMemory: 4 * LIMITS.maxMemory };

/** A long proof, and some that go wrong at one step, each with the number of lemmas that hold. */
function* variants(random: Random, length: number, mostTraps: number) {
  const { formula, steps, traps } = longProof(random, length);
  const [format, write] = random.pick(WRITERS);
  const variant = (holding, rest) => ({
    request: { formula: dimacs(formula), format, limits },
    bytes: Buffer.from(write(formula, [...holding, ...rest])),
    lemmas: holding.filter((step) => "id" in step).length,
    isHonest: rest.length === 0,
  });
  yield variant(steps, []);
  const usable = traps.filter(({ onlyHints }) => format === "lrat" || !onlyHints);
  for (const { after, step } of random.shuffled(usable).slice(0, mostTraps)) {
    yield variant(steps.slice(0, after), [step, ...steps.slice(after, after + length / 10)]);
  }
}

function assertStopsRightly(verdict, { lemmas, isHonest }): void {
  const outcome = assertSound(verdict, () => false);
  assert.deepEqual([verdict.stats.steps, outcome === ALL_HOLD], [lemmas, isHonest], verdict.error.message);
}

export async function longProofs(random: Random) {
  let traps = -1;
  for (const variant of variants(random, random.pick([500, 3000, 12_000]), 6)) {
    assertStopsRightly(await checkTwice({ ...variant.request, certificate: variant.bytes, threads: 1 }), variant);
    traps++;
  }
  return `${traps} wrong steps found`;
}

/** So slowly that threads have time to start and to get ahead. */
async function* trickle(bytes: Uint8Array, random: Random) {
  for (const chunk of inChunks(bytes, random, 150_000)) yield await sleep(random.below(30), chunk);
}

/** Notes whether the coordinator skips the check of any block because a helper has done it. */
let wasHelped = false;
const { isChecked } = SharedProof.prototype;
SharedProof.prototype.isChecked = function (offset) {
  const wasChecked = isChecked.call(this, offset);
  wasHelped ||= wasChecked;
  return wasChecked;
};

export async function sharedProofs(random: Random) {
  wasHelped = false;
  for (const variant of variants(random, 40_000, 2)) {
    const { request, bytes, isHonest } = variant;
    const at = random.below(bytes.length);
    const spoilt = Buffer.concat([
      bytes.subarray(0, at),
      damage(random, bytes.subarray(at, at + 99)),
      bytes.subarray(at + 99),
    ]);
    for (const each of isHonest ? [bytes, spoilt] : [bytes]) {
      const checkOn = (threads, data, engine = "fast") =>
        check({ ...request, certificate: { name: "proof", size: 1e9, data }, threads, engine, readToEnd: true });
      const shared = await underBothEngines((engine) => checkOn(2 + random.below(3), trickle(each, random), engine));
      assert.deepEqual(shared, await checkOn(1, [each]));
      if (each === bytes) assertStopsRightly(shared, variant);
    }
  }
  return wasHelped ? "helped" : "alone";
}
