// Every option of a check that a person can set. Each front end is made from this table.

import type { CertificateFormat } from "../advice/systems/index.ts";
import { CERTIFICATE_FORMATS } from "../advice/systems/index.ts";
import { ENGINE_CHOICES } from "../trusted/engine-choice.ts";
import { assertExpectation, EXPECTATION_HELP, EXPECTATION_PATTERN } from "../trusted/expectation.ts";
import { UsageError } from "../trusted/failure.ts";
import type { PlainOptions, RunOptions } from "../trusted/options.ts";
import type { JournalStore } from "../trusted/stored/journal-store.ts";
import type { Origin, Shard } from "../trusted/verdict/types.ts";
import { COUNT } from "./amounts.ts";
import type { Claim } from "./claim.ts";
import { endsInCubes, stagesOf } from "./claim.ts";
import { ClaimError } from "./claim-error.ts";
import type { ValueType } from "./value-types.ts";
import { amountOf, anyText, assertValue, ON_OR_OFF, oneOf, textMatching } from "./value-types.ts";

export interface CheckOptions extends RunOptions {
  format?: CertificateFormat;
}

export type OptionName = keyof PlainOptions;
export type SettableOptions = Pick<CheckOptions, OptionName>;

/** What `checkClaim` takes. */
export interface ClaimOptions extends CheckOptions {
  /** Checks one share of the leaves of cubes. */
  shard?: Shard;
  journal?: JournalStore;
  /** Copied into the verdict. */
  origin?: Origin;
  /** The verdict repeats them. */
  warnings?: readonly string[];
  /** Gets the units of work that this thread has spent, once the check has ended. */
  onWork?: (units: number) => void;
}

export type FrontEnd = "command line" | "action" | "manifest" | "http";

export interface CheckOption {
  type: ValueType;
  offeredBy: readonly FrontEnd[];
  /** In lower case, with no final stop. */
  help: string;
  /** What the command line calls its argument. */
  argument?: string;
  /** Where a manifest has another name for it. */
  inManifest?: string;
  /**
   * Set if the option applies to a single formula or certificate, and so cannot go with an exact value, which has
   * several.
   */
  isForOneProof?: true;
}

export const CHECK_OPTIONS: Readonly<Record<OptionName, CheckOption>> = {
  name: { type: anyText(255), offeredBy: ["manifest", "http"], help: "a label for the check, copied into its verdict" },
  expect: {
    type: textMatching(new RegExp(EXPECTATION_PATTERN), EXPECTATION_HELP),
    offeredBy: ["command line", "action", "manifest", "http"],
    argument: "what",
    help: `pass only this conclusion: ${EXPECTATION_HELP}`,
  },
  engine: {
    type: oneOf(ENGINE_CHOICES),
    offeredBy: ["command line", "action", "http"],
    argument: "name",
    help: "fast (the default), proved (sound in Coq), or best (proved where that covers the files, and else fast)",
  },
  backward: {
    type: ON_OR_OFF,
    offeredBy: ["command line", "action", "manifest", "http"],
    help: "check only the lemmas that the refutation needs (proofs without hints)",
  },
  format: {
    type: oneOf(CERTIFICATE_FORMATS),
    offeredBy: ["command line", "manifest", "http"],
    argument: "name",
    help: "the certificate's format, in place of detection",
    isForOneProof: true,
  },
  formulaSha256: {
    type: textMatching(/^[0-9a-fA-F]{64}$/, "64 hex digits"),
    offeredBy: ["manifest", "http"],
    inManifest: "sha256",
    help: "the SHA-256 that the formula's file must have",
    isForOneProof: true,
  },
  threads: {
    type: amountOf(COUNT),
    offeredBy: ["command line", "action"],
    argument: "n",
    help: "the most threads to use (default: one for each core)",
  },
};

const ENTRIES = Object.entries(CHECK_OPTIONS) as [OptionName, CheckOption][];

/** Those that a front end offers, or all. */
export function optionEntries(frontEnd?: FrontEnd): readonly [OptionName, CheckOption][] {
  return frontEnd ? ENTRIES.filter(([, { offeredBy }]) => offeredBy.includes(frontEnd)) : ENTRIES;
}

/** The options that are set in `given`, and no key for the others. */
export function optionsIn(given: SettableOptions, frontEnd?: FrontEnd): SettableOptions {
  return Object.fromEntries(
    optionEntries(frontEnd).flatMap(([name]) => (given[name] === undefined ? [] : [[name, given[name]]])),
  );
}

/** `maxMemory` as `max-memory`, as flags and the Action's inputs have it. */
export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, (initial) => `-${initial.toLowerCase()}`);
}

export function assertOptions(options: SettableOptions): void {
  if (options.expect !== undefined) assertExpectation(String(options.expect));
  for (const [name, { type }] of optionEntries()) {
    // The text "false" would otherwise switch an option on.
    const isClosedSet = type.choices !== undefined || type.kind === "boolean";
    if (isClosedSet && options[name] !== undefined) assertValue(name, type, options[name]);
  }
}

export function assertOptionsFit(claim: Claim<unknown>, options: ClaimOptions): void {
  const isChain = stagesOf(claim).length > 0;
  if (options.shard && !endsInCubes(claim)) throw new ClaimError("shard", "goes only with cubes");
  if (options.shard && isChain) throw new ClaimError("shard", "does not go with via: a chain is checked whole");
  if (options.onLrat && ("value" in claim || endsInCubes(claim) || isChain)) {
    throw new UsageError("LRAT is written for one DRAT proof, not for the leaves of cubes, a chain or an exact value");
  }
  if (!("value" in claim)) return;
  for (const [name, { isForOneProof }] of optionEntries()) {
    if (isForOneProof && options[name] !== undefined) {
      throw new ClaimError(name, "does not go with a value, which has several formulas and certificates");
    }
  }
}
