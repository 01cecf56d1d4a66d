// node bench/worker.ts FORMULA TEXT_LRAT: streams a certificate of 1 GB through local workerd.
// The certificate is the given proof over and over, so that the work for each byte is that of a solver's proof.
import { readFileSync } from "node:fs";
import { formatCount, formatDuration, formatSize } from "../src/trusted/text.ts";
import { multipart, post } from "./worker-client.ts";
import { describePeak, measure } from "./worker-meter.ts";

const TARGET_BYTES = 1e9;

/** The proof without its empty clause and with the formula's clauses kept, so that it can be followed by itself. */
function repeatable(proof: string, originals: number): Buffer {
  const keepOriginals = (_line: string, head: string, ids: string): string =>
    `${head}${ids.replace(/\d+ /g, (id) => (Number(id) > originals ? id : ""))}0`;
  return Buffer.from(proof.slice(0, proof.search(/^\d+ 0 /m)).replace(/^(\d+ d )(.*)0$/gm, keepOriginals), "latin1");
}

const [formulaPath, proofPath] = process.argv.slice(2);
if (!proofPath) throw new Error("usage: node bench/worker.ts FORMULA TEXT_LRAT");
const formula = readFileSync(formulaPath, "latin1");
const proof = readFileSync(proofPath);
const round = repeatable(proof.toString("latin1"), Number(/^p cnf \d+ (\d+)/m.exec(formula)?.[1]));
const rounds = [...Array(Math.ceil((TARGET_BYTES - proof.length) / round.length)).fill(round), proof];

const samples = await measure({ MAX_BODY_BYTES: 2 * TARGET_BYTES }, async ({ url }) => {
  const started = performance.now();
  const { status, text } = await post(url, multipart({ formula, certificate: rounds }));
  const seconds = (performance.now() - started) / 1000;
  if (status !== 200) throw new Error(`HTTP ${status}: ${text.slice(0, 500)}`);
  const { inputs, stats } = JSON.parse(text).verdict;
  const { bytes } = inputs[1];
  console.log(`verified ${formatSize(bytes)}, ${formatCount(stats.steps)} steps, in ${formatDuration(seconds)}`);
  console.log(`speed: ${formatSize(bytes / seconds)}/s`);
});
console.log(`peak memory: ${describePeak(samples)}`);
