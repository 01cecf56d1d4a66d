// The option `backward` on its way from each front end to the run that a checker is given.
import { afterEach, expect, test, vi } from "vitest";
import { CLAUSAL } from "../src/advice/systems/clausal.ts";
import { check, checkDirectories } from "../src/library/node.ts";
import { startLeafThread } from "../src/trusted/checkers/leaf-threads.ts";
import { ClausalChecker } from "../src/trusted/clausal/checker.ts";
import { SHAREABLE } from "../src/trusted/cubes/leaf-files.ts";
import { Run } from "../src/trusted/run.ts";
import { runAction } from "./action/support/runner.ts";
import { conquer } from "./cubes/support.ts";
import { A, GOOD, PAIR, Repository, v2 } from "./gate/support.ts";

afterEach(() => vi.restoreAllMocks());

/** The values that the option has had in the runs of clausal checkers. */
function watch() {
  const create = vi.spyOn(ClausalChecker, "create");
  return () => [...new Set(create.mock.calls.map(([run]) => run.options.backward))];
}

test("the library passes it to a certificate's checker, and to that of the leaves", async () => {
  const fast = vi.spyOn(CLAUSAL, "fast");
  const seen = watch();
  expect((await check({ formula: A.cnf, certificate: A.drat, backward: true })).status).toBe("verified");
  expect((await conquer({ backward: true })).status).toBe("verified");
  expect([fast.mock.calls[0][0].options.backward, seen()]).toEqual([true, [true]]);
});

test("a leaf thread is given it", () => {
  const threads = { startAnswering: vi.fn() };
  startLeafThread(threads, new Run({ backward: true }), {}, { [SHAREABLE]: {} });
  expect(threads.startAnswering.mock.calls[0][1].options.backward).toBe(true);
});

test.each([
  [true, undefined, true],
  [undefined, true, true],
  [true, false, false],
  [undefined, undefined, undefined],
])("with %s in the manifest and %s in the run, it is %s", async (listed, asked, used) => {
  const { root } = new Repository({ ...GOOD, "proofseal.json": v2([{ ...PAIR, backward: listed }]) });
  const seen = watch();
  expect((await checkDirectories({ paths: [root], backward: asked, threads: 1 })).status).toBe("verified");
  expect(seen()).toEqual([used]);
});

test("anything but true or false is refused", async () => {
  const message = "true or false";
  await expect(check({ formula: A.cnf, certificate: A.drat, backward: "false" })).rejects.toThrow(message);
  const repository = new Repository({ ...GOOD, "proofseal.json": v2([{ ...PAIR, backward: "true" }]) });
  expect(await repository.check()).toEqual([1, "invalid-manifest proofseal.json"]);
  const { code, errors } = await runAction({ inputs: { backward: "yes" } });
  expect([code, errors[0].message]).toEqual([1, expect.stringContaining(message)]);
});

test("the flag takes no argument, and the Action's input takes true", async () => {
  expect((await new Repository(GOOD).run("check", "--backward", "a.cnf", "a.lrat")).code).toBe(0);
  expect((await runAction({ inputs: { backward: "true" } })).code).toBe(0);
});

test("a verdict that was reached backward does not spare a forward check", async () => {
  const repository = new Repository(GOOD);
  const isReused = async (...flags) => (await repository.verdicts("--cache=../cache", ...flags))[0].reused === true;
  expect([await isReused("--backward"), await isReused("--backward"), await isReused()]).toEqual([false, true, false]);
  repository.write({ "proofseal.json": v2([{ ...PAIR, backward: true }]) });
  expect(await isReused()).toBe(false);
  expect(await isReused()).toBe(true);
});
