// A solver that does as plan.json in the current folder says.
import { spawn } from "node:child_process";
import { appendFileSync, openSync, readFileSync, statSync, writeFileSync, writeSync } from "node:fs";

const plan = JSON.parse(readFileSync("plan.json", "utf8"));
const args = process.argv.slice(2);
if (args.includes("--help")) {
  console.log(plan.help ?? "");
  process.exit();
}
const formula = args.find((arg) => /formula\.\w+$/.test(arg));
const proof = args.find((arg) => arg.endsWith("proof")).replace(/^.*=/, "");
const helper = plan.hasHelper && spawn(process.execPath, ["-e", "setTimeout(() => {}, 60000)"], { stdio: "inherit" });
const pids = helper ? [process.pid, helper.pid] : [process.pid];
writeFileSync("seen.json", JSON.stringify({ args, pids, formula: readFileSync(formula, "utf8") }));

if (plan.formula !== undefined) writeFileSync(formula, plan.formula);
if (plan.proof !== undefined) {
  const file = openSync(proof, "w");
  appendFileSync("seen-pipe", String(statSync(proof).isFIFO()));
  writeFileSync(file, plan.proof);
  for (let count = 0; count < (plan.repeats ?? 0); count++) writeFileSync(file, plan.repeated.repeat(1000));
}
writeSync(1, plan.stdout ?? "");
writeSync(2, plan.stderr ?? "");
if (plan.signal) process.kill(process.pid, plan.signal);
if (plan.hangs) {
  process.on("SIGTERM", () => {});
  setTimeout(() => {}, 60_000);
} else process.exit(plan.code ?? 0);
