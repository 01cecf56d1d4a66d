// node bench/worker-capacity.ts [--only PATTERN]: the largest formula that fits the service's memory, for each engine and format.
import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { ENGINE_CHOICES } from "../src/trusted/engine-choice.ts";
import { formatCount, formatSize } from "../src/trusted/text.ts";
import { printHead, printRow } from "./measure.ts";
import { outcomeOf } from "./worker-client.ts";
import { describePeak, type Metered, measure } from "./worker-meter.ts";
import { cuttingPlanes, largeCnf, largeOpb, REFUTATION } from "./worker-proofs.ts";

const { values } = parseArgs({ options: { only: { type: "string", default: "" } } });

const FEWEST = 10_000;
const MOST = 4_000_000;
/** The search ends once its bounds are this close. */
const PRECISION = 1.05;

const DRAT = "2 0\n0\n";
const PAIRS = [
  { name: "DIMACS, LRAT", formula: largeCnf, certificate: REFUTATION },
  { name: "DIMACS, DRAT", formula: largeCnf, certificate: DRAT },
  { name: "DIMACS, DRAT backward", formula: largeCnf, certificate: DRAT, option: "&backward=true" },
  { name: "DIMACS, VeriPB", formula: largeCnf, certificate: cuttingPlanes() },
  { name: "OPB, VeriPB", formula: largeOpb, certificate: cuttingPlanes() },
];

async function fits(service: Metered, pair: (typeof PAIRS)[number], engine: string, count: number): Promise<boolean> {
  const files = { formula: pair.formula(count), certificate: [pair.certificate] };
  const outcome = await outcomeOf(service, files, { query: `engine=${engine}${pair.option ?? ""}` });
  assert.match(outcome, /^(verified|undecided limit-memory)$/);
  return outcome === "verified";
}

printHead(2, "formula and certificate", "engine", "constraints", "file", "peak memory");
for (const pair of PAIRS) {
  for (const engine of ENGINE_CHOICES.filter((each) => new RegExp(values.only).test(`${pair.name}, ${each}`))) {
    let [fitting, tooMany] = [FEWEST, MOST];
    await measure({ MAX_BODY_BYTES: 1e9 }, async (service) => {
      while (tooMany > PRECISION * fitting) {
        const count = 1000 * Math.round(Math.sqrt(fitting * tooMany) / 1000);
        if (count === fitting || count === tooMany) break;
        if (await fits(service, pair, engine, count)) fitting = count;
        else tooMany = count;
      }
    });
    const samples = await measure({}, async (service) => assert.ok(await fits(service, pair, engine, fitting)));
    printRow(pair.name, engine, formatCount(fitting), formatSize(pair.formula(fitting).length), describePeak(samples));
  }
}
