// The process that runs the cases of one target, and reports each to run.ts.
import assert from "node:assert/strict";
import "../support/setup.ts";
import { Random } from "../support/random.ts";
import { TARGETS } from "./targets/index.ts";

const MOST_RESIDENT_KB = 1_500_000;

const [name, first, count] = process.argv.slice(2);
for (let seed = Number(first); seed < Number(first) + Number(count); seed++) {
  const report = await TARGETS[name].run(new Random(seed)).then(
    (outcome) => ({ outcome }),
    (error) => ({ finding: String(error.stack).slice(0, 2000) }),
  );
  assert(process.resourceUsage().maxRSS < MOST_RESIDENT_KB, "the case took too much memory");
  await new Promise((sent) => process.send(report, sent));
}
process.disconnect();
