import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { form, signedVerdict, useService } from "../worker/support.ts";

const service = useService();

test.each([
  ["pythagorean:n=7824", "pythagorean/coloring-7824.sol", "sat"],
  ["independent-set:graph=paley-13,size=4", "paley/paley13-4.pbp", "unsat"],
])(
  "the extracted encoder runs in workerd, within its limits: %s",
  { timeout: 120_000 },
  async (problem, file, kind) => {
    const query = new URLSearchParams({ problem, engine: "proved" });
    const body = form(["certificate", readFileSync(`examples/${file}`)]);
    const verdict = await signedVerdict(await fetch(`${service.url}/v1/check?${query}`, { method: "POST", body }));
    expect(verdict).toMatchObject({ status: "verified", conclusion: { kind }, checker: { engine: "proved" } });
  },
);
