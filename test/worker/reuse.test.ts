// WebAssembly memories pass from one check to the next in workerd, and nothing else may.
import { zstdCompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { form, hoardingLemmas, signedVerdict, useService } from "./support.ts";

const HOARDING = hoardingLemmas(40_000) + LRAT;

const service = useService();
const memories = async () => (await fetch(`${service.url}/v1/memories`)).json();
const verdictOf = async (formula, certificate) => {
  const body = form(["formula", formula], ["certificate", certificate]);
  return signedVerdict(await fetch(`${service.url}/v1/check`, { method: "POST", body }));
};

test("a memory is used again, and holds nothing of the last check", async () => {
  const certificate = zstdCompressSync(HOARDING);
  for (let round = 0; round < 3; round++) expect((await verdictOf(CNF, certificate)).status).toBe("verified");
  const before = await memories();
  expect(Math.max(...before.map(({ bytes }) => bytes))).toBeGreaterThan(15e6);

  // The lemmas and the empty clause of the last check would refute this formula.
  const satisfiable = CNF.replace(/-1 -2 0/, "1 2 0");
  for (const wrong of [HOARDING, hoardingLemmas(30_000), `${hoardingLemmas(30_000)}6 0 5 3 4 0\n`]) {
    const verdict = await verdictOf(satisfiable, zstdCompressSync(wrong));
    const fresh = await check({ formula: satisfiable, certificate: [zstdCompressSync(wrong)], readToEnd: true });
    expect([verdict.status, verdict]).toEqual(["rejected", fresh]);
    expect((await memories()).filter(({ isBlank }) => !isBlank)).toEqual([]);
  }
  const large = (all) => all.filter(({ bytes }) => bytes > 10e6).length;
  expect(large(await memories())).toBe(large(before));
});
