import { readFileSync } from "node:fs";
import type { EncodeRequest } from "../../src/claim/encode.ts";
import { encode } from "../../src/library/tasks.ts";

export const example = (path: string) => ({ name: path, data: readFileSync(`examples/${path}`) });

export async function encoded(problem: string, rest: Partial<EncodeRequest> = {}) {
  let text = "";
  for await (const chunk of encode({ problem, ...rest })) text += Buffer.from(chunk);
  return text;
}

export const veripb = (steps: string, conclusion = "UNSAT : -1") =>
  `pseudo-Boolean proof version 3.0\n${steps}\noutput NONE;\nconclusion ${conclusion};\nend pseudo-Boolean proof;\n`;

/** A text LRAT proof with no RAT step as VeriPB, with the same hints. Its lemmas must follow `clauses` clauses. */
export function lratAsVeripb(lrat: string, clauses: number) {
  const ids = new Map<number, number>();
  const steps = lrat.split("\n").flatMap((line) => {
    if (line === "" || line.includes("d")) return [];
    const [id, ...rest] = line.trim().split(/\s+/).map(Number);
    const end = rest.indexOf(0);
    const terms = rest.slice(0, end).map((literal) => `1 ${literal < 0 ? "~" : ""}x${Math.abs(literal)} `);
    const hints = rest.slice(end + 1, -1).map((hint) => ids.get(hint) ?? hint);
    ids.set(id, clauses + ids.size + 1);
    return `rup ${terms.join("")}>= 1 : ~ ${hints.join(" ")};`;
  });
  return veripb(`f ${clauses};\n${steps.join("\n")}`);
}

export const TRIANGLE = "p edge 3 3\ne 1 2\ne 2 3\ne 1 3\n";
/** Two pigeons in one hole: the clauses are 1, 2 and -1 -2. */
export const TWO_PIGEONS = "pigeonhole:pigeons=2,holes=1";
export const TWO_PIGEONS_LRAT = "4 0 1 2 3 0\n";
