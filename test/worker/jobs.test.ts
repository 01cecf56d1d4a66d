import { readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { check, checkCubes } from "../../src/library/check.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";
import { bearer, deployedWith, KEY, openUpload, problemOf, signedVerdict, useService } from "./support.ts";

const PART_BYTES = 1000;
const WAIT = { timeout: 100_000, interval: 100 };
const LONG_LRAT = "c padding\n".repeat(250) + LRAT;

// Clauses 1 and 2 are a cube's units. Each leaf has a length of its own, and some lie across two parts.
const CUBES = "a 1 2 0\na -1 2 0\na 1 -2 0\na -1 -2 0\n";
const LEAVES = [6, 5, 4, 3].map((clause) => `c${" ".repeat(100 * clause)}\n7 0 1 2 ${clause} 0\n`);
const cubeFiles = (leaves = LEAVES) => ({
  formula: CNF,
  cubes: CUBES,
  leaves: leaves.join(""),
  "leaf-sizes": leaves.map((leaf) => `${leaf?.length ?? "-"}\n`).join(""),
});

const service = useService({
  variables: {
    API_TOKENS: "ours,theirs,frugal",
    MAX_BODY_BYTES: 1500,
    JOB_PART_BYTES: PART_BYTES,
    JOB_BATCH_BYTES: 700,
  },
});

const call = (method, path, body?, headers = {}) =>
  fetch(`${service.url}/v1/jobs${path}`, { method, body, headers: { ...bearer("ours"), ...headers } });
const view = async (id) => (await call("GET", `/${id}`)).json();
const objectsOf = async (id) => (await fetch(`${service.url}/v1/objects-of/${id}`)).json();

function declare(files, options = {}, headers = {}) {
  const declared = Object.entries(files).map(([role, text]) => [
    role,
    { name: role === "leaves" ? "leaf{n}" : role, bytes: text.length },
  ]);
  return call("POST", "", JSON.stringify({ ...options, files: Object.fromEntries(declared) }), headers);
}

async function uploaded(files, options = {}, headers = {}) {
  const job = await (await declare(files, options, headers)).json();
  for (const [role, { missing }] of Object.entries(job.files)) {
    for (const part of missing.toReversed()) {
      const content = files[role].slice((part - 1) * PART_BYTES, part * PART_BYTES);
      expect((await call("PUT", `/${job.id}/files/${role}/${part}`, content)).status).toBe(204);
    }
  }
  return job.id;
}

async function finished(id) {
  expect((await call("POST", `/${id}/start`)).status).toBe(202);
  await vi.waitFor(async () => expect((await view(id)).state).not.toBe("running"), WAIT);
  return call("GET", `/${id}/result`);
}

async function verdictOf(files, options = {}) {
  const id = await uploaded(files, options);
  const verdict = await signedVerdict(await finished(id));
  await call("DELETE", `/${id}`);
  return verdict;
}

describe("verdicts", () => {
  test.for([LONG_LRAT, WRONG_LRAT, ""])("one certificate gets the library's verdict", async (certificate) => {
    const files = { formula: CNF, certificate };
    expect(await verdictOf(files)).toEqual(await check({ ...files, readToEnd: true }));
  });

  test.for(["smooth", "unreliable", "repeated"])("batches merge into the right verdict: %s", async (name) => {
    const logged = service.logs.length;
    const verdict = await verdictOf(cubeFiles(LEAVES), { name, expect: "unsat" });
    const leaves = { name: "leaf{n}", open: (number) => LEAVES[number - 1] };
    const { inputs, conclusion, stats } = await checkCubes({ formula: CNF, cubes: CUBES, leaves });
    expect(verdict).toMatchObject({
      name,
      conclusion,
      inputs,
      stats,
      cubes: { merged: { shards: 3, trust: "signed" } },
    });
    expect(conclusion).toEqual({ kind: "unsat" });

    const count = (event) => service.logs.slice(logged).filter((line) => line.includes(`"event":"${event}"`)).length;
    // Three batches and their merging: each fails twice, and is checked once.
    if (name === "unreliable") await vi.waitFor(() => expect([count("task-failed"), count("task")]).toEqual([8, 4]));
    if (name === "repeated") expect(count("task")).toBeGreaterThan(4);
  });

  test.for([
    ["a wrong leaf", LEAVES.with(2, "7 0 1 2 0\n"), "cube 3"],
    ["a missing leaf", LEAVES.with(1, undefined), "cube 2"],
    ["too few leaves", LEAVES.slice(0, 3), "cube 4"],
  ])("%s is a signed rejection, through failures too", async ([, leaves, cube]) => {
    const verdict = await verdictOf(cubeFiles(leaves), { name: "unreliable" });
    expect(verdict).toMatchObject({ status: "rejected", error: { message: expect.stringContaining(cube) } });
  });

  test("under best, one certificate and merged batches are both the proved engine's", async () => {
    for (const files of [{ formula: CNF, certificate: LONG_LRAT }, cubeFiles(LEAVES)]) {
      const verdict = await verdictOf(files, { engine: "best" });
      expect(verdict).toMatchObject({ status: "verified", checker: { engine: "proved" }, warnings: [] });
    }
  });

  test("cubes that leave a gap are rejected", async () => {
    const files = { ...cubeFiles(LEAVES.slice(0, 3)), cubes: CUBES.replace("a -1 -2 0\n", "") };
    expect(await verdictOf(files)).toMatchObject({ status: "rejected", cubes: { gap: [-1, -2] } });
  });

  test("a step that always fails ends the job with no verdict", async () => {
    const id = await uploaded({ formula: CNF, certificate: LRAT }, { name: "hopeless" });
    expect(await problemOf(await finished(id))).toMatchObject({ status: 409, code: "no-result" });
    expect(await view(id)).toMatchObject({ state: "failed", failure: expect.stringContaining("6 times") });
  });
});

describe("uploads", () => {
  const files = { formula: CNF, certificate: LONG_LRAT };

  test("they resume, and only whole parts count", async () => {
    const { id } = await (await declare(files, { key: "k" })).json();
    const put = (part, content) => call("PUT", `/${id}/files/certificate/${part}`, content);
    expect((await put(2, LONG_LRAT.slice(1000, 2000))).status).toBe(204);
    for (const length of [0, 999, 1001]) expect((await put(1, "x".repeat(length))).status).toBe(400);
    expect((await put(4, "x")).status).toBe(404);
    expect(await problemOf(await call("POST", `/${id}/start`))).toMatchObject({ status: 409, code: "missing-part" });
    expect(await (await declare(files, { key: "k" })).json()).toMatchObject({
      id,
      files: { certificate: { missing: [1, 3] } },
    });
    expect(await objectsOf(id)).toBe(1);

    expect(await uploaded(files, { key: "k" })).toBe(id);
    expect((await finished(id)).status).toBe(200);
    const { progress } = await view(id);
    expect(progress.bytesDone).toBe(CNF.length + LONG_LRAT.length);
    await vi.waitFor(async () => expect(await objectsOf(id)).toBe(1), WAIT);
  });

  test("inputs cannot change once it starts, not even by an upload that began before", async () => {
    const id = await uploaded({ formula: CNF, certificate: WRONG_LRAT });
    const path = `/${id}/files/certificate/1`;
    const { upload, answer } = openUpload(`${service.url}/v1/jobs${path}`, bearer("ours"), "PUT");
    upload.write(LRAT.slice(0, 5));
    await vi.waitFor(
      async () => expect((await (await fetch(`${service.url}/health`)).json()).memory.used).not.toBe(0),
      WAIT,
    );
    await call("POST", `/${id}/start`);
    upload.end(LRAT.slice(5));
    expect((await answer).status).toBe(409);
    expect((await call("PUT", path, LRAT)).status).toBe(409);
    expect((await signedVerdict(await finished(id))).status).toBe("rejected");
  });

  test("sizes that do not fit the leaves keep the job open", async () => {
    const id = await uploaded({ ...cubeFiles(), "leaf-sizes": "1\n2\n" });
    expect((await problemOf(await call("POST", `/${id}/start`))).detail).toContain("adds up to 3 bytes");
    expect((await view(id)).state).toBe("uploading");
  });

  test.for([
    [{ formula: CNF }, {}],
    [{ ...cubeFiles(), certificate: LRAT }, {}],
    [files, { expcet: "sat" }],
    [files, { encoding: "cnf" }],
    [{ certificate: LRAT, "output-formula": CNF }, { problem: "langford:n=3" }],
    [cubeFiles(), { problem: "langford:n=3", encoding: "opb" }],
    [{ certificate: LRAT }, { problem: "sudoku" }],
    [{ certificate: LRAT }, { problem: "independent-set:graph=g.col,size=1" }],
  ])("a job with no meaning is refused at once", async ([given, options]) => {
    expect((await problemOf(await declare(given, options))).status).toBe(400);
  });
});

describe("ownership", () => {
  const files = { formula: CNF, certificate: LRAT };

  test("a job is its owner's alone", async () => {
    const id = await uploaded(files);
    const routes = [
      ["GET", ""],
      ["GET", "/result"],
      ["POST", "/start"],
      ["PUT", "/files/formula/1", CNF],
      ["DELETE", ""],
    ];
    for (const [method, path, body] of routes) {
      expect((await call(method, `/${id}${path}`, body, bearer("theirs"))).status).toBe(404);
      expect((await call(method, `/${id}${path}`, body, bearer("nobody's"))).status).toBe(401);
    }
    expect(await (await call("GET", "", undefined, bearer("theirs"))).json()).toEqual({ jobs: [] });
    expect((await (await call("GET", "")).json()).jobs).toContainEqual(await view(id));
    expect((await declare(files, {}, deployedWith({ API_TOKENS: "" }))).status).toBe(401);
  });

  test("the quota holds for requests side by side, and deleting frees it", async () => {
    const headers = { ...bearer("frugal"), ...deployedWith({ JOB_QUOTA_COUNT: 2, JOB_QUOTA_BYTES: 3000 }) };
    const responses = await Promise.all([1, 2, 3, 4].map(() => declare(files, {}, headers)));
    expect(responses.map(({ status }) => status).sort()).toEqual([201, 201, 429, 429]);
    await call("DELETE", `/${(await responses.find(({ ok }) => ok).json()).id}`, undefined, headers);
    const sized = async (length) => (await declare({ ...files, certificate: "x".repeat(length) }, {}, headers)).status;
    expect([await sized(3000), await sized(2950), await sized(100)]).toEqual([413, 429, 201]);
  });

  test("a job expires, and its files go with it", async () => {
    const id = await uploaded(files, {}, deployedWith({ JOB_LIFETIME_SECONDS: 5 }));
    expect(await objectsOf(id)).toBe(2);
    await vi.waitFor(async () => expect(await objectsOf(id)).toBe(0), WAIT);
    expect((await call("GET", `/${id}`)).status).toBe(404);
  });
});

describe("check --remote", () => {
  const leaves = Object.fromEntries(LEAVES.map((leaf, index) => [`leaf${index + 1}.lrat`, leaf]));
  const FILES = { "f.cnf": CNF, "f.lrat": LRAT, long: LONG_LRAT, wrong: WRONG_LRAT, cubes: CUBES, ...leaves };
  const env = { PROOFSEAL_TOKEN: "theirs" };

  test.for([
    ["in one request", "f.cnf f.lrat", "/v1/check", 0],
    ["from a pipe", "f.cnf -", "/v1/check", 0],
    ["a rejection", "f.cnf wrong", "/v1/check", 1],
    ["a rejection under best", "f.cnf wrong --engine best", "/v1/check", 1],
    ["a large file", "f.cnf long", "/v1/jobs", 0],
    ["a large file under best", "f.cnf long --engine best", "/v1/jobs", 0],
    ["cubes", "f.cnf --cubes cubes --leaves leaf{n}.lrat", "/v1/jobs", 0],
  ])("%s", async ([, args, route, code]) => {
    const cwd = folderWith({ ...FILES, key: JSON.stringify(KEY.publicJwk) });
    const run = (line) => proofseal(line.split(" "), { cwd, env, input: LRAT });
    const logged = service.logs.length;
    const remote = await run(`check ${args} --json --remote ${service.url} --envelope signed`);
    expect([remote.code, remote.stderr]).toEqual([code, ""]);
    const { cubes: _, ...local } = JSON.parse((await run(`check ${args} --json`)).stdout);
    expect(JSON.parse(remote.stdout)).toMatchObject(code === 0 ? local : { error: local.error });
    expect(service.logs.slice(logged).join()).toContain(`"route":"${route}"`);
    expect(JSON.parse(readFileSync(`${cwd}/signed`, "utf8")).signatures[0].keyid).toBe(KEY.publicJwk.kid);
  });

  test("a wrong token is named", async () => {
    const options = { cwd: folderWith(FILES), env: { PROOFSEAL_TOKEN: "stale" } };
    const { code, stdout } = await proofseal(["check", "f.cnf", "f.lrat", "--remote", service.url], options);
    expect([code, stdout]).toEqual([3, expect.stringContaining("PROOFSEAL_TOKEN")]);
  });
});
