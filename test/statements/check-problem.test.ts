import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { checkProblem, checkProblemCubes } from "../../src/library/check.ts";
import { UsageError } from "../../src/trusted/failure.ts";
import { encoded, example, lratAsVeripb, TRIANGLE, TWO_PIGEONS, TWO_PIGEONS_LRAT, veripb } from "./support.ts";

const sha256 = (data: string | Uint8Array) => createHash("sha256").update(data).digest("hex");
const SCHUR_4 = "schur:colors=2,n=4";
const SCHUR_4_MODEL = "v 1 -2 -3 4 -5 6 7 -8 0\n";
const SCHUR_14 = "schur:colors=3,n=14";
const LONG_LOG = "c statistics\n".repeat(10_000);
const schur14 = () => example("schur/s3-14.lrat");

describe("a verdict about a problem", () => {
  test.each(["fast", "proved"] as const)("states the sentence and lists the encoding (%s)", async (engine) => {
    const verdict = await checkProblem({ problem: "schur:n=14,colors=3", certificate: schur14(), engine });
    expect(verdict).toMatchObject({ status: "verified", conclusion: { kind: "unsat" }, problem: SCHUR_14 });
    expect(verdict.statement).toContain("S(3) < 14");
    expect(verdict.inputs).toMatchObject([
      { role: "formula", name: SCHUR_14, format: "dimacs", sha256: sha256(await encoded(SCHUR_14)) },
      { role: "certificate", format: "lrat", sha256: sha256(schur14().data) },
    ]);
  });

  test.each([
    ["a numbered model", SCHUR_4_MODEL, "dimacs"],
    ["a named model", "s SATISFIABLE\nv x1 -x2 -x3 x4 -x5 x6 x7 -x8\n", "opb"],
    ["a proof that concludes SAT", veripb("", "SAT : x1 ~x2 ~x3 x4 ~x5 x6 x7 ~x8"), "opb"],
  ])("gives the object behind %s", async (_, certificate, format) => {
    const verdict = await checkProblem({ problem: SCHUR_4, certificate });
    expect(verdict.witness).toEqual({ kind: "number-coloring", colors: 2, coloring: [1, 2, 2, 1] });
    expect(verdict.inputs).toMatchObject([{ format }, { sha256: sha256(certificate) }]);
  });

  test("has neither sentence nor object unless it is verified", async () => {
    const verdict = await checkProblem({ problem: SCHUR_4, certificate: SCHUR_4_MODEL, expect: "unsat" });
    expect(verdict.error?.code).toBe("unexpected-conclusion");
    expect(verdict).not.toHaveProperty("statement");
    expect(verdict).not.toHaveProperty("witness");
  });

  test("takes no other conclusion for a model or a refutation", async () => {
    const certificate = veripb("", "BOUNDS 0 INF");
    expect((await checkProblem({ problem: SCHUR_4, certificate, expect: "bounds" })).status).toBe("rejected");
  });

  test("refuses a huge encoding with its size, and still hashes the certificate for signing", async () => {
    const verdict = await checkProblem({ problem: "ramsey:s=9,t=9,n=500", certificate: "1 0 0\n", readToEnd: true });
    expect(verdict).toMatchObject({ status: "undecided", inputs: [{ sha256: sha256("1 0 0\n") }] });
    expect(verdict.error?.message).toContain("124,750 variables");
  });

  test("ends at a limit that is reached while the encoding is written", async () => {
    const limits = { maxWork: 5_000_000 };
    const verdict = await checkProblem({ problem: "schur:colors=4,n=200", certificate: "0\n", limits });
    expect(verdict.error?.code).toBe("limit-work");
    expect(verdict.inputs.map(({ role }) => role)).toEqual(["certificate"]);
  });

  test("holds a witness to the limit on memory, however short its model is", async () => {
    const request = { problem: "vdw:colors=2,length=300000,n=200000", certificate: "v 1 0\n" };
    expect((await checkProblem(request)).status).toBe("verified");
    expect((await checkProblem({ ...request, limits: { maxMemory: 10_000_000 } })).error?.code).toBe("limit-memory");
  });

  test("holds the encoding to a pin", async () => {
    const check = (formulaSha256: string) =>
      checkProblem({ problem: SCHUR_4, certificate: SCHUR_4_MODEL, formulaSha256 });
    expect((await check(sha256(await encoded(SCHUR_4)))).status).toBe("verified");
    expect((await check("0".repeat(64))).error?.code).toBe("digest-mismatch");
  });

  test.each([
    { problem: "schur:colors=3" },
    { encoding: "wcnf" },
    { graph: TRIANGLE },
    { problem: "independent-set:graph=g.col,size=1" },
  ])("is not given for %o", (fault) =>
    expect(checkProblem({ problem: SCHUR_4, certificate: "", ...fault } as never)).rejects.toThrow(UsageError),
  );
});

