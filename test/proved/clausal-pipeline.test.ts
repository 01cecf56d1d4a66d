// The proved checker goes first, here or on a thread, and the fast one only explains what that refuses.
import { gzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LookAhead } from "../../src/advice/proved-clausal/look-ahead.ts";
import { nodeHost } from "../../src/hosts/node/host.ts";
import { nodeThreads } from "../../src/hosts/node/threads.ts";
import { check } from "../../src/library/check.ts";
import { PackedFormula } from "../../src/trusted/clausal/packed-formula.ts";
import { undecided } from "../../src/trusted/failure.ts";
import { adoptHost } from "../../src/trusted/host.ts";
import { REPEATABLE } from "../../src/trusted/input/source.ts";
import { ProvedAttempt } from "../../src/trusted/proved/attempt.ts";
import { FORMULA, longProof } from "../clausal/long-proof.ts";
import { inChunks, Random } from "../support/random.ts";
import { CNF, LRAT } from "../support/samples.ts";

afterEach(() => {
  vi.restoreAllMocks();
  adoptHost(nodeHost);
});

/** A stream has no known size, and so gets a thread. */
const piped = (bytes, seed = 0) => inChunks(Buffer.from(bytes), new Random(seed), 100_000);
const outcomeOf = ({ status, error, warnings, stats, inputs }) => ({
  status,
  error,
  warnings,
  steps: stats.steps,
  format: inputs[1].format,
});

/** Returns the proved engine's verdict, which must be the fast one's on one thread and on two, also for a file. */
async function expectAlike(formula, bytes, limits = {}) {
  const ofFile = async (engine) => outcomeOf(await check({ formula, certificate: Buffer.from(bytes), engine, limits }));
  expect(await ofFile("proved")).toEqual(await ofFile("fast"));
  const verdictOf = (engine, threads) => check({ formula, certificate: piped(bytes), engine, threads, limits });
  const fast = outcomeOf(await verdictOf("fast", 1));
  expect(outcomeOf(await verdictOf("proved", 1))).toEqual(fast);
  const proved = await verdictOf("proved", 2);
  expect(outcomeOf(proved)).toEqual(fast);
  return proved;
}

/** Threads whose requests go through `ask`, which gets the real one and the request's number. */
function adoptThreads(ask) {
  const seen = { started: 0, stopped: 0 };
  const startAnswering = (...values) => {
    const thread = nodeThreads.startAnswering(...values);
    let count = 0;
    seen.started++;
    const stop = () => {
      seen.stopped++;
      thread.stop();
    };
    return { ask: (request) => ask(thread, request, ++count), stop };
  };
  adoptHost({ ...nodeHost, threads: async () => ({ count: () => 2, startAnswering }) });
  return seen;
}

describe.each(["text", "binary", "drat"])("a long proof, as %s", (style) => {
  const { honest, wrong } = longProof(new Random(1), style, 4e6);

  test("is verified", async () => {
    expect(await expectAlike(FORMULA, honest)).toMatchObject({ status: "verified", checker: { engine: "proved" } });
  });

  test("is rejected at its wrong step, in the same words", async () => {
    for (let round = 0; round < 3; round++) expect((await expectAlike(FORMULA, wrong())).status).toBe("rejected");
  });

  test("is rejected at its first fault, though a later one is read first", async () => {
    const cut = (bytes) => gzipSync(bytes).subarray(0, -2000);
    for (const bytes of [wrong(), honest]) {
      expect((await expectAlike(FORMULA, cut(bytes))).status).toBe("rejected");
      expect((await expectAlike(FORMULA, Buffer.from(bytes).fill("?", 3.9e6, 3.95e6))).status).toBe("rejected");
    }
  });
});

test.each([1, 2])(
  "on %d threads, the fast checker checks no hint that the proved one has accepted",
  async (threads) => {
    const entered = vi.spyOn(LookAhead.prototype, "enterBlock");
    const { honest } = longProof(new Random(2), "text", 2e6);
    await check({ formula: FORMULA, certificate: piped(honest), engine: "proved", threads });
    const skipped = entered.mock.results.map(({ value }) => value);
    expect(skipped.length).toBeGreaterThan(30);
    expect(new Set(skipped)).toEqual(new Set([true]));
  },
);

