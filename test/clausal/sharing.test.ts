import { spawnSync } from "node:child_process";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test, vi } from "vitest";
import { nodeHost } from "../../src/hosts/node/host.ts";
import { check } from "../../src/library/check.ts";
import { StepOutbox } from "../../src/trusted/clausal/threads/found-steps.ts";
import { Helper } from "../../src/trusted/clausal/threads/helper.ts";
import { Parallelism } from "../../src/trusted/clausal/threads/parallelism.ts";
import { SharedProof } from "../../src/trusted/clausal/threads/shared-proof.ts";
import { adoptHost } from "../../src/trusted/host.ts";
import { CLI, folderWith, proofseal } from "../support/cli.ts";
import { underBothEngines } from "../support/engines.ts";
import { inChunks, Random } from "../support/random.ts";
import { FORMULA, longProof, WRITERS } from "./long-proof.ts";

/** Helpers on this thread, which move only as the seed says: in bursts, and at times not for megabytes. */
function scriptedHelpers(random) {
  const running = new Map();
  const start = (_name, setup, onMessage) => {
    const request = () => new SharedProof(setup.buffer).requestSnapshot(setup.number);
    request();
    let helper: Helper;
    const send = (snapshot) => {
      helper ??= new Helper(setup, snapshot.module, onMessage);
      helper.restore(snapshot);
      running.set(setup, { helper, request, asleep: 0 });
    };
    return { send, stop: () => running.delete(setup) };
  };
  adoptHost({ ...nodeHost, threads: async () => ({ count: (wanted = 3) => wanted, start }) });
  onTestFinished(() => adoptHost(nodeHost));
  return () => {
    for (const [setup, thread] of running) {
      if (random.chance(0.01)) thread.asleep = 100;
      let state = "going";
      try {
        for (let moves = thread.asleep-- > 0 ? 0 : random.below(8); moves > 0 && state === "going"; moves--) {
          state = thread.helper.advance(0);
        }
      } catch {
        state = "over";
      }
      if (state !== "going") running.delete(setup);
      if (state === "behind") thread.request();
    }
  };
}

test.each(Object.keys(WRITERS))("helpers never change the verdict on a %s proof", async (style) => {
  const random = new Random(7);
  const moveHelpers = scriptedHelpers(random);
  const marks = vi.spyOn(SharedProof.prototype, "isChecked");
  onTestFinished(() => marks.mockRestore());
  const { honest, wrong } = longProof(random, style);
  const damaged = (at = random.below(7e6)) => Buffer.from(honest).fill(random.pick([0x78, 0x2d, 0, 0x30]), at, at + 1);
  for (let round = 0; round < 12; round++) {
    const bytes = round === 0 ? honest : round % 3 === 0 ? damaged() : wrong();
    const checkWith = (more) => {
      const certificate = { name: "p", size: 1e9, data: inChunks(bytes, random, 100_000) };
      const format = style === "drat" ? style : "lrat";
      return check({ formula: FORMULA, certificate, format, readToEnd: true, ...more });
    };
    const alone = await checkWith({ threads: 1 });
    if (round % 3 > 0 || round === 0) expect(alone.status).toBe(round === 0 ? "verified" : "rejected");
    expect(await underBothEngines((engine) => checkWith({ engine, onProgress: moveHelpers }))).toEqual(alone);
  }
  expect(marks.mock.results.filter(({ value }) => value).length).toBeGreaterThan(50);
});

test("under the proved engine, the hints that helpers find are used", async () => {
  const random = new Random(8);
  const onProgress = scriptedHelpers(random);
  const passedOn = vi.spyOn(Parallelism.prototype, "found", "get");
  onTestFinished(() => passedOn.mockRestore());
  const certificate = { name: "p", size: 1e9, data: inChunks(longProof(random, "drat").honest, random, 100_000) };
  const { status } = await check({ formula: FORMULA, certificate, format: "drat", engine: "proved", onProgress });
  expect(status).toBe("verified");
  expect(passedOn.mock.results.filter(({ value }) => value).length).toBeGreaterThan(10);
});

test("a helper sends no more steps than it has room for, until the coordinator has used some", () => {
  const sent = [];
  const outbox = new StepOutbox(100, ({ offset }) => sent.push(offset));
  for (const [offset, coordinator] of [0, 0, 0, 1].entries()) {
    outbox.beginBlock(coordinator);
    outbox.add(new Int32Array(10));
    outbox.endBlock(offset);
  }
  expect(sent).toEqual([0, 1, 3]);
});

test("damage that only reading ahead has met is still reported", async () => {
  const random = new Random(1);
  const onProgress = scriptedHelpers(random);
  const padding = Buffer.alloc(300_000, " ");
  const data = gzipSync(Buffer.concat([longProof(random, "text").honest, padding]), { level: 1 }).subarray(0, -4);
  const { error } = await check({ formula: FORMULA, certificate: { name: "p", size: 1e9, data }, onProgress });
  expect(error?.code).toBe("damaged-compression");
});

test("bytes that have been overwritten are never handed out", () => {
  const shared = new SharedProof();
  const block = (fill) => new Uint8Array(60_001).fill(fill);
  for (let index = 0; index < 100; index++) shared.write(index * 60_001, block(index));
  const intact = Array.from({ length: 100 }, (_, index) =>
    shared.read(index * 60_001, 60_001)?.every((b) => b === index),
  );
  expect(new Set(intact)).toEqual(new Set([undefined, true]));
});

test("real threads give the same answers, and let the process end", async () => {
  const { honest, wrong } = longProof(new Random(2), "text");
  const cwd = folderWith({ "f.cnf": FORMULA, "honest.lrat": honest, "wrong.lrat": wrong() });
  for (const [name, code] of [
    ["honest.lrat", 0],
    ["wrong.lrat", 1],
  ]) {
    const answer = async (threads) => {
      const result = await proofseal(["check", "f.cnf", name, "--json", "--threads", threads], { cwd });
      return [result.code, JSON.parse(result.stdout).error];
    };
    expect(await answer("4")).toEqual([code, (await answer("1"))[1]]);
  }
});

test.runIf(process.platform === "linux")("no thread is started that ulimit -v has no room for", () => {
  const { honest } = longProof(new Random(3), "text");
  const cwd = folderWith({ "f.cnf": FORMULA, "f.lrat": honest, "f_again.lrat": honest });
  for (const files of [["f.cnf", "f.lrat"], ["."]]) {
    const command = [process.execPath, "--disable-wasm-trap-handler", CLI, "check", ...files, "--threads", "4"];
    const { status, stderr } = spawnSync("sh", ["-c", 'ulimit -v 2000000 && exec "$@"', "sh", ...command], { cwd });
    expect([status, String(stderr)]).toEqual([0, ""]);
  }
});