describe("a model that does not satisfy the encoding", () => {
  test("is faulted in the problem's terms", async () => {
    const { error } = await checkProblem({ problem: SCHUR_4, certificate: "v 1 -2 3 -4 -5 6 7 -8 0\n" });
    expect(error).toMatchObject({ code: "wrong-witness", input: "certificate" });
    expect(error?.message).toContain("1 + 1 = 2 is all in color 1");
  });

  test("is rejected if it is whole, although its first colors would do", async () => {
    const verdict = await checkProblem({ problem: SCHUR_4, certificate: "v 1 2 -3 4 -5 6 7 -8 0\n" });
    expect(verdict.error?.code).toBe("clause-not-satisfied");
  });

  const problem = "independent-set:graph=paley-13,size=3";
  test.each(["v 1 3 8 0\n", "v x1 x3 x8\n"])("may name just the object: %j", async (certificate) => {
    const verdict = await checkProblem({ problem, certificate });
    expect(verdict.witness).toMatchObject({ members: [1, 3, 8] });
    expect(verdict.warnings).toHaveLength(1);
  });

  test.each(["v 1 3 0\n", "v 1 2 8 0\n", "v x1 x2 x8\n"])("must name the object sought: %j", async (certificate) => {
    expect((await checkProblem({ problem, certificate })).error?.code).toBe("wrong-witness");
  });

  test.each([
    ["v 1 3 8 0\n", "fast"],
    ["v x1 -x2 x3 -x4 -x5 -x6 -x7 x8 -x9 -x10 -x11 -x12 -x13\n", "proved"],
  ] as const)("is known for what it is after any length of log: %j (%s)", async (model, engine) => {
    const certificate = `${LONG_LOG}s SATISFIABLE\n${model}`;
    expect((await checkProblem({ problem, certificate, engine })).witness).toMatchObject({ members: [1, 3, 8] });
  });

  test("is faulted at its own line after a long log", async () => {
    expect((await checkProblem({ problem, certificate: `${LONG_LOG}v 1 -1 0\n` })).error?.line).toBe(10_001);
  });

  test("never passes beside a formula file, or under the proved engine", async () => {
    for (const more of [{ formula: await encoded(problem) }, { engine: "proved" as const }]) {
      const verdict = await checkProblem({ problem, certificate: "v 1 3 8 0\n", ...more });
      expect(verdict.error?.code).toBe("clause-not-satisfied");
    }
  });
});

describe("a VeriPB proof", () => {
  const ofCnf = lratAsVeripb(String(schur14().data), 161);

  test("may be of the CNF encoding although the OPB one has as many constraints", async () => {
    const bytes = Buffer.from(ofCnf);
    const certificate = Array.from({ length: Math.ceil(bytes.length / 97) }, (_, at) =>
      bytes.subarray(97 * at, 97 * at + 97),
    );
    const verdict = await checkProblem({ problem: SCHUR_14, certificate });
    expect(verdict.status).toBe("verified");
    expect(verdict.inputs).toMatchObject([{ format: "dimacs" }, { format: "veripb", sha256: sha256(ofCnf) }]);
  });

  test("is held to the encoding that the caller names", async () => {
    expect((await checkProblem({ problem: SCHUR_14, certificate: ofCnf, encoding: "opb" })).status).toBe("rejected");
  });

  test("is blamed where it fails against its own encoding", async () => {
    const lines = ofCnf.split("\n");
    lines[100] = "rup >= 1 : 1;";
    expect((await checkProblem({ problem: SCHUR_14, certificate: lines.join("\n") })).error?.line).toBe(101);
  });

  test.each([
    ["opb", "f 4;\npol 1 2 + 3 + 4 +;"],
    ["dimacs", "f 6;\npol 1 2 + 4 +;"],
  ])("shows by its count of constraints that it is of %s", async (format, steps) => {
    const verdict = await checkProblem({ problem: "pigeonhole:pigeons=3,holes=1", certificate: veripb(steps) });
    expect(verdict).toMatchObject({ status: "verified", inputs: [{ format }, {}] });
  });
});

