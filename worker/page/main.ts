// Turns the visitor's events into edits and tasks. Nothing here draws: the store does that after each change.

import { CHECK_OPTIONS, PROBLEM_EXAMPLES } from "../../src/library/front-end.ts";
import { addFiles, changeSettings, moveToBox, removeFiles } from "./edits.ts";
import { EXAMPLES } from "./examples.ts";
import { listenForFiles } from "./file-events.ts";
import { restoredState, saveState } from "./saved-state.ts";
import { type Edit, NO_INPUTS, type Settings, type State } from "./state.ts";
import { Store } from "./store.ts";
import { runCheck, runComparison, runExample } from "./tasks/run.ts";
import { describeService } from "./tasks/server.ts";
import { prefetchThread } from "./tasks/thread.ts";
import type { Actions } from "./view/actions.ts";
import { button, byId, html } from "./view/dom.ts";
import { addBoxes, renderForm, TEXT_SETTINGS } from "./view/form.ts";
import { renderResult } from "./view/result.ts";

const actions: Actions = {
  remove: (files) => edit(removeFiles(store.state, files)),
  moveToBox: (file, box) => edit(moveToBox(store.state, file, box)),
  retryWith(change) {
    store.edit(changeSettings(store.state, change));
    submit();
  },
};

function render(state: State): void {
  renderForm(state, actions);
  renderResult(state, actions);
  // Each time, since a phone may discard a tab without any event.
  saveState(state);
}

function addChoices(): void {
  for (const example of EXAMPLES) {
    const run = (): void => afterFiles(() => showing(runExample(store, example)));
    byId("examples").append(button(example.title, run, { title: example.meaning }));
  }
  byId("problems").append(...PROBLEM_EXAMPLES.map((value) => html("option", { value })));
  byId("format").append(...(CHECK_OPTIONS.format.type.choices ?? []).map((name) => html("option", {}, name)));
  byId("curl").textContent = `curl -F formula=@f.cnf -F certificate=@f.lrat ${new URL("v1/check", location.href)}`;
}

addBoxes();
addChoices();
const store = new Store(restoredState(), render);
const isComparing = (): boolean => store.state.inputs.envelopes.length > 0;

/** Envelopes are compared anew with whatever is on the page. A check, which may upload, waits to be asked for. */
function edit(change: Edit): Promise<void> | undefined {
  store.edit(change);
  return isComparing() ? runComparison(store) : undefined;
}

let filesSorted: Promise<unknown> = Promise.resolve();

/** Files are sorted by their content, which takes a moment. What the visitor does meanwhile must not overtake them. */
function afterFiles(action: () => unknown): void {
  filesSorted = filesSorted.then(action).catch(reportError);
}

/** On a phone the result is below the form. */
function reveal(): void {
  const { top } = byId("result").getBoundingClientRect();
  if (top < 0 || top > innerHeight * 0.7) byId("result").scrollIntoView({ block: "start" });
}

/** Brings a task into view as it starts, and again as it ends, unless the visitor has gone on to change something. */
function showing(task: Promise<void>): void {
  reveal();
  task.then(() => {
    if (store.state.outcome.kind !== "none" && !byId("check").contains(document.activeElement)) reveal();
  });
}

function submit(): void {
  showing(isComparing() ? runComparison(store) : runCheck(store));
  // From here, Cancel is the next stop of the Tab key.
  byId("result").focus({ preventScroll: true });
}

function listenToSettings(): void {
  const on = (id: string, read: (control: HTMLInputElement) => Partial<Settings>): void =>
    byId(id).addEventListener("input", () => edit(changeSettings(store.state, read(byId(id)))));
  for (const name of TEXT_SETTINGS) on(name, ({ value }) => ({ [name]: value }));
  on("backward", ({ checked }) => ({ backward: checked }));
  on("in-browser", () => ({ where: "browser" }));
  on("on-server", () => ({ where: "server" }));
  byId("token").addEventListener("input", () => store.update({ token: byId("token").value }));
}

function listenToButtons(): void {
  byId("check").addEventListener("submit", (event) => {
    event.preventDefault();
    afterFiles(submit);
  });
  byId("check-instead").addEventListener("click", () => {
    store.edit(removeFiles(store.state, store.state.inputs.envelopes));
    submit();
  });
  byId("clear").addEventListener("click", () =>
    afterFiles(() => store.edit({ inputs: NO_INPUTS, example: undefined })),
  );
  byId("cancel").addEventListener("click", () => store.cancel());
  document.addEventListener("keydown", ({ key }) => key === "Escape" && store.cancel());
}

function askService(): void {
  describeService().then(
    (service) => store.update({ service }),
    () => store.update({ service: { ...store.state.service, isUnavailable: true } }),
  );
}

listenToSettings();
listenToButtons();
listenForFiles((sorting, target) => {
  // The old verdict goes at once, not only when the files are sorted.
  store.edit({ inputs: store.state.inputs });
  afterFiles(async () => {
    const given = await sorting;
    const comparison = edit(addFiles(store.state, given, target));
    if (comparison) showing(comparison);
    else if (store.state.notices.length > 0) reveal();
  });
});
// A browser that brings the page back may have set the controls by itself.
addEventListener("pageshow", () => render(store.state));
addEventListener("online", askService);
askService();
prefetchThread();
if (store.state.outcome.kind !== "none") reveal();
