// Draws the inputs. The controls hold nothing that the state does not.

import { formatSize, printable } from "../../../src/library/front-end.ts";
import { kindByName } from "../file-kinds.ts";
import { graphNamedIn } from "../problem-text.ts";
import { BOX_NAMES, BOXES, type Box, currentExample, type Inputs, type Service, type State } from "../state.ts";
import type { Actions } from "./actions.ts";
import { button, byId, type Child, html, redraw } from "./dom.ts";

/** The controls whose id is the name of a setting, and whose value is its text. */
export const TEXT_SETTINGS = ["problem", "expect", "engine", "format"] as const;

const PROMPTS: Record<Box, string> = {
  formula: "Drop or choose a .cnf, .opb or .wcnf",
  graph: "Drop or choose the problem's .col file",
  certificate: "Drop or choose a proof or a model",
  outputFormula: "Only for a proof that derives one",
};

/** Fills the places that index.html leaves for the boxes. Call it once, before anything is drawn. */
export function addBoxes(): void {
  for (const box of BOX_NAMES) {
    const input = html("input", { type: "file", id: box, multiple: "" });
    const text = [html("strong", {}, BOXES[box].label), html("span", { id: `${box}-name` })];
    const label = html("label", { class: "drop", id: `${box}-drop` }, input, ...text);
    byId(`${box}-box`).append(label, html("span", { id: `${box}-buttons` }));
  }
}

/** Setting an equal value would move the caret. */
function setValue(id: string, value: string): void {
  if (byId(id).value !== value) byId(id).value = value;
}

function removeButton(file: File, actions: Actions): HTMLElement {
  const name = `Remove ${printable(file.name)}`;
  return button("×", () => actions.remove([file]), { class: "small remove", "aria-label": name, title: name });
}

function renderBox(box: Box, file: File | undefined, actions: Actions): void {
  byId(`${box}-name`).textContent = file ? `${printable(file.name)}\n${formatSize(file.size)}` : PROMPTS[box];
  byId(`${box}-drop`).classList.toggle("filled", file !== undefined);
  redraw(byId(`${box}-buttons`), [file], () => [file && removeButton(file, actions)], byId(box));
}

function boxesFor({ name }: File): Box[] {
  const kind = kindByName(name);
  if (kind === "formula") return ["formula", "outputFormula"];
  if (kind === "graph" || kind === "certificate") return [kind];
  return kind === "unknown" ? ["formula", "certificate", "outputFormula"] : [];
}

function fileRow(file: File, boxes: Box[], actions: Actions): HTMLElement {
  const moves = boxes.map((box) => {
    const role = BOXES[box].label.toLowerCase();
    const name = `Use as ${role}: ${printable(file.name)}`;
    return button(`Use as ${role}`, () => actions.moveToBox(file, box), { class: "small", "aria-label": name });
  });
  return html("li", {}, html("bdi", {}, printable(file.name)), removeButton(file, actions), ...moves);
}

function otherFiles({ others, envelopes }: Inputs, actions: Actions): Child[] {
  if (others.length === 0) return [];
  const fate = envelopes.length > 0 ? "compared with the signed verdicts" : "not part of the check";
  return [
    html("p", { class: "label" }, "Other files ", html("small", {}, fate)),
    html("ul", { class: "files" }, ...others.map((file) => fileRow(file, boxesFor(file), actions))),
    others.length > 1 && button("Remove all other files", () => actions.remove(others), { class: "small" }),
  ];
}

function describeServer({ maxBodyBytes, isUnavailable }: Service): string {
  if (isUnavailable) return "Could not be reached";
  return maxBodyBytes === undefined ? "A signed verdict" : `A signed verdict, for up to ${formatSize(maxBodyBytes)}`;
}

export function renderForm(state: State, actions: Actions): void {
  const { inputs, service, token } = state;
  const { envelopes, others } = inputs;
  for (const box of BOX_NAMES) renderBox(box, inputs[box], actions);
  byId("graph-box").hidden = !inputs.graph && !graphNamedIn(inputs.problem);
  redraw(byId("others"), [others, envelopes], () => otherFiles(inputs, actions), byId("certificate"));
  const envelopeRows = (): Child[] => envelopes.map((file) => fileRow(file, [], actions));
  redraw(byId("envelope-list"), [envelopes], envelopeRows, byId("envelopes"));

  for (const name of TEXT_SETTINGS) setValue(name, inputs[name]);
  byId("backward").checked = inputs.backward;
  byId(inputs.where === "server" ? "on-server" : "in-browser").checked = true;
  byId("server-note").textContent = describeServer(service);
  byId("token-field").hidden = !(service.needsToken && inputs.where === "server");
  setValue("token", token);

  byId("submit").textContent = envelopes.length > 0 ? "Verify" : "Check";
  byId("check-instead").hidden = envelopes.length === 0;
  for (const example of byId("examples").children) {
    example.setAttribute("aria-current", String(example.textContent === currentExample(state)));
  }
}
