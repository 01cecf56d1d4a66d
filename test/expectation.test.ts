import { expect, test } from "vitest";
import { assertExpectation, bothExpectations, meetsExpectation } from "../src/trusted/expectation.ts";

const bounds = (lower, upper = lower) => ({ kind: "bounds", lower: String(lower), upper: String(upper) });
const listed = (count, complete) => ({ kind: "enumeration", count: String(count), complete });

test.each([
  ["optimal", bounds(3), bounds(2, 3)],
  ["optimal", bounds(-3), bounds("INF")],
  [`optimal=${2n ** 53n}`, bounds(2n ** 53n), bounds(2n ** 53n + 1n)],
  ["at-most=3", bounds(-5, 3), bounds(3, 4)],
  ["at-most=3", bounds("-INF", 3), bounds(1, "INF")],
  ["at-least=3", bounds(3, "INF"), bounds(2, 3)],
  ["at-least=3", bounds(4), bounds("INF")],
  ["at-most=-3", { kind: "sat", value: "-3" }, { kind: "sat", value: "-3", maximized: true }],
  ["at-least=3", { kind: "sat", value: "3", maximized: true }, { kind: "sat", value: "3" }],
  ["at-most=0", { kind: "sat", value: "0" }, { kind: "sat" }],
  [`at-most=${2n ** 53n}`, bounds(2n ** 53n), bounds(2n ** 53n + 1n)],
  ["optimal,at-least=2,at-most=3", bounds(3), bounds(2, 3)],
  ["at-least=2,at-most=3", bounds(2, 3), bounds(2, 4)],
  ["enumeration", listed(3, true), listed(3, false)],
  ["enumeration=3", listed(3, true), listed(4, true)],
  [undefined, { kind: "unsat" }, { kind: "shard", index: 1, count: 1 }],
])("the expectation %s takes %j, but not %j", (expected, met, unmet) => {
  expect([meetsExpectation(met, expected), meetsExpectation(unmet, expected)]).toEqual([true, false]);
});

test.each([
  ["optimal", "optimal=3", "optimal=3"],
  ["bounds", "optimal", "optimal"],
  ["at-most=5", "at-most=7", "at-most=5"],
  ["at-least=5", "at-least=7", "at-least=7"],
  ["at-least=5", "optimal=5", "optimal=5"],
  ["at-most=5", "sat", "sat,at-most=5"],
  ["bounds,at-most=5", "optimal,at-most=6", "optimal,at-most=5"],
  ["at-least=5", "at-most=4", undefined],
  ["at-least=5", "optimal=4", undefined],
  ["optimal=3", "optimal=4", undefined],
  ["at-most=5", "unsat", undefined],
  ["at-most=5", "rejected", undefined],
  ["sat", "bounds", undefined],
])("%s and %s together are %s", (first, second, both) => {
  expect([bothExpectations(first, second), bothExpectations(second, first)]).toEqual([both, both]);
});

test("limits from both sides are both kept", () => {
  expect(bothExpectations("at-least=5", "at-most=5")).toBe("at-least=5,at-most=5");
});

test.each(["at-most", "at-most=1.5", "at-least=INF", "unsat,at-most=1", "sat,bounds"])(
  "%s is no expectation",
  (text) => {
    expect(() => assertExpectation(text)).toThrow("cannot expect");
  },
);
