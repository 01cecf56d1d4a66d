import { expect, test } from "vitest";
import { SolverLog } from "../../src/solve/log.ts";
import { Budget } from "../../src/trusted/budget.ts";

test("a solver's log is read the same wherever its chunks end", () => {
  const values = `v ${"-12 ".repeat(100)}\r\nv 3 0`;
  const text = `c ${"v ".repeat(200)}\nversion 2\ns SATISFIABLE\n${values}`;
  for (const size of [1, 2, 3, 7, 199, 200, 201, text.length]) {
    const log = new SolverLog(new Budget({}));
    for (let at = 0; at < text.length; at += size) log.take(text.slice(at, at + size), "stdout");
    log.endLine();
    expect(String(Buffer.concat(log.model))).toBe(`s SATISFIABLE\n${values}`);
    expect([...log.answers]).toEqual(["sat"]);
    expect(log.errorSuffix).toContain('"version 2"');
  }
});

test("a model counts against the limit on memory, and chatter does not", () => {
  const log = new SolverLog(new Budget({ limits: { maxMemory: 10_000 } }));
  log.take("c chatter\n".repeat(10_000), "stdout");
  expect(() => log.take("v 1\n".repeat(10_000), "stdout")).toThrow("memory");
});
