// Compressed files, graphs, problem strings and manifests.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { pathFieldsOf } from "../../../src/disk/check.ts";
import { runCheck } from "../../../src/disk/run-check.ts";
import { readManifest } from "../../../src/gate/manifest/read.ts";
import { Tree } from "../../../src/gate/tree.ts";
import { nodeHost } from "../../../src/hosts/node/host.ts";
import { webHost } from "../../../src/hosts/web/host.ts";
import { check, checkProblem } from "../../../src/library/web.ts";
import { adoptHost } from "../../../src/trusted/host.ts";
import { CATALOG } from "../../../src/trusted/problems/catalog/index.ts";
import { parseProblem } from "../../../src/trusted/problems/spec.ts";
import { inChunks, type Random } from "../../support/random.ts";
import { CNF, LRAT, MODEL, SATISFIABLE_CNF } from "../../support/samples.ts";
import { assertSound, inFolder, LIMITS, orUsage, someEngine } from "../common.ts";
import { damage, damageJson } from "../damage.ts";

const COMPRESSED = "test/fixtures/compressed";

export async function compressed(random: Random) {
  const sample = () => readFileSync(`${COMPRESSED}/${random.pick(readdirSync(COMPRESSED).sort())}`);
  const wide = Buffer.from(`\ufeff${LRAT}`, "utf16le");
  const whole = random.pick([sample(), sample(), Buffer.concat([sample(), sample()]), wide]);
  const bytes = damage(random, whole);
  if (random.chance(0.02)) adoptHost(random.pick([nodeHost, { ...webHost, compile: nodeHost.compile }]));
  const formula = random.pick([CNF, `${SATISFIABLE_CNF.replace("2 3", "2 4")}1 2 0\n`]);
  const certificate = inChunks(bytes, random, 2 + random.below(bytes.length));
  const verdict = await check({ formula, certificate, limits: LIMITS });
  return assertSound(verdict, ({ kind }) => (kind === "unsat") === (formula === CNF));
}

export async function graphs(random: Random) {
  const edges = Array.from({ length: 1 + random.below(5) }, () => random.shuffled([1, 2, 3, 4, 5]).slice(0, 2));
  const text = `c a graph\np edge 5 ${edges.length}\n${edges.map(([u, v]) => `e ${u} ${v}\n`).join("")}`;
  const graph = damage(random, text, ["n 1 1\n", "e", "col", "p edge 6 1\n"]);
  const certificate = `v ${[1, 2, 3, 4, 5].map((vertex) => `${random.pick(["", "-"])}x${vertex}`).join(" ")}\n`;
  const problem = "independent-set:graph=g.col,size=2";
  const verdict = await checkProblem({ problem, graph, certificate, engine: someEngine(random), limits: LIMITS });
  const listed = [...graph.toString("latin1").matchAll(/(?<=^|\n)\s*e\s+(\d+)\s+(\d+)/g)];
  const isChosen = (vertex) => verdict.witness.members.includes(Number(vertex));
  return assertSound(
    verdict,
    () => verdict.witness.members.length >= 2 && !listed.some(([, u, v]) => isChosen(u) && isChosen(v)),
  );
}

/** The certificate proves nothing that propagation does not. */
export async function problems(random: Random) {
  const problem = String(damage(random, random.pick(CATALOG).example.replace("7825", "25"), ["true", "cycle-5"]));
  const limits = { ...LIMITS, maxWork: 1e8 };
  const run = async () => {
    const { text } = parseProblem(problem);
    assert.equal(parseProblem(text).text, text);
    const certificate = random.pick(["v 1 0\n", "v x1\n", "99999 0 1 0\n"]);
    const verdict = await checkProblem({ problem, certificate, engine: someEngine(random), limits });
    return assertSound(verdict, ({ kind }) => kind === "sat" || /\bno\b|not|every/.test(verdict.statement));
  };
  return run().catch(orUsage);
}

const FILES = {
  "u.cnf": CNF,
  "u.lrat": LRAT,
  "s.cnf": SATISFIABLE_CNF,
  "s.sol": MODEL,
  "c.icnf": "a 0\n",
  "l1.lrat": LRAT,
};
const ENTRIES = [
  { name: "one", formula: "u.cnf", certificate: "u.lrat", expect: "unsat", format: "lrat" },
  { formula: "s.cnf", certificate: "s.sol", sha256: "0".repeat(64) },
  { formula: "s.cnf", certificate: "u.lrat" },
  { formula: "u.cnf", cubes: "c.icnf", leaves: "l{n}.lrat", cubeUnits: "last" },
  { problem: "pigeonhole:pigeons=1,holes=2", certificate: "s.sol" },
  { problem: "schur:colors=1", value: 1, witness: "s.sol", refutations: ["u.lrat"] },
];

const ENTRIES_V2 = [
  { formula: "{name}.cnf", certificate: "{name}.sol", expect: "sat" },
  { formula: "u.cnf", certificate: ["u.lrat", "l1.lrat"] },
  { formula: "s.cnf", certificate: "l{number}.lrat", expect: "rejected" },
  { formula: "u.cnf", cubes: "{name}.icnf", leaves: "l*.lrat" },
];

export function manifests(random: Random) {
  const manifest = random.chance(0.5)
    ? { checks: random.shuffled(ENTRIES).slice(0, 2) }
    : {
        version: 2,
        checks: random.shuffled([...ENTRIES, ...ENTRIES_V2]).slice(0, 2),
        ignore: [{ files: "*.cnf", why: "open" }],
      };
  const edited = JSON.stringify(damageJson(random, manifest, [...Object.keys(FILES), ".", "{n}", "-"]), undefined, 1);
  const text = random.chance(0.5) ? edited : damage(random, JSON.stringify(manifest, undefined, 1), ["[", "{", '"']);
  return inFolder({ ...FILES, "proofseal.json": text }, async (at) => {
    const outcomes = [];
    for (const listed of readManifest(at("proofseal.json"), at("."), new Tree()).checks) {
      const { verdict } = await runCheck({ ...listed, workspace: at(".") }, { threads: 1, limits: LIMITS });
      outcomes.push(
        assertSound(
          verdict,
          ({ kind }) => (kind === "unsat") === Boolean(pathFieldsOf(listed).formula?.endsWith("u.cnf")),
        ),
      );
    }
    if (outcomes.length === 0) assert.deepEqual(JSON.parse(text).checks, [], "the manifest gave no check and no fault");
    return outcomes[0] ?? "no check";
  });
}
