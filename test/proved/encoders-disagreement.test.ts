// A fault in the TypeScript encoder or its direct check must not reach a verdict of the proved engine.

import { afterEach, expect, test, vi } from "vitest";
import { checkProblem } from "../../src/library/check.ts";
import { schur } from "../../src/trusted/problems/catalog/schur.ts";
import { clause } from "../../src/trusted/problems/rules.ts";
import { ProvedProblem } from "../../src/trusted/proved/encoders.ts";
import { problemOf, witnessOf } from "../problems/support.ts";

afterEach(() => vi.restoreAllMocks());

function breakSchur(change) {
  const { instance } = schur;
  vi.spyOn(schur, "instance").mockImplementation((values) => {
    const sound = instance(values);
    return { ...sound, ...change(sound) };
  });
}

test("a wrong formula deceives only the fast engine", async () => {
  breakSchur((sound) => ({ rules: (...given) => [clause([1]), clause([-1]), ...[...sound.rules(...given)].slice(2)] }));
  const request = { problem: "schur:colors=2,n=4", certificate: "99 0 1 2 0\n" };
  expect((await checkProblem(request)).status).toBe("verified");
  expect((await checkProblem({ ...request, engine: "proved" })).status).toBe("rejected");
});

test("a wrong witness that the direct check lets through is a disagreement", async () => {
  breakSchur(() => ({ faultOf: () => undefined }));
  const problem = new ProvedProblem(problemOf("schur:colors=2,n=4").spec);
  expect(() => witnessOf(problem, () => true)).toThrow("please report it");
});
