// What the command line does, from a program.
import { readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join, resolve } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import * as library from "../../src/library/node.ts";
import { folderWith, proofseal } from "../support/cli.ts";
import { CNF, LRAT, WRONG_LRAT } from "../support/samples.ts";

const { check, checkDirectories, checkRemotely, exportCoq, fromFile, prove, UsageError } = library;
const { privateJwk, publicJwk } = await library.generateKeyPair();
const signingKey = await library.importSigningKey(privateJwk);
const GOOD = { "a.cnf": CNF, "a.lrat": LRAT };

describe("checkDirectories", () => {
  test("gives the verdicts of the command line", async () => {
    const folder = folderWith({ ...GOOD, "b.cnf": CNF, "b.lrat": WRONG_LRAT });
    const heard = [];
    const { status, outcomes } = await checkDirectories({
      paths: [folder],
      onOutcome: (each) => void heard.push(each),
    });
    expect(status).toBe("rejected");
    expect(heard).toEqual(outcomes);
    const { stdout } = await proofseal(["check", folder, "--json"]);
    expect(outcomes.map(({ verdict }) => verdict)).toEqual(JSON.parse(stdout));
  });

  test("names what it leaves out, and signs the rest", async () => {
    const folder = folderWith({ ...GOOD, "open/b.cnf": CNF });
    expect((await checkDirectories({ paths: [folder] })).status).toBe("rejected");
    const result = await checkDirectories({ paths: [folder], exclude: [join(folder, "open")], signingKey });
    expect(result).toMatchObject({ status: "verified", unchecked: [{ files: [{ kind: "formula" }] }] });
    const envelopes = result.outcomes.map(({ envelope }) => envelope);
    expect((await library.verify({ envelopes, keys: publicJwk, expect: "unsat" })).ok).toBe(true);
  });

  test.each([
    { paths: [] },
    { paths: "examples" },
    { exclude: "a" },
    { expect: "unsatisfiable" },
    { engine: "best!" },
    { limits: { maxMemroy: 1 } },
    { shard: { index: 3, count: 2 } },
    { remote: { url: "https://proofseal.example.org" }, cache: "cache" },
  ])("refuses %j", async (faulty) => {
    await expect(checkDirectories({ paths: ["examples/lrat"], ...faulty })).rejects.toThrow(UsageError);
  });
});

describe("prove", () => {
  /** A solver that writes this proof, whatever the formula. */
  function solverWriting(proof) {
    const script = `require("fs").writeFileSync(process.argv[3], ${JSON.stringify(proof)});
      console.log("s UNSATISFIABLE"); process.exitCode = 20;`;
    const folder = folderWith({ "solver.cjs": script, "a.cnf": CNF });
    return { folder, solver: `"${process.execPath}" "${join(folder, "solver.cjs")}"` };
  }

  test("checks what a solver writes, and keeps it", async () => {
    const { folder, solver } = solverWriting(LRAT);
    const keep = join(folder, "a.lrat");
    expect(await prove({ formula: CNF, solver, keep, expect: "unsat" })).toMatchObject({ status: "verified" });
    expect(readFileSync(keep, "utf8")).toBe(LRAT);
  });

  test("rejects a wrong proof", async () => {
    expect((await prove({ formula: CNF, solver: solverWriting(WRONG_LRAT).solver })).status).toBe("rejected");
  });

  test("does not write over its formula", async () => {
    const { folder, solver } = solverWriting(LRAT);
    const path = join(folder, "a.cnf");
    await expect(prove({ formula: fromFile(path), solver, keep: path })).rejects.toThrow("would overwrite");
  });
});

describe("exportCoq", () => {
  test("writes what the command line does", async () => {
    const paths = ["examples/lrat/pigeons.cnf", "examples/lrat/pigeons.lrat"];
    const { verdict, coq } = await exportCoq({ formula: fromFile(paths[0]), certificate: fromFile(paths[1]) });
    expect(verdict.checker.engine).toBe("proved");
    expect([...coq].join("")).toBe((await proofseal(["export", "--coq", ...paths])).stdout);
  });

  test("writes nothing for a wrong proof", async () => {
    const { verdict, coq } = await exportCoq({ formula: CNF, certificate: WRONG_LRAT });
    expect([verdict.status, coq]).toEqual(["rejected", undefined]);
  });
});

describe("checkRemotely", () => {
  /** A service that signs the verdict of the sample proof, whatever it is sent. */
  async function serve() {
    const verdict = await check({ formula: CNF, certificate: LRAT, readToEnd: true });
    const envelope = await library.signVerdict(verdict, signingKey);
    const health = { needsToken: false, jobs: false, limits: { maxBodyBytes: 1e6 } };
    const server = createServer(async (request, response) => {
      await request.toArray();
      response.end(JSON.stringify(request.url === "/health" ? health : { verdict, envelope }));
    });
    await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
    onTestFinished(() => server.close().closeAllConnections());
    const folder = folderWith(GOOD);
    const [formula, certificate] = Object.keys(GOOD).map((name) => resolve(folder, name));
    return { url: `http://127.0.0.1:${server.address().port}`, keys: publicJwk, formula, certificate };
  }

  test("takes an answer only for its own files and options", async () => {
    const request = await serve();
    expect(await checkRemotely(request)).toMatchObject({
      verdict: { status: "verified" },
      envelope: { signatures: [{}] },
    });
    expect((await checkRemotely({ ...request, engine: "proved" })).verdict.error.code).toBe("untrusted-answer");
    writeFileSync(request.certificate, WRONG_LRAT);
    const { verdict, envelope } = await checkRemotely(request);
    expect([verdict.error.code, envelope]).toEqual(["untrusted-answer", undefined]);
  });

  test("takes paths, not content", async () => {
    await expect(checkRemotely({ ...(await serve()), formula: new Blob([CNF]) })).rejects.toThrow("paths of files");
  });
});
