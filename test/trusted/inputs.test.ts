// A theorem names a file by its digest, so it must be about all of that file, in the role that the verdict gives it.
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { openFormula, openInput } from "../../src/advice/open-input.ts";
import { addFile, provePair } from "../../src/claim/pair.ts";
import { check } from "../../src/library/check.ts";
import { ProblemInstance } from "../../src/trusted/composition/problem.ts";
import { decide } from "../../src/trusted/decide.ts";
import { Replay } from "../../src/trusted/input/second-reading.ts";
import { parseProblem } from "../../src/trusted/problems/spec.ts";
import { Run } from "../../src/trusted/run.ts";
import { formatEntry } from "../../src/trusted/stored/cache-entry.ts";
import { CNF, LRAT } from "../support/samples.ts";

/** Unsatisfiable, but its second chunk alone has the model x1 = 0, as has no chunk at all. */
const CHUNKS = [`1 x1 >= 1;\n${"* padding\n".repeat(10_000)}`, "1 ~x1 >= 1;\n"].map((text) => Buffer.from(text));

test.each([
  ["drained", async (source) => source.drain().then(() => openFormula(source)), "has taken bytes"],
  ["read", async (source) => source.read().then(() => openFormula(source)), "has taken bytes"],
  ["opened", async (source) => openFormula(source).then(() => openFormula(source)), "has taken bytes"],
  [
    "drained while it is open",
    async (source) => {
      const input = await openFormula(source);
      await source.drain();
      return input;
    },
    "has taken bytes",
  ],
  [
    "taken by another reader",
    async (source) => {
      const input = await openFormula(source);
      input.takeWhole("formula");
      return input;
    },
    "read already",
  ],
  [
    "replayed",
    async (source, run) => new Replay(run, await openFormula(source)).read((open) => open()),
    "not the certificate",
  ],
])("a formula that was %s before proves nothing", async (_name, open, message) => {
  const { status, error } = await decide({}, async (run) => {
    const source = addFile(run, "formula", { name: "a.opb", data: CHUNKS });
    const certificate = addFile(run, "certificate", "v -x1\n");
    return provePair(run, await open(source, run), () => openInput(certificate));
  });
  expect([status, error?.message]).toEqual(["undecided", expect.stringContaining(message)]);
});

test.each([
  ["output-formula", "certificate", CNF, LRAT],
  ["formula", "cover", CNF, LRAT],
  ["formula", "cover", "1 x1 >= 1;\n", "v x1\n"],
])(
  "a file that is listed as the %s or the %s is not checked as another",
  async (first, second, formula, certificate) => {
    const { error } = await decide({}, async (run) => {
      const sources = [addFile(run, first, formula), addFile(run, second, certificate)];
      return provePair(run, await openFormula(sources[0]), () => openInput(sources[1]));
    });
    expect(error?.message).toMatch(/is the [\w-]+, not the (formula|certificate)/);
  },
);

test("a problem is the one that its text names", async () => {
  const spec = parseProblem("schur:colors=2,n=4");
  expect(() => Object.assign(spec.values, { n: 5 })).toThrow(TypeError);
  expect(() => Object.assign(spec, { text: "schur:colors=3,n=4" })).toThrow(TypeError);
  const changed = { ...spec, values: { ...spec.values, n: 5 } };
  await expect(ProblemInstance.of(new Run({}), changed)).rejects.toThrow("not read from its text");
});

test("a damaged archive is noticed on a second reading too", async () => {
  const padding = "% padding\n".repeat(20_000);
  const proof = `pseudo-Boolean proof version 3.0\nrup >= 1;\n${padding}output NONE;\nconclusion UNSAT;\nend pseudo-Boolean proof;\n`;
  const request = { problem: "pigeonhole:pigeons=2,holes=1", certificate: gzipSync(proof) };
  expect((await check(request)).status).toBe("verified");
  // The checksum is in the last eight bytes but four.
  request.certificate[request.certificate.length - 8] ^= 1;
  expect((await check(request)).error?.code).toBe("damaged-compression");
});

test("a reused verdict gets no new entry in the cache, which a key would then have signed", async () => {
  const verdict = await check({ formula: CNF, certificate: LRAT });
  const fingerprint = { key: "key", inputs: verdict.inputs };
  expect(await formatEntry(verdict, fingerprint)).toContain("proofseal.cache");
  expect(await formatEntry({ ...verdict, reused: true }, fingerprint)).toBeUndefined();
});
