// What each action of a visitor does to the inputs. All are pure functions of the state.

import { printable, splitName } from "../../src/library/front-end.ts";
import type { Example } from "./examples.ts";
import type { FileKind } from "./file-kinds.ts";
import { graphNamedIn } from "./problem-text.ts";
import { BOX_NAMES, type Box, type Edit, type Inputs, NO_INPUTS, type Settings, type State } from "./state.ts";

export interface GivenFile {
  file: File;
  kind: FileKind | "folder";
}

/** Where files were dropped or chosen. */
export type Target = Box | "envelopes" | undefined;

type ExampleField = "formula" | "problem" | "certificate" | "expect";

/** Clears those of `fields` that still hold what an example put there. */
function withoutExample({ inputs, example }: State, fields: ExampleField[]): Inputs {
  const fromExample = fields.filter((field) => inputs[field] === example?.inputs[field]);
  return { ...inputs, ...Object.fromEntries(fromExample.map((field) => [field, NO_INPUTS[field]])) };
}

export function changeSettings(state: State, change: Partial<Settings>): Edit {
  // An example's formula would otherwise have to be the encoding of the visitor's problem.
  const inputs = change.problem?.trim() ? withoutExample(state, ["formula", "expect"]) : state.inputs;
  return { inputs: { ...inputs, ...change } };
}

/** An example replaces the whole claim. The engine and the place stay, so that it can be tried with each. */
export function chooseExample({ inputs }: State, example: Example, files: Pick<Inputs, Box> = {}): Edit {
  const { title, problem = "", expect = "" } = example;
  const chosen = { ...NO_INPUTS, engine: inputs.engine, where: inputs.where, problem, expect, ...files };
  return { inputs: chosen, example: { title, inputs: chosen } };
}

function without(inputs: Inputs, files: readonly File[]): Inputs {
  const stays = (file: File): boolean => !files.includes(file);
  const emptied = BOX_NAMES.filter((box) => inputs[box] && !stays(inputs[box]));
  return {
    ...inputs,
    ...Object.fromEntries(emptied.map((box) => [box, undefined])),
    envelopes: inputs.envelopes.filter(stays),
    others: inputs.others.filter(stays),
  };
}

export function removeFiles({ inputs }: State, files: readonly File[]): Edit {
  return { inputs: without(inputs, files) };
}

/** Moves one of the other files into a box. What was there takes its place among them. */
export function moveToBox({ inputs }: State, file: File, box: Box): Edit {
  const others = inputs.others.flatMap((each) => (each === file ? (inputs[box] ?? []) : each));
  return { inputs: { ...inputs, [box]: file, others } };
}

type Placement = Partial<Record<Box, File>>;

const ofKind = (given: GivenFile[], kind: FileKind): File[] =>
  given.flatMap((each) => (each.kind === kind ? each.file : []));

/** `a.cnf.gz`, `a.drat` and `a.cnf.drat` are all named after `a`. */
const isNamedAfter = (certificate: File, formula: File): boolean =>
  [splitName(formula.name).stem, formula.name].includes(splitName(certificate.name).stem);

/** Takes a formula and a certificate that are named alike, or else the first of each kind. */
function placeForCheck(inputs: Inputs, given: GivenFile[]): Placement {
  const [formulas, certificates] = [ofKind(given, "formula"), ofKind(given, "certificate")];
  const certificateOf = (formula: File): File | undefined => certificates.find((each) => isNamedAfter(each, formula));
  const formula = formulas.find(certificateOf) ?? formulas.at(0);
  const placed: Placement = {
    formula,
    graph: ofKind(given, "graph").at(0),
    certificate: (formula && certificateOf(formula)) ?? certificates.at(0),
  };
  // Files of no known kind fill the boxes that the claim still needs: the subject's first, if a certificate is there.
  const unknown = ofKind(given, "unknown");
  const subject = graphNamedIn(inputs.problem) ? "graph" : inputs.problem.trim() ? undefined : "formula";
  const hasCertificate = placed.certificate !== undefined || unknown.length > 1;
  if (subject && (hasCertificate || (inputs.certificate && !inputs[subject]))) placed[subject] ??= unknown.shift();
  placed.certificate ??= unknown.shift();
  return placed;
}

/** A file in a box must be signed in that role, so beside an envelope nothing is put there on a guess. */
function placeForComparison(given: GivenFile[]): Placement {
  const candidates = (["formula", "graph", "certificate"] as const).map((box) => [box, ofKind(given, box)] as const);
  if (candidates.some(([, files]) => files.length > 1)) return {};
  return Object.fromEntries(candidates.map(([box, [file]]) => [box, file]));
}

function place(inputs: Inputs, given: GivenFile[], target: Target, isComparing: boolean): Placement {
  if (given.length === 1 && target !== undefined && target !== "envelopes") {
    const [{ file, kind }] = given;
    return { [kind === "graph" && target === "formula" ? "graph" : target]: file };
  }
  return isComparing ? placeForComparison(given) : placeForCheck(inputs, given);
}

function noticesOf(given: GivenFile[], lacksEnvelope: boolean): string[] {
  const notices = given.flatMap(({ file, kind }) => {
    const name = printable(file.name);
    if (kind === "folder") return `${name} is a folder: open it, and drop the files in it`;
    return kind === "unreadable" ? `${name} cannot be read: it may be a folder, or have been moved` : [];
  });
  const advice = "there is no envelope yet: add the signed verdict, such as an .intoto.jsonl file, to compare with it";
  return lacksEnvelope ? [...notices, advice] : notices;
}

/** What of an example has to make way for the visitor's own files. */
function displacedBy(placed: Placement, hasEnvelope: boolean): ExampleField[] {
  if (hasEnvelope) return ["formula", "problem", "certificate", "expect"];
  if (placed.formula) return ["problem", "expect"];
  return placed.graph ? ["formula", "problem", "expect"] : [];
}

/** Every file goes to a box, to the envelopes or to the other files, or is named in a notice. */
export function addFiles(state: State, given: GivenFile[], target: Target): Edit {
  const envelopes = ofKind(given, "envelope");
  const plain = given.filter(({ kind }) => !["envelope", "folder", "unreadable"].includes(kind));
  const isComparing = envelopes.length + state.inputs.envelopes.length > 0;
  const placed = place(withoutExample(state, ["problem", "certificate"]), plain, target, isComparing);
  const filled = Object.entries(placed).filter(([, file]) => file);
  const others = plain.flatMap(({ file }) => (filled.some(([, each]) => each === file) ? [] : file));

  // A file that is given again, as after it was mended, replaces the one of its name.
  const names = new Set([...envelopes, ...plain.map(({ file }) => file)].map(({ name }) => name));
  const before = withoutExample(state, displacedBy(placed, envelopes.length > 0));
  const replaceable = [...before.envelopes, ...before.others];
  const kept = without(
    before,
    replaceable.filter(({ name }) => names.has(name)),
  );
  return {
    inputs: {
      ...kept,
      ...Object.fromEntries(filled),
      envelopes: [...kept.envelopes, ...envelopes],
      others: [...kept.others, ...others],
    },
    notices: noticesOf(given, target === "envelopes" && !isComparing && plain.length > 0),
  };
}
