import { expect, test } from "vitest";
import { meetsExpectation } from "../src/trusted/expectation.ts";

const bounds = (lower, upper = lower) => ({ kind: "bounds", lower: String(lower), upper: String(upper) });
const listed = (count, complete) => ({ kind: "enumeration", count: String(count), complete });

test.each([
  ["optimal", bounds(3), bounds(2, 3)],
  ["optimal", bounds(-3), bounds("INF")],
  [`optimal=${2n ** 53n}`, bounds(2n ** 53n), bounds(2n ** 53n + 1n)],
  ["enumeration", listed(3, true), listed(3, false)],
  ["enumeration=3", listed(3, true), listed(4, true)],
  [undefined, { kind: "unsat" }, { kind: "shard", index: 1, count: 1 }],
])("the expectation %s takes %j, but not %j", (expected, met, unmet) => {
  expect([meetsExpectation(met, expected), meetsExpectation(unmet, expected)]).toEqual([true, false]);
});
