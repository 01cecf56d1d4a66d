// The form's files and options.
import {
  ClaimError,
  formatSize,
  formulaFormatNamed,
  parseClaim,
  printable,
  splitName,
} from "../../src/library/front-end.ts";
import type { Engine } from "../../src/library/web.ts";
import { byId } from "./dom.ts";
import type { Example } from "./examples.ts";
import type { PageRequest } from "./run.ts";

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

/** Clears an example's problem, or the user's own formula would be compared with that problem's encoding. */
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

/** What the form asks for when a field of the claim is missing or out of place. */
const FIELD_MESSAGES: Record<string, string> = {
  formula: "choose a formula, or name a built-in problem",
  certificate: "choose a certificate",
  graph: "name the problem that the graph is for",
};

/** Throws if something is still to be chosen. */
export function readRequest(): PageRequest {
  const { formula, certificate } = chosen;
  const problem = byId("problem").value.trim() || undefined;
  const options = {
    expect: byId("expect").value || undefined,
    engine: byId("engine").value as Engine,
    backward: byId("backward").checked,
  };
  try {
    return {
      claim: parseClaim<File, never>({ problem, [isGraph(formula) ? "graph" : "formula"]: formula, certificate }),
      options,
    };
  } catch (error) {
    throw error instanceof ClaimError && FIELD_MESSAGES[error.field] ? new Error(FIELD_MESSAGES[error.field]) : error;
  }
}
