// The form's files and options.
import { formulaFormatNamed, splitName } from "../../src/trusted/input/file-names.ts";
import { formatSize, printable } from "../../src/trusted/text.ts";
import type { Engine } from "../../src/trusted/verdict/types.ts";
import { byId } from "./dom.ts";
import type { Example } from "./examples.ts";
import type { Order } from "./run.ts";

export const SLOTS = ["formula", "certificate"] as const;
export type Slot = (typeof SLOTS)[number];

const chosen: Partial<Record<Slot, File>> = {};
const prompts = new Map(SLOTS.map((slot) => [slot, byId(`${slot}-name`).textContent]));

const isGraph = (file: File | undefined): boolean => splitName(file?.name ?? "").extension === "col";

export function choose(slot: Slot, file: File | undefined): void {
  chosen[slot] = file;
  const text = file ? `${printable(file.name)}\n${formatSize(file.size)}` : prompts.get(slot);
  byId(`${slot}-name`).textContent = text ?? "";
  byId(`${slot}-drop`).classList.toggle("filled", file !== undefined);
  byId("formula-role").textContent = isGraph(chosen.formula) ? "Graph" : "Formula";
}

/** Sorts dropped files by their names. One that is dropped on a slot goes there. */
export function chooseAmong(files: File[], target: Slot | undefined): void {
  const isFormula = (file: File): boolean => formulaFormatNamed(file.name) !== undefined || isGraph(file);
  if (files.length === 1) choose(target ?? (isFormula(files[0]) ? "formula" : "certificate"), files[0]);
  else {
    const formula = files.find(isFormula) ?? files[0];
    choose("formula", formula);
    choose(
      "certificate",
      files.find((file) => file !== formula),
    );
  }
  if (!isGraph(chosen.formula) && files.includes(chosen.formula as File)) forgetExampleProblem();
}

/** An example's problem must not be held against the formula that the user brings next. */
function forgetExampleProblem(): void {
  const problem = byId("problem");
  if (problem.value === problem.dataset.example) problem.value = "";
}

async function fetchFile(path: string, signal: AbortSignal): Promise<File> {
  const name = path.slice(path.lastIndexOf("/") + 1);
  const response = await fetch(name, { signal });
  if (!response.ok) throw new Error(`the example ${name} cannot be fetched`);
  return new File([await response.blob()], name);
}

export async function chooseExample(
  { formula, certificate, problem = "", spoil }: Example,
  signal: AbortSignal,
): Promise<void> {
  const [base, proof] = await Promise.all([formula && fetchFile(formula, signal), fetchFile(certificate, signal)]);
  choose("formula", base || undefined);
  choose("certificate", spoil ? new File([spoil(await proof.text())], `broken-${proof.name}`) : proof);
  byId("problem").value = problem;
  byId("problem").dataset.example = problem;
  byId("expect").value = "";
}

/** Throws if something is still to be chosen. */
export function readOrder(): Order {
  const { formula, certificate } = chosen;
  const problem = byId("problem").value.trim() || undefined;
  if (!formula && !problem) throw new Error("choose a formula, or name a built-in problem");
  if (!certificate) throw new Error("choose a certificate");
  if (isGraph(formula) && !problem) throw new Error("name the problem that the graph is for");
  return {
    files: { [isGraph(formula) ? "graph" : "formula"]: formula, certificate },
    options: { problem, expect: byId("expect").value || undefined, engine: byId("engine").value as Engine },
  };
}