describe("after many blocks", () => {
  const filler = (from) => Array.from({ length: 12_000 }, (_, n) => `${from + n} 2 ${3 + n} 0 1 2 0\n`).join("");
  const end = "90000 2 0 1 2 0\n90001 0 90000 3 4 0\n";

  test.each([
    ["a repeated literal", "50000 2 2 1 0 1 0\n", "lrat"],
    ["a witness", "50000 -20000 20001 0 0\n50001 20000 20000 20001 0 0\n", "lpr"],
  ])("%s is told from the other", async (_name, steps, format) => {
    for (const rest of [end, filler(60_000) + end]) {
      const { status, inputs } = await expectAlike(CNF, filler(10) + steps + rest);
      expect([status, inputs[1].format]).toEqual(["verified", format]);
    }
  });

  test("what follows the empty clause is not checked", async () => {
    const verdict = await expectAlike(CNF, `${filler(10)}${end}90002 1 0 77777 0\n${filler(60_000)}nonsense`);
    expect(verdict.status).toBe("verified");
  });

  test("a model may follow", async () => {
    const verdict = await expectAlike("p cnf 2 2\n1 2 0\n-1 2 0\n", `${filler(10)}s SATISFIABLE\nv 1 2 0\n`);
    expect(verdict.conclusion).toEqual({ kind: "sat" });
  });

  test("a variable too many is refused", async () => {
    const { error } = await expectAlike(CNF, filler(10) + end, { maxVariables: 11_000 });
    expect(error).toMatchObject({ code: "limit-variables", input: "certificate" });
  });

  test("a wrong step is located behind a long log", async () => {
    const { error } = await expectAlike(CNF, `${"c chatter\n".repeat(20_000)}${filler(10)}50000 1 0 3 0\n${end}`);
    expect(error).toMatchObject({ line: 32_001 });
  });

  test("a file is read again only for a step that the fast checker must see, and is then closed", async () => {
    for (const [step, readings] of [
      ["", 1],
      ["1 d 77777 0\n", 2],
    ]) {
      const seen = { opened: 0, closed: 0 };
      function* read() {
        seen.opened++;
        try {
          yield Buffer.from(filler(10) + step + filler(60_000) + end);
        } finally {
          seen.closed++;
        }
      }
      const certificate = { [Symbol.iterator]: read, [REPEATABLE]: true };
      expect((await check({ formula: CNF, certificate, engine: "proved" })).stats.steps).toBe(24_002);
      expect(seen).toEqual({ opened: readings, closed: readings });
    }
  });

  test("an absent clause's deletion gives its warning", async () => {
    expect((await expectAlike(CNF, `${filler(10)}1 d 77777 0\n${end}`)).warnings).toHaveLength(1);
  });
});

describe("the checker's thread", () => {
  const { honest } = longProof(new Random(3), "binary", 3e6);
  const verdictOf = (options = {}) =>
    check({ formula: FORMULA, certificate: piped(honest), engine: "proved", ...options });
  const death = () => Promise.reject(undecided("internal-error", "a checking thread failed: it stopped"));

  test("serves a long proof, and is stopped at the end", async () => {
    const seen = adoptThreads((thread, request) => thread.ask(request));
    expect((await verdictOf()).status).toBe("verified");
    expect(seen).toEqual({ started: 1, stopped: 1 });
  });

  test("is not started for a short proof, or where work is limited", async () => {
    const seen = adoptThreads(death);
    expect((await verdictOf({ formula: CNF, certificate: LRAT })).status).toBe("verified");
    expect((await verdictOf({ limits: { maxWork: 1e12 } })).status).toBe("verified");
    expect((await verdictOf({ threads: 1 })).status).toBe("verified");
    expect(seen.started).toBe(0);
  });

  test("is done without if it does not start", async () => {
    adoptThreads(death);
    expect(await verdictOf()).toMatchObject({ status: "verified", checker: { engine: "proved" } });
    const startAnswering = () => {
      throw new Error("threads are forbidden");
    };
    adoptHost({ ...nodeHost, threads: async () => ({ count: () => 2, startAnswering }) });
    expect(await verdictOf()).toMatchObject({ status: "verified", checker: { engine: "proved" } });
  });

  test("leaves the check undecided if it dies later, at whichever request", async () => {
    let requests = 0;
    adoptThreads((thread, request, count) => {
      requests = count;
      return thread.ask(request);
    });
    await verdictOf();
    for (const fatal of [2, 4, requests]) {
      adoptThreads((thread, request, count) => (count < fatal ? thread.ask(request) : death()));
      expect(await verdictOf()).toMatchObject({ status: "undecided", error: { code: "internal-error" } });
    }
  });

  test("is not waited for past an abort", async () => {
    const controller = new AbortController();
    const seen = adoptThreads((thread, request, count) =>
      count < 3 ? thread.ask(request) : new Promise(() => controller.abort(new Error("enough"))),
    );
    await expect(verdictOf({ signal: controller.signal })).rejects.toThrow("enough");
    expect(seen.stopped).toBe(1);
  });
});

