import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { check } from "../../src/library/check.ts";
import { BLOCK_SIZE } from "../../src/trusted/clausal/wasm-codes.ts";
import { checkTwice, underBothEngines } from "../support/engines.ts";
import { inChunks, Random } from "../support/random.ts";
import { mutate, pigeonhole, randomFormula, randomProof } from "./generate.ts";
import { binaryDrat, binaryLrat, dimacs, drat, grit, lrat } from "./write.ts";

const WRITERS = [(_formula, steps) => lrat(steps), (_formula, steps) => binaryLrat(steps), drat, binaryDrat, grit];
const DISGUISES = [
  (bytes) => bytes,
  (bytes) => gzipSync(bytes),
  (bytes) => Buffer.from(`\ufeff${bytes.toString("latin1").replaceAll("\n", "\r\n")}`, "utf16le"),
  (bytes, random) => bytes.subarray(0, random.below(bytes.length)),
  (bytes, random) => bytes.map((byte) => (random.below(bytes.length) === 0 ? random.below(256) : byte)),
];

test("the verdict does not depend on where chunks end", async () => {
  const statuses = new Set();
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const isLarge = seed % 50 === 0;
    const clauses = isLarge ? pigeonhole(4) : randomFormula(random);
    const honest = randomProof(random, clauses, { rat: false, cheating: 0 });
    const steps = random.chance(0.3) ? mutate(random, honest) : honest;
    const formula = random.pick(DISGUISES.slice(0, 3))(Buffer.from(dimacs(clauses)));
    const certificate = random.pick(DISGUISES)(Buffer.from(random.pick(WRITERS)(clauses, steps)), random);
    const whole = await checkTwice({ formula, certificate, readToEnd: true });
    const longest = isLarge ? 5000 : random.pick([1, 2, 7, 100]);
    const cut = () => ({
      formula: inChunks(formula, random, longest),
      certificate: inChunks(certificate, random, longest),
    });
    expect(await underBothEngines((engine) => check({ ...cut(), engine, readToEnd: true })), `seed ${seed}`).toEqual(
      whole,
    );
    statuses.add(whole.status);
  }
  expect([...statuses]).toEqual(expect.arrayContaining(["verified", "rejected"]));
});

test("nor on where in a step the scanner's block ends", async () => {
  const formula = "p cnf 70000 4\n1 70000 0\n-1 70000 0\n1 -70000 0\n-1 -70000 0\n";
  const steps = (last) => [
    { id: 123456789012, clause: [70000], hints: [1, 2] },
    { deleted: [1, 2] },
    { id: 123456789013, clause: [], hints: [123456789012, 3, last] },
  ];
  for (let before = 0; before < 80; before++) {
    for (const [last, status] of [
      [4, "verified"],
      [2, "rejected"],
    ]) {
      const text = `5 1 -1 0 0${" ".repeat(BLOCK_SIZE - 11 - before)}\n${lrat(steps(last))}`;
      const filler = binaryLrat([{ id: 5, clause: [1, ...Array(BLOCK_SIZE - 5 - before).fill(-1)], hints: [] }]);
      const fromText = await checkTwice({ formula, certificate: text, format: "lrat" });
      const fromBinary = await checkTwice({ formula, certificate: [filler, binaryLrat(steps(last))], format: "lrat" });
      expect([fromText.status, fromBinary.status]).toEqual([status, status]);
      if (status === "rejected") expect(fromText.error.line).toBe(4);
    }
  }
});

test.each([
  ["a bare model", "model", "2\n", "", "sat"],
  ["a solver's log", "model", "v\n", "v 2 0\n", "sat"],
  ["DRAT", "drat", "d 0\n", "", undefined],
  ["binary DRAT", "drat", "d\0", "", undefined],
  ["GRIT", "grit", "0 0\n", "", undefined],
])("the shortest steps of %s fit the scanner's room", async (_name, format, step, end, kind) => {
  const literals = Array.from({ length: 64 }, (_, index) => index + 1);
  const formula = `${`p cnf 64 1\n${literals.join(" ")} 0\nc`.padEnd(4091)}\n`;
  for (const count of [2046, 2 * BLOCK_SIZE]) {
    const { conclusion, error } = await check({ formula, certificate: step.repeat(count) + end, format });
    expect([conclusion?.kind, error?.code]).toEqual([kind, kind ? undefined : "empty-certificate"]);
  }
});
