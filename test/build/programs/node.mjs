// Uses what only Node has too. Its argument is the folder of the inputs.
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { check, checkCubes, fromFile, fromPattern } from "proofseal";
import { outcomeOf, useFeatures } from "./features.mjs";

const MOST_STEPS = 50_000_000;

const folder = process.argv[2];
const open = (name) => fromFile(`${folder}/${name}`);

/** A thread counts as working once it is sent something, which a helper is only after it has run and asked. */
async function withThreads(checking) {
  const [working, errors] = [new Set(), []];
  const watch = ({ worker }) => {
    const send = worker.postMessage.bind(worker);
    worker.postMessage = (message) => working.add(worker) && send(message);
    worker.on("error", (error) => errors.push(error.message));
  };
  subscribe("worker_threads", watch);
  const outcome = outcomeOf(await checking(working));
  unsubscribe("worker_threads", watch);
  return { outcome, working: working.size, errors };
}

/** Goes on until a thread has joined in, however long that takes to start, and then a little further. */
async function* largeProof(working) {
  let id = 4;
  const step = () => `${++id} 2 0 1 2 0\n${id} d ${id} 0\n`;
  const block = () => new TextEncoder().encode(Array.from({ length: 20_000 }, step).join(""));
  while (working.size === 0 && id < MOST_STEPS) yield block();
  for (let count = 0; count < 10; count++) yield block();
  yield new TextEncoder().encode(`${id + 1} 2 0 1 2 0\n${id + 2} 0 ${id + 1} 3 4 0\n`);
}

async function main() {
  const cubes = { formula: open("cubes/base.cnf"), cubes: open("cubes/cubes.icnf") };
  const leaves = fromPattern(`${folder}/cubes/leaf{n}.lrat`);
  return {
    ...(await useFeatures(open)),
    large: await withThreads((working) =>
      check({ formula: open("a.cnf"), certificate: largeProof(working), threads: 2 }),
    ),
    leaves: await withThreads(() => checkCubes({ ...cubes, leaves, engine: "proved", threads: 2 })),
  };
}

main().then((results) => console.log(JSON.stringify(results)));
