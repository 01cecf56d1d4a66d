// A model or a proof as solvers print it.
import type { Random } from "../support/random.ts";
import type { Clause } from "./reference.ts";

const bytesOf = (part: string | Uint8Array) => Buffer.from(part);

/** Each model gives every variable from 1 on a value, in order. `steps` may stand before them. */
export function modelLog(random: Random, models: Clause[], steps: string | Uint8Array = ""): Buffer {
  const listed = (model: Clause) => model.join(" ");
  const style = random.pick([
    (model) => `s SATISFIABLE\nv ${listed(model)} 0\n`,
    (model) => `c Answer\nv ${model.join("\nv ")}\nv 0\n`,
    (model) => `s SATISFIABLE\nv ${model.map((literal) => Number(literal > 0)).join("")}\n`,
    ...(steps.length > 0 ? [] : [(model) => `sat\n${listed(model)} \n`, (model) => `SAT\n${listed(model)} 0\n`]),
  ]);
  return Buffer.concat([steps, ...models.map(style)].map(bytesOf));
}

/** DRAT within what Glucose or PicoSAT put around it. */
export function framed(random: Random, proof: string | Uint8Array): Buffer {
  const header = random.pick(["o proof DRUP\n", `%RUPD32 9 9${" ".repeat(240)}\n`, "c a solver\no proof DRUP\n"]);
  const hasEmptyClause = typeof proof !== "string" && proof.at(-2) === 0x61;
  return Buffer.concat([header, ...(hasEmptyClause ? [proof.slice(0, -2), "0\n"] : [proof])].map(bytesOf));
}
