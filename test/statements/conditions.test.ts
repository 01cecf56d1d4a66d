// Each case rests on one condition on problems or verdicts, which no other condition makes up for.

import { expect, test } from "vitest";
import { checkProblem, verify } from "../../src/library/web.ts";
import { Budget } from "../../src/trusted/budget.ts";
import { decide } from "../../src/trusted/decide.ts";
import { Triples } from "../../src/trusted/problems/triples.ts";
import { publicJwk, signedByHand, signedCheck, statementIn } from "../signing/support.ts";
import { CNF } from "../support/samples.ts";
import { assumed } from "../support/theorem.ts";
import { proofOf } from "../veripb/support/check.ts";

const problem = "pigeonhole:pigeons=1,holes=2";
const formulaSha256 = "0".repeat(64);

test("a proof that only counts solutions says nothing of a problem", async () => {
  const certificate = proofOf(["rup >= 1;"], "ENUMERATION_COMPLETE 0 : -1");
  const { error } = await checkProblem({ problem: "pigeonhole:pigeons=2,holes=1", certificate });
  expect(error?.code).toBe("unexpected-conclusion");
});

test("a solution of what a proof has left of the formula is no witness", async () => {
  const steps = ["delc 1 : x1 -> 1;", "sol ~x1 ~x2;"];
  const { error } = await checkProblem({ problem, encoding: "opb", certificate: proofOf(steps, "SAT") });
  expect(error).toMatchObject({ code: "unsupported", message: expect.stringContaining("give a model") });
});

test("a pin is compared before the formula is, and whatever the check has read", async () => {
  const { error } = await checkProblem({ problem, formula: CNF, certificate: "v 1 0\n", formulaSha256 });
  expect(error?.code).toBe("digest-mismatch");
  const unread = await decide({ formulaSha256 }, async (run) => {
    run.add("formula", { name: "formula", data: CNF });
    return assumed(run, { kind: "unsat" });
  });
  expect(unread.error?.code).toBe("digest-mismatch");
});

test.each([
  ["pigeonhole:pigeons=50000,holes=50000", undefined, "more than can be numbered"],
  ["ramsey:s=20,t=20,n=1000", undefined, "more than can be numbered"],
  ["independent-set:graph=g.col,size=1", "p edge 90000001 0\n", "at most 90,000,000 vertices"],
])("%s is refused where its numbers would not be exact, whatever the limits", async (problem, graph, words) => {
  const limits = { maxVariables: Infinity, maxMemory: Infinity, timeout: 5 };
  const { error } = await checkProblem({ problem, graph, certificate: "v 1 0\n", limits });
  expect(error).toMatchObject({ code: "unsupported", message: expect.stringContaining(words) });
});

test("triples are not listed where their keys would not be exact", () => {
  expect(() => Triples.list(90_000_001, false, new Budget({ limits: { maxWork: 1 } })).next()).toThrow("only up to");
});

test("a signed verdict with an input that has no digest is refused", async () => {
  const statement = statementIn(await signedCheck());
  delete statement.predicate.inputs[1].sha256;
  statement.subject.pop();
  const { failures } = await verify({ envelopes: signedByHand(statement), keys: publicJwk });
  expect(failures[0]?.code).toBe("foreign-statement");
});