describe("a formula file beside the problem", () => {
  const check = (formula: string | Uint8Array, certificate = TWO_PIGEONS_LRAT) =>
    checkProblem({ problem: TWO_PIGEONS, formula, certificate });
  const proof = veripb("pol 1 2 + 3 +;");

  test("may differ in comments, layout, compression and the order of literals", async () => {
    const file = gzipSync("c two pigeons\r\np cnf 2 3\r\n1 0 2\r\n0\r\n-2 -1 -2 0\r\n");
    expect(await check(file)).toMatchObject({ status: "verified", inputs: [{ sha256: sha256(file) }, {}] });
    expect((await check("* two pigeons\n1 x1 >= 1;\n1 x2 >= 1;\n1 x2 1 x1 <= 1;\n", proof)).status).toBe("verified");
  });

  test.each([
    ["p cnf 2 3\n2 0\n1 0\n-1 -2 0\n", 'clause 1 is "2 0"'],
    ["p cnf 2 3\n1 0\n2 0\n-1 0\n", "clause 3"],
    ["p cnf 2 2\n1 0\n2 0\n", "ends before clause 3"],
    ["p cnf 2 4\n1 0\n2 0\n-1 -2 0\n0\n", "goes on after clause 3"],
    ["1 x1 >= 1;\n1 x2 >= 1;\n-1 x1 -1 x2 >= -2;\n", "constraint 3"],
    ["1 y1 >= 1;\n1 x2 >= 1;\n-1 y1 -1 x2 >= -1;\n", "constraint 1"],
    ["min: 1 x1;\n1 x1 >= 1;\n1 x2 >= 1;\n-1 x1 -1 x2 >= -1;\n", "objective"],
    ["p wcnf 2 3 9\n9 1 0\n9 2 0\n9 -1 -2 0\n", "WCNF"],
  ])("must be the encoding: %j", async (formula, where) => {
    const { error } = await check(formula, proof);
    expect(error?.code).toBe("wrong-encoding");
    expect(error?.message).toContain(where);
  });
});

test("a graph file's bytes are in the verdict", async () => {
  const problem = "independent-set:graph=g.col,size=2";
  const certificate = veripb("rup 1 ~x1 >= 1;\nrup >= 1;");
  const verdict = await checkProblem({ problem, graph: TRIANGLE, certificate });
  expect(verdict.inputs[0]).toMatchObject({ role: "graph", name: "g.col", sha256: sha256(TRIANGLE) });
  expect(verdict.statement).toContain('"g.col" has no independent set');
  expect((await checkProblem({ problem, graph: "p edge 3 2\ne 1 2\ne 2 3\n", certificate })).status).toBe("rejected");
});

describe("cubes of a problem", () => {
  const proof = { cubes: "a 1 0\na -1 0\n", leaves: { name: "leaf{n}.drat", open: () => "0\n" } };

  test.each([false, true])("prove its sentence (with a formula file: %s)", async (hasFile) => {
    const formula = hasFile ? await encoded(TWO_PIGEONS) : undefined;
    const verdict = await checkProblemCubes({ problem: TWO_PIGEONS, formula, ...proof });
    expect(verdict.statement).toContain("2 pigeons cannot");
    expect(verdict.inputs.map(({ role }) => role)).toEqual(["formula", "cubes", "leaves"]);
  });

  test("prove no sentence in a shard, and none that is false", async () => {
    const shard = await checkProblemCubes({ problem: TWO_PIGEONS, ...proof, shard: { index: 1, count: 2 } });
    expect([shard.conclusion?.kind, shard.statement]).toEqual(["shard", undefined]);
    expect((await checkProblemCubes({ problem: "pigeonhole:pigeons=2,holes=2", ...proof })).status).toBe("rejected");
  });
});
