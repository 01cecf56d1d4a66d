// Proofs with witnesses, rewritten as VeriPB for the proved engine.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import type { Bytes } from "../../src/claim/claim.ts";
import { asVeripb } from "../../src/export/lean/witnessed-proof.ts";
import { keepingIn, trimClausal } from "../../src/export/trim.ts";
import { check } from "../../src/library/check.ts";
import type { Run } from "../../src/trusted/run.ts";
import { CNF, DRAT } from "../support/samples.ts";

const HEADER = "pseudo-Boolean proof version 3.0\n";
const example = (name: string): Buffer => readFileSync(`examples/witnesses/${name}`);

async function rewritten(formula: Bytes, certificate: Bytes): Promise<string> {
  const pieces: Uint8Array[] = [];
  const { verdict } = await trimClausal({ formula, certificate, onProof: asVeripb(keepingIn(pieces)) }, {});
  expect(verdict.status).toBe("verified");
  return Buffer.concat(pieces).toString();
}

function rewrittenPieces(...pieces: string[]): string {
  let text = "";
  const sink = asVeripb((bytes) => {
    text += Buffer.from(bytes).toString();
  });
  for (const piece of pieces) sink(Buffer.from(piece), {} as Run);
  return text;
}

async function expectProvedUnsat(formula: Bytes, certificate: string): Promise<void> {
  const verdict = await check({ formula, certificate, engine: "proved" });
  expect(verdict).toMatchObject({ status: "verified", conclusion: { kind: "unsat" } });
}

test.each(["by-exchange.dpr", "by-exchange.lpr", "by-symmetry.dsr", "by-symmetry.lsr", "by-search.frat"])(
  "the proved engine verifies %s once it is rewritten",
  async (name) => {
    await expectProvedUnsat(example("pigeons.cnf"), await rewritten(example("pigeons.cnf"), example(name)));
  },
);

test.each([
  ["no witness", CNF, DRAT],
  ["an empty clause in the formula", "p cnf 1 2\n1 0\n0\n", "0\n"],
  ["a tautology and repeated literals", "p cnf 2 5\n1 -1 0\n1 2 2 0\n-1 2 0\n1 -2 0\n-1 -2 -1 0\n", DRAT],
  ["a new variable", CNF, "5 9 1 0 0\n6 -9 1 0 -5 1 3 0\n7 1 0 5 6 0\n8 0 7 2 4 0\n"],
])("a proof with %s", async (_, formula, certificate) => {
  await expectProvedUnsat(formula, await rewritten(formula, certificate));
});

test("the rewritten proof does not refute a satisfiable formula", async () => {
  const certificate = await rewritten(example("pigeons.cnf"), example("by-symmetry.dsr"));
  // The first pigeon needs no hole.
  const formula = example("pigeons.cnf").toString().replace("\n1 2 3 4 0", "\n1 -1 0");
  expect((await check({ formula, certificate, engine: "proved" })).status).toBe("rejected");
});

// biome-ignore format: a case to a line
test.each([
  ["RUP", "5 1 -2 0 3 4 0", "rup 1 x1 1 ~x2 >= 1 : ~ 3 4;"],
  ["a blocked clause", "5 -7 2 0 0", "red 1 ~x7 1 x2 >= 1 : x7 -> 0;"],
  ["RAT", "5 7 0 1 -3 2 0", "red 1 x7 >= 1 : x7 -> 1;"],
  ["PR", "5 1 2 1 -3 0 -4 0", "red 1 x1 1 x2 >= 1 : x1 -> 1 x3 -> 0;"],
  ["SR", "5 1 1 1 2 3 -3 2 4 4 0 -4 0", "red 1 x1 >= 1 : x1 -> 1 x2 -> x3 x3 -> ~x2;"],
  ["SR that moves its pivot", "5 1 -2 1 1 1 2 2 1 0 -5 0", "red 1 x1 1 ~x2 >= 1 : x1 -> x2 x2 -> x1;"],
  ["a deletion", "5 d 1 4 0", "del id 1 4;"],
])("the step for %s", (_, line, step) => {
  expect(rewrittenPieces(`${line}\n`)).toBe(`${HEADER}${step}\n`);
});

test("a proof in pieces has one header, and concludes from its empty clause", () => {
  const footer = "output NONE;\nconclusion UNSAT : 6;\nend pseudo-Boolean proof;\n";
  expect(rewrittenPieces("5 2 0 1 2 0\n", "6 0 5 3 4 0\n")).toBe(
    `${HEADER}rup 1 x2 >= 1 : ~ 1 2;\nrup >= 1 : ~ 5 3 4;\n${footer}`,
  );
});
