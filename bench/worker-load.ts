// node bench/worker-load.ts [--pair FORMULA,CERTIFICATE] [--seconds N] [--only PATTERN] [--isolate-each] [--most-mb N]:
// loads on the service in local workerd, one after another on one isolate unless told. Exits with 1 unless every answer
// is right or a clean 503, the memory budget is whole after each load, and the isolate stays under any memory given.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { ENGINE_CHOICES } from "../src/trusted/engine-choice.ts";
import { formatDuration } from "../src/trusted/text.ts";
import { printHead, printRow } from "./measure.ts";
import type { Files } from "./worker-client.ts";
import { describePeak, type Metered, measure, totalOf } from "./worker-meter.ts";
import { cuttingPlanes, largeOpb, PACKERS } from "./worker-proofs.ts";
import * as scenes from "./worker-scenes.ts";

const { values } = parseArgs({
  options: {
    pair: { type: "string" },
    seconds: { type: "string", default: "3" },
    only: { type: "string", default: "" },
    "isolate-each": { type: "boolean" },
    "most-mb": { type: "string", default: "Infinity" },
  },
});
const [formula, certificate] = values.pair?.split(",").map((path) => readFileSync(path)) ?? [];
const pair: Files = certificate
  ? { formula, certificate: [certificate] }
  : { formula: largeOpb(5000), certificate: [PACKERS["xz -9"](cuttingPlanes(100_000))] };
const seconds = Number(values.seconds);

const LOADS: Record<string, (service: Metered) => Promise<string>> = {
  "32 clients send the pair": (service) => scenes.crowd(service, pair, false),
  "beside a slow `xz -9` upload": (service) => scenes.besideSlowUpload(service, seconds),
  "32 clients at one address send the pair": (service) => scenes.crowd(service, pair, true),
  "beside a long check": (service) => scenes.besideLongChecks(service, 1, seconds),
  "beside six long checks": (service) => scenes.besideLongChecks(service, 6, seconds),
  ...Object.fromEntries(
    ENGINE_CHOICES.flatMap((engine) => [
      [`${engine} engine: 66 MB in each compression`, (service: Metered) => scenes.fullWindows(service, engine)],
      [`${engine} engine: LRAT near the limit`, (service: Metered) => scenes.nearLimit(service, engine, "LRAT")],
      [`${engine} engine: VeriPB near the limit`, (service: Metered) => scenes.nearLimit(service, engine, "VeriPB")],
      [`${engine} engine: DIMACS past the limit`, (service: Metered) => scenes.tooLarge(service, engine, "DIMACS")],
      [`${engine} engine: OPB past the limit`, (service: Metered) => scenes.tooLarge(service, engine, "OPB")],
    ]),
  ),
  "32 clients send four mixed uploads each": (service) => scenes.mixed(service, 4),
  "500 clients, of whom 50 send the pair": (service) => scenes.flood(service, pair),
};

async function assertBudgetWhole(service: Metered): Promise<void> {
  for (let tries = 0; tries < 200 && (await scenes.memoryUsed(service)) > 0; tries++) await sleep(100);
  assert.equal(await scenes.memoryUsed(service), 0, "the budget is not whole");
}

const loads = Object.entries(LOADS).filter(([name]) => new RegExp(values.only).test(name));
const peaks: number[] = [];
printHead(2, "load", "result", "wall", "peak memory");
for (const group of values["isolate-each"] ? loads.map((load) => [load]) : [loads]) {
  const samples = await measure({ MAX_BODY_BYTES: scenes.MAX_BODY_BYTES }, async (service) => {
    for (const [name, load] of group) {
      const [started, first] = [performance.now(), service.samples.length - 1];
      const result = await load(service);
      const wall = formatDuration((performance.now() - started) / 1000);
      await assertBudgetWhole(service);
      printRow(name, result, wall, describePeak(service.samples.slice(first)));
    }
  });
  peaks.push(Math.max(...samples.map(totalOf)));
}
assert.ok(Math.max(...peaks) < Number(values["most-mb"]) * 1e6, `an isolate passed ${values["most-mb"]} MB`);
