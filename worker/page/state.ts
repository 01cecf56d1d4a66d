// Everything that the page shows is a function of one `State`.

import type {
  CertificateFormat,
  EngineChoice,
  Envelope,
  InputRole,
  SignedVerdict,
  Verdict,
  VerdictList,
} from "../../src/library/web.ts";
import type { ProfilePoint } from "../profile.ts";

/** The boxes that each hold one file of a check, by the claim's field. */
export const BOXES = {
  formula: { label: "Formula", role: "formula" },
  graph: { label: "Graph", role: "graph" },
  certificate: { label: "Certificate", role: "certificate" },
  outputFormula: { label: "Output formula", role: "output-formula" },
} as const satisfies Record<string, { label: string; role: InputRole }>;
export type Box = keyof typeof BOXES;
export const BOX_NAMES = Object.keys(BOXES) as Box[];

/** An empty text leaves a setting open. */
export interface Settings {
  problem: string;
  expect: string;
  engine: EngineChoice;
  format: CertificateFormat | "";
  backward: boolean;
  where: "browser" | "server";
}

/** All that an outcome depends on. */
export interface Inputs extends Settings, Partial<Record<Box, File>> {
  /** While there is one, the page verifies: it compares all the other inputs with the signed verdicts. */
  envelopes: readonly File[];
  /** Files that are in no box. A check leaves them out, and says so. */
  others: readonly File[];
}

export interface Progress {
  bytes: number;
  steps?: number;
  profile?: ProfilePoint[];
}

export interface CheckAnswer {
  verdict: Verdict;
  envelope?: Envelope;
  profile: ProfilePoint[];
}

export interface ComparedVerdict extends SignedVerdict {
  /** For each of the verdict's inputs, the names of the page's files that have its digest. */
  sameFiles: string[][];
  /** Why a verdict that says `verified` does not meet the settings. */
  objection?: string;
}

export interface Comparison {
  /** With any of these, nothing verifies. */
  faults: string[];
  /** The verdicts that speak of what is on the page. */
  relevant: ComparedVerdict[];
  unrelated: ComparedVerdict[];
  /** The signed lists of runs, to which the verdicts were held. */
  lists: VerdictList[];
}

/** Plain data, so that it can be kept while the visitor is on another page. */
export type Outcome =
  | { kind: "none" }
  | { kind: "running"; title: string; totalBytes: number; progress?: Progress }
  | { kind: "cancelled"; message: string }
  | { kind: "failed"; message: string }
  | { kind: "checked"; answer: CheckAnswer; seconds: number; unused: string[] }
  | { kind: "compared"; comparison: Comparison };

export interface Service {
  needsToken: boolean;
  /** Unset until the service has answered. */
  maxBodyBytes?: number;
  isUnavailable?: boolean;
}

export interface State {
  inputs: Inputs;
  /** Of exactly these inputs: see `Store.edit`. */
  outcome: Outcome;
  /** The last example chosen, and the inputs as it set them. */
  example?: { title: string; inputs: Inputs };
  /** What became of the last files given, where the boxes do not show it. */
  notices: readonly string[];
  token: string;
  service: Service;
}

/** What a visitor's action does to the inputs. */
export type Edit = Pick<State, "inputs"> & Partial<Pick<State, "example" | "notices">>;

export const DEFAULT_SETTINGS: Settings = {
  problem: "",
  expect: "",
  engine: "best",
  format: "",
  backward: false,
  where: "browser",
};
export const NO_INPUTS: Inputs = { ...DEFAULT_SETTINGS, envelopes: [], others: [] };
export const INITIAL_STATE: State = {
  inputs: NO_INPUTS,
  outcome: { kind: "none" },
  notices: [],
  token: "",
  service: { needsToken: false },
};

export const boxedFiles = (inputs: Inputs): File[] => BOX_NAMES.flatMap((box) => inputs[box] ?? []);

/** All but the envelopes. */
export const comparedFiles = (inputs: Inputs): File[] => [...boxedFiles(inputs), ...inputs.others];

/** The title of the example, as long as the claim on the page is still the one that it explains. */
export function currentExample({ example, inputs }: State): string | undefined {
  const isSame = [...BOX_NAMES, "problem" as const].every((field) => inputs[field] === example?.inputs[field]);
  return isSame && inputs.envelopes.length === 0 ? example?.title : undefined;
}
