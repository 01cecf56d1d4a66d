// Keeps the settings and the outcome in the tab's own storage while the visitor is on another page. The token and the
// files' contents are never stored.

import {
  comparedFiles,
  currentExample,
  DEFAULT_SETTINGS,
  INITIAL_STATE,
  NO_INPUTS,
  type Outcome,
  type Settings,
  type State,
} from "./state.ts";

/** Raise the number when `Saved` changes its shape: a tab may outlive a deployment. */
const KEY = "proofseal-page-1";

interface Saved {
  settings: Settings;
  outcome: Outcome;
  example?: string;
  hadFiles: boolean;
}

const INTERRUPTED: Outcome = { kind: "cancelled", message: "you left the page before there was a verdict" };

export function saveState(state: State): void {
  const { inputs, outcome } = state;
  const names = Object.keys(DEFAULT_SETTINGS) as (keyof Settings)[];
  const saved: Saved = {
    settings: { ...DEFAULT_SETTINGS, ...Object.fromEntries(names.map((name) => [name, inputs[name]])) },
    outcome: outcome.kind === "running" ? INTERRUPTED : outcome,
    example: currentExample(state),
    hadFiles: comparedFiles(inputs).length + inputs.envelopes.length > 0,
  };
  try {
    // Removed first, so that an outcome too large to store does not leave an older one in its place.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(saved));
  } catch {
    // Storage is full or switched off. The page works without it.
  }
}

function readSaved(): Saved | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

export function restoredState(): State {
  const saved = readSaved();
  if (!saved) return INITIAL_STATE;
  const { settings, outcome, example, hadFiles } = saved;
  const inputs = { ...NO_INPUTS, ...settings };
  const notice =
    "this is from before the page was left. A browser keeps no files, so choose them again for a new check";
  return {
    ...INITIAL_STATE,
    inputs,
    outcome,
    example: example === undefined ? undefined : { title: example, inputs },
    notices: outcome.kind !== "none" ? [notice] : hadFiles ? ["a browser keeps no files: choose them again"] : [],
  };
}
