// The files of one check in a Lake project: its data, and the modules that its main module imports.
import { ITEMS_PER_LIST, slices } from "../layout.ts";

const LINE_LENGTH = 116;

export interface ProjectFile {
  /** From the project's folder, with forward slashes. */
  path: string;
  pieces: Iterable<string>;
}

export function listTerm(items: Iterable<string | number>): string {
  const lines = [""];
  for (const item of items) {
    if (`${lines.at(-1)}${item}`.length > LINE_LENGTH) lines.push("");
    lines[lines.length - 1] += `${item}, `;
  }
  return `[${lines
    .map((line) => line.trimEnd())
    .join("\n    ")
    .replace(/,$/, "")}]`;
}

/** A module is named by its parts, such as `["Schur", "Batch1"]`. */
function moduleFile(module: string[], imports: Iterable<string>, namespace: string, body: string[]): ProjectFile {
  const head = Array.from(imports, (name) => `import ${name}\n`).join("");
  const pieces = [`${head}\nnamespace ${namespace}\nopen Proofseal\n\n`, ...body, `end ${namespace}\n`];
  return { path: `${module.join("/")}.lean`, pieces };
}

export class CheckFiles {
  /** The main module, whose name is also the namespace of all that the check defines. */
  readonly module: string[];
  readonly #library = new Set<string>();
  /** Those that no other supporting module imports. */
  readonly #support = new Set<string>();
  readonly #files: ProjectFile[] = [];
  readonly #definitions: string[] = [];

  constructor(module: string[]) {
    this.module = module;
  }

  get namespace(): string {
    return this.module.join(".");
  }

  /** Imports a part of our library. */
  use(part: "Clausal" | "PseudoBoolean" | "Problems" | "InKernel"): void {
    this.#library.add(`Proofseal.${part}`);
  }

  addData(name: string, pieces: Iterable<string>): void {
    this.#files.push({ path: this.#dataPath(name), pieces });
  }

  /** The term for a data file's text, in the main module or in one that supports it. */
  include(name: string, from: "main" | "support" = "main"): string {
    const depth = this.module.length - (from === "main" ? 1 : 0);
    return `include_str "${"../".repeat(depth)}${this.#dataPath(name)}"`;
  }

  /** Puts a long term into the module `Data`, out of the reader's way. Returns its name. */
  define(stem: string, type: string, term: string, isCompiled = false): string {
    const name = `${stem}${this.#definitions.length + 1}`;
    this.#definitions.push(`${isCompiled ? "" : "noncomputable "}def ${name} : ${type} :=\n  ${term}\n\n`);
    return name;
  }

  /** A term for a list of any length. */
  defineList(stem: string, itemType: string, items: Iterable<string | number>, isCompiled = false): string {
    const define = (term: string): string => this.define(stem, `List ${itemType}`, term, isCompiled);
    const parts = Array.from(slices(items, ITEMS_PER_LIST), (some) => define(listTerm(some)));
    return parts.length === 1 ? parts[0] : define(`List.flatten ${listTerm(parts)}`);
  }

  /** Adds a module that the main one imports. It may use all that is defined so far. Returns its full name. */
  addModule(name: string, imports: string[], body: string): string {
    const module = [...this.module, name];
    this.#files.push(moduleFile(module, [...this.#shared, ...imports], this.namespace, [body]));
    for (const imported of imports) this.#support.delete(imported);
    this.#support.add(module.join("."));
    return module.join(".");
  }

  /** All the files, the main module first. */
  finish(comment: string, body: string[]): ProjectFile[] {
    const main = moduleFile(this.module, [...this.#shared, ...this.#support], this.namespace, body);
    const data = moduleFile([...this.module, "Data"], this.#library, this.namespace, this.#definitions);
    return [
      { ...main, pieces: [comment, ...main.pieces] },
      ...(this.#definitions.length > 0 ? [data] : []),
      ...this.#files,
    ];
  }

  get #shared(): string[] {
    return [...this.#library, ...(this.#definitions.length > 0 ? [`${this.namespace}.Data`] : [])];
  }

  #dataPath(name: string): string {
    return ["data", ...this.module.slice(1), name].join("/");
  }
}
