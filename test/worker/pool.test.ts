// The pool's promises, for any checks in any order.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { Pool } from "../../worker/memory/pool.ts";
import { POOL_BYTES, SHARED_BYTES, SMALL_CHECK_BYTES } from "../../worker/memory/rules.ts";

const STEP_BYTES = 1_000_000;

/** Grows by a step at each turn, and ends at its `need`. */
class Check {
  firstBytes = SMALL_CHECK_BYTES;
  held = STEP_BYTES;
  surplus = 0;
  isLarge = false;
  isUnsettled = false;
  state = "new";

  constructor(pool, started, { client = "a", need = STEP_BYTES, isShort = false }) {
    Object.assign(this, { pool, started, client, need, isShort });
  }

  admit() {
    if (this.state === "queued") this.started.push(this);
    else this.isLarge = true;
    this.state = "running";
  }

  dismiss() {
    this.hadEarlier = this.started.slice(0, this.started.indexOf(this)).some(({ state }) => state !== "ended");
    this.state = "dismissed";
  }

  turn() {
    if (this.state === "new") {
      this.state = "queued";
      this.pool.join(this);
    } else if (this.state === "dismissed" || this.held >= this.need) {
      this.state = "ended";
      this.pool.leave(this);
    } else {
      this.held += STEP_BYTES;
      if (this.held <= this.firstBytes) return;
      this.state = "waiting";
      this.pool.askToGrow(this);
    }
  }
}

const anyCheck = fc.record({
  client: fc.constantFrom("a", "b", "c", "d"),
  need: fc.integer({ min: 1, max: SHARED_BYTES / STEP_BYTES }).map((steps) => steps * STEP_BYTES),
  isShort: fc.boolean(),
});

test("all checks end, the pool holds, and a check gives way only while an earlier one runs", () => {
  let dismissals = 0;
  const turns = fc.array(fc.nat(), { minLength: 50, maxLength: 50 });
  fc.assert(
    fc.property(fc.array(anyCheck, { maxLength: 20 }), turns, (wanted, numbers) => {
      const [pool, started] = [new Pool(), []];
      const checks = wanted.map((each) => new Check(pool, started, each));
      const able = () => checks.filter(({ state }) => ["new", "running", "dismissed"].includes(state));
      for (let next = able(), turn = 0; next.length > 0; next = able(), turn++) {
        next[numbers[turn % numbers.length] % next.length].turn();
        // Each check that waits has taken one step without leave.
        const overdrawn =
          checks.filter(({ state }) => state === "waiting" || state === "dismissed").length * STEP_BYTES;
        if (pool.usedBytes > POOL_BYTES + overdrawn) expect.fail(`${pool.usedBytes} bytes are in use`);
      }
      expect(checks.filter(({ state, hadEarlier }) => state !== "ended" || hadEarlier === false)).toEqual([]);
      dismissals += checks.filter(({ hadEarlier }) => hadEarlier).length;
    }),
  );
  expect(dismissals).toBeGreaterThan(0);
});

test("a full queue turns away the client who fills it, and not the next", () => {
  const [pool, started] = [new Pool(), []];
  const states = [...Array(300).fill("a"), "b"].map((client) => {
    const check = new Check(pool, started, { client });
    check.turn();
    return check.state;
  });
  expect(states.slice(-2)).toEqual(["dismissed", "running"]);
  expect(pool.waitingCount).toBe(192);
});

test("a settled check keeps a memory that is too large only while no other check has a use for it", () => {
  const [pool, started] = [new Pool(), []];
  const [first, second] = ["a", "b"].map((client) => new Check(pool, started, { client, need: SHARED_BYTES }));
  const turns = (check, count) => Array.from({ length: count }, () => check.turn());
  for (const check of [first, second]) check.turn();
  expect(pool.mayOccupyMore(first)).toBe(false);
  turns(first, 10);
  expect(pool.mayOccupyMore(first)).toBe(true);

  first.isUnsettled = true;
  turns(second, 4);
  expect([second.state, pool.mayOccupyMore(first)]).toEqual(["waiting", true]);
  first.isUnsettled = false;
  expect(pool.mayOccupyMore(first)).toBe(false);
  pool.review();
  expect([second.state, pool.mayOccupyMore(first)]).toEqual(["running", false]);
  pool.leave(second);
  expect(pool.mayOccupyMore(first)).toBe(true);
});
