// Jobs outlive the server that started them.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { inProject, startService } from "../../worker/local/service.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, LRAT } from "../support/samples.ts";
import { bearer, KEY, memoryUsed } from "./support.ts";

const WAIT = { timeout: 60_000, interval: 100 };
const LEAVES = [6, 5, 4, 3].map((clause, index) => [`leaf${index + 1}`, `7 0 1 2 ${clause} 0\n`]);
const FILES = {
  cnf: CNF,
  lrat: LRAT,
  cubes: "a 1 2 0\na -1 2 0\na 1 -2 0\na -1 -2 0\n",
  ...Object.fromEntries(LEAVES),
};
const CUBES = "cnf --cubes cubes --leaves leaf{n}";

/** Every check is a job, and every leaf a batch. */
async function serve(cwd, variables = {}) {
  const logs = [];
  const service = await startService({
    entry: inProject("test/worker/entry.ts"),
    stateFolder: join(cwd, "state"),
    variables: {
      SIGNING_KEY: JSON.stringify(KEY.privateJwk),
      API_TOKENS: "ours",
      MAX_BODY_BYTES: 10,
      JOB_BATCH_BYTES: 1,
      JOB_STALL_SECONDS: 2,
      ...variables,
    },
    onLog: (line) => logs.push(line),
  });
  let stopped: Promise<void>;
  const stop = () => (stopped ??= service.stop());
  onTestFinished(stop);
  return {
    url: service.url,
    stop,
    logged: (event) => logs.filter((line) => line.includes(`"event":"${event}"`)).map((line) => JSON.parse(line)),
    jobs: async () => (await (await fetch(`${service.url}/v1/jobs`, { headers: bearer("ours") })).json()).jobs,
    check: (args) =>
      proofseal(`check ${args} --remote ${service.url}`.split(" "), { cwd, env: { PROOFSEAL_TOKEN: "ours" } }),
  };
}

/** Leaves a job in the middle of this batch, with all the others done. */
async function interrupted(args, batch, batchesDone) {
  const cwd = folderWith(FILES);
  const first = await serve(cwd, { HANGS_IN_BATCH: batch });
  void first.check(args);
  await vi.waitFor(async () => {
    expect(await first.jobs()).toMatchObject([{ state: "running", progress: { batchesDone } }]);
    expect(await memoryUsed(first)).toBeGreaterThan(0);
  }, WAIT);
  // A task that is still running is not sent again, however long it takes.
  await sleep(3000);
  expect(first.logged("job-resent")).toEqual([]);
  await first.stop();
  return cwd;
}

function changeStoredJob(cwd, expression) {
  const path = readdirSync(cwd, { recursive: true }).find((each) => /Ledger.[0-9a-f]{64}\.sqlite$/.test(each));
  const database = new DatabaseSync(join(cwd, path));
  database.exec(`UPDATE jobs SET job = ${expression}`);
  database.close();
}

test("after a restart, the batch that was under way is checked again, with nobody asking", async () => {
  const second = await serve(await interrupted(CUBES, 4, 3));
  await vi.waitFor(() => expect(second.logged("task").map(({ batch }) => batch)).toEqual([4, 0]), WAIT);
  expect((await second.check(CUBES)).code).toBe(0);
  expect(second.logged("task")).toHaveLength(2);
});

test("so is a job that an earlier version stored, and --remote attaches to it", async () => {
  const cwd = await interrupted("cnf lrat", 0, 0);
  changeStoredJob(cwd, "json_remove(job, '$.aliveAt', '$.resends')");
  const second = await serve(cwd);
  expect((await second.check("cnf lrat")).code).toBe(0);
  expect(second.logged("job-resent")).toHaveLength(1);
  expect(second.logged("request").filter(({ method }) => method === "PUT")).toEqual([]);
});

test("a job that is interrupted for the sixth time fails", async () => {
  const cwd = await interrupted("cnf lrat", 0, 0);
  changeStoredJob(cwd, "json_set(job, '$.aliveAt', 0, '$.resends', 5)");
  const second = await serve(cwd);
  const failed = { state: "failed", failure: expect.stringContaining("6 times") };
  await vi.waitFor(async () => expect(await second.jobs()).toMatchObject([failed]), WAIT);
});
