import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { parseClaim } from "../../src/claim/parse.ts";
import { pathFieldsOf } from "../../src/disk/check.ts";
import { runCheck } from "../../src/disk/run-check.ts";
import { planChecks } from "../../src/gate/accounting.ts";

const STATEMENTS: Record<string, string> = {
  "S(2)": "S(2) is 4",
  "S(3)": "S(3) is 13",
  "S(4), lower bound": "S(4) >= 44",
  "R(3,3)": "R(3,3) is 6",
  "R(3,4)": "R(3,4) is 9",
  "R(4,4), lower bound": "R(4,4) > 17",
  "W(2,3)": "W(2,3) is 9",
  "W(2,4)": "W(2,4) is 35",
  "Langford 6": "no Langford pairing of order 6",
  "K(3,3,1)": "K(3,3,1) is 5",
  "Twelve items": "10, 9, 8, 8, 6, 5, 4, 4, 4, 4, 4, 4 is 6",
  "Pigeonhole by symmetry": "3 pigeons cannot be put into 2 holes",
  "Paley 13": "order 13 is 3",
  "Paley 17": "order 17 is 3",
  "Paley 29": "order 29 is 4",
  "Paley 37": "order 37 is 4",
  "Paley 41": "order 41 is 5",
  "Paley 53": "order 53 is 5",
  "Pythagorean triples": "1..7824 with 2 colors has no Pythagorean triple",
};
const { checks } = await planChecks({ paths: ["examples"] });

function shifted(claim, by: number) {
  const { problem = "", value, refutations = [] } = claim;
  if (value === undefined) return { ...claim, problem: problem.replace(/\d+$/, (last) => String(Number(last) + by)) };
  if (!problem.startsWith("equitable")) return { ...claim, value: value + by };
  // With the right count of refutations, so that the certificates themselves must fail.
  return {
    ...claim,
    value: value + by,
    refutations: [...refutations, refutations[0]].slice(0, refutations.length + by),
  };
}

describe.each(Object.entries(STATEMENTS))("%s", (name, statement) => {
  const listed = checks.find((found) => found.options?.name === name);
  const claim = pathFieldsOf(listed);
  const verdictOf = async (fields, options = listed.options) =>
    (await runCheck({ ...listed, claim: parseClaim(fields), options }, {})).verdict;

  test("verifies", async () => expect((await verdictOf(claim)).statement).toContain(statement));

  test.each([-1, 1])("fails with its value changed by %i", async (by) => {
    expect((await verdictOf(shifted(claim, by))).status).toBe("rejected");
  });

  // A bound that is weaker by one is true, and only the pin tells it apart.
  if (listed.options.formulaSha256) {
    test("proves no better bound without its pin", async () => {
      expect((await verdictOf(shifted(claim, 1), { ...listed.options, formulaSha256: undefined })).error?.code).toBe(
        "wrong-witness",
      );
    });
  }
});

test("the folder stays under 3 MB", () => {
  const paths = readdirSync("examples", { recursive: true, encoding: "utf8" });
  expect(paths.reduce((sum, path) => sum + statSync(join("examples", path)).size, 0)).toBeLessThan(3_000_000);
});
