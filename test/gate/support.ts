import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { folderWith, proofseal } from "../support/cli.ts";

/** An unsatisfiable formula over the variables n and n + 1, its proofs, and a satisfiable twin with its model. */
export function square(n: number) {
  const clauses = [`${n} ${n + 1}`, `-${n} ${n + 1}`, `${n} -${n + 1}`, `-${n} -${n + 1}`];
  const dimacs = (list) => `p cnf ${n + 1} 4\n${list.map((clause) => `${clause} 0\n`).join("")}`;
  return {
    cnf: dimacs(clauses),
    twin: dimacs([...clauses.slice(0, 3), clauses[0]]),
    lrat: `5 ${n + 1} 0 1 2 0\n6 0 5 3 4 0\n`,
    drat: `${n + 1} 0\n0\n`,
    model: `s SATISFIABLE\nv ${n} ${n + 1} 0\n`,
  };
}

export const [A, B, C] = [1, 3, 5].map(square);
export const GOOD = { "a.cnf": A.cnf, "a.lrat": A.lrat };
export const PAIR = { formula: "a.cnf", certificate: "a.lrat" };
export const v2 = (checks, more = {}) => JSON.stringify({ version: 2, checks, ...more }, undefined, 1);
export const veripb = (steps: string, conclusion: string, output = "NONE") =>
  `pseudo-Boolean proof version 3.0\n${steps}\noutput ${output};\nconclusion ${conclusion};\nend pseudo-Boolean proof;\n`;

/** A file's value is its content, `{ link }`, or `null` to remove it. */
export function writeTree(root: string, files): void {
  for (const [name, content] of Object.entries(files)) {
    const path = join(root, name);
    mkdirSync(dirname(path), { recursive: true });
    if (content === null) rmSync(path);
    else if (typeof content.link === "string") symlinkSync(content.link, path);
    else writeFileSync(path, content);
  }
}

/** A Git checkout, with room beside it for keys and caches. */
export class Repository {
  readonly root = join(folderWith({ "repository/.git/HEAD": "" }), "repository");

  constructor(files = {}) {
    this.write(files);
  }

  write(files): this {
    writeTree(this.root, files);
    return this;
  }

  read(name: string): string {
    return readFileSync(join(this.root, name), "utf8");
  }

  run(...words: string[]) {
    return proofseal(words, { cwd: this.root });
  }

  async verdicts(...words: string[]) {
    return JSON.parse((await this.run("check", "--json", ...words)).stdout);
  }

  /** The exit code, and each verdict as a line. */
  async check(...words: string[]) {
    const { code, stdout } = await this.run("check", "--json", ...words);
    const lines = JSON.parse(stdout).map(({ error, inputs }) =>
      error ? [error.code, error.input].join(" ").trim() : inputs.map(({ name }) => name).join(" "),
    );
    return [code, ...lines];
  }
}