test("a large formula's text is kept only if the certificate may be VeriPB", async () => {
  const formula = Buffer.from("c padding\n".repeat(120_000) + CNF);
  const veripb =
    "pseudo-Boolean proof version 2.0\nf 4\nrup 1 x2 >= 1 ;\nrup >= 1 ;\noutput NONE\nconclusion UNSAT\nend pseudo-Boolean proof\n";
  const kept = vi.spyOn(ProvedAttempt.prototype, "keepText");
  for (const [certificate, copies] of [
    [LRAT, 0],
    [piped(LRAT), 1],
    [veripb, 1],
  ]) {
    kept.mockClear();
    expect((await check({ formula, certificate, engine: "proved" })).status).toBe("verified");
    expect(kept).toHaveBeenCalledTimes(copies);
  }
});

describe("a large formula", () => {
  const N = 90_000;
  const chain = Array.from({ length: N }, (_, n) => `${n + 3} -${n + 4}${n % 2 ? "" : ` ${n + 3}`} 0\n`).join("");
  const formulaOf = (...first) => `p cnf ${N + 3} ${N + first.length}\n${first.join(" 0\n")} 0\n${chain}`;
  const square = formulaOf("1 2", "-1 2", "1 -2", "-1 -2");
  const end = `${N + 6} 2 0 1 2 0\n${N + 7} 0 ${N + 6} 3 4 0\n`;
  const all = Array.from({ length: N + 3 }, (_, n) => n + 1).join(" ");

  test("is not loaded into the fast checker for a refutation that the proved one accepts", async () => {
    const [packed, loaded] = ["add", "takeBatches"].map((name) => vi.spyOn(PackedFormula.prototype, name));
    expect((await check({ formula: square, certificate: end, engine: "proved" })).status).toBe("verified");
    expect(packed).toHaveBeenCalled();
    expect(loaded).not.toHaveBeenCalled();
  });

  test.each([
    ["a wrong hint", square, `${N + 5} ${N + 1} -${N + 3} 0 ${N + 2} 0\n${end}`, "rejected"],
    ["a warning", square, `${N + 5} ${N + 1} -${N + 3} 0 ${N + 3} ${N + 4} 0\n1 d 999999 0\n${end}`, "verified"],
    ["DRAT", square, "2 0\n0\n", "verified"],
    ["wrong DRAT beside a unit clause", formulaOf("1"), "0\n", "rejected"],
    ["a model", formulaOf("1 2"), `v ${all} 0\n`, "verified"],
    ["a wrong model", formulaOf("1 2"), `v ${all.replace(` ${N} `, ` -${N} `)} 0\n`, "rejected"],
    ["a bare list that satisfies only its start", formulaOf("1 2"), "1 2 0\n", "rejected"],
  ])("is loaded for %s", async (_name, formula, certificate, status) => {
    expect((await expectAlike(formula, certificate)).status).toBe(status);
  });

  test("is blamed for a variable too many", async () => {
    expect((await expectAlike(square, end, { maxVariables: 1000 })).error).toMatchObject({ input: "formula" });
  });
});
