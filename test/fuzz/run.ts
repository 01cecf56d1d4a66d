// Feeds every reader damaged and dishonest input, and fails at a crash, a hang or a false verdict.
//   npm run fuzz -- [--seed FIRST] [--scale TIMES | --cases COUNT] [TARGET]...
// A case depends on its seed alone, so `--seed N --cases 1 TARGET` repeats it.
import { fork } from "node:child_process";
import { once } from "node:events";
import { parseArgs } from "node:util";
import { TARGETS } from "./targets/index.ts";

const SECONDS_PER_CASE = 120;
const MOST_HEAP_MB = 512;
const FINDINGS_SHOWN = 3;

const { values, positionals } = parseArgs({
  options: {
    seed: { type: "string", default: "0" },
    scale: { type: "string", default: "1" },
    cases: { type: "string" },
  },
  allowPositionals: true,
});

/** Runs a target's cases in a process of its own, which may die or hang. Returns whether it found nothing. */
async function fuzz(name: string): Promise<boolean> {
  const first = Number(values.seed);
  const count = Math.ceil(Number(values.cases ?? TARGETS[name].cases * Number(values.scale)));
  const child = fork(new URL("cases.ts", import.meta.url), [name, String(first), String(count)], {
    execArgv: [`--max-old-space-size=${MOST_HEAP_MB}`],
  });
  const watch = setTimeout(() => child.kill("SIGKILL"), SECONDS_PER_CASE * 1000);
  const outcomes = new Map<string, number>();
  let [done, findings] = [0, 0];
  child.on("message", ({ outcome, finding }) => {
    watch.refresh();
    if (finding === undefined) outcomes.set(outcome, (outcomes.get(outcome) ?? 0) + 1);
    else if (findings++ < FINDINGS_SHOWN) console.log(`FINDING ${name}, seed ${first + done}: ${finding}`);
    done++;
  });
  await once(child, "close");
  clearTimeout(watch);
  if (done < count) console.log(`FINDING ${name}, seed ${first + done}: the process ${child.killed ? "hung" : "died"}`);
  const shown = [...outcomes].sort((a, b) => b[1] - a[1]).map(([outcome, times]) => `${outcome} ${times}`);
  console.log(`${name}: ${done} cases, ${findings} findings (${shown.join(", ")})`);
  return done === count && findings === 0;
}

for (const name of positionals.length > 0 ? positionals : Object.keys(TARGETS)) {
  if (!Object.hasOwn(TARGETS, name)) throw new Error(`there is no target ${name}, only ${Object.keys(TARGETS)}`);
  if (!(await fuzz(name))) process.exitCode = 1;
}
