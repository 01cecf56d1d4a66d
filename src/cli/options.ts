// The options that `check`, `prove` and `merge` share.
import { type Command, InvalidArgumentError, Option } from "commander";
import { type Amount, COUNT, LIMIT_AMOUNTS } from "../claim/amounts.ts";
import type { Settings } from "../disk/check.ts";
import { builtIn } from "../hosts/node/built-in.ts";
import { assertExpectation, EXPECTATION_HELP } from "../trusted/expectation.ts";
import { DEFAULT_LIMITS, LIMIT_DESCRIPTIONS, type Limits } from "../trusted/limits.ts";
import { CERTIFICATE_FORMATS, type CertificateFormat, ENGINES } from "../trusted/options.ts";
import { formatCount, formatSize } from "../trusted/text.ts";
import type { Engine } from "../trusted/verdict/types.ts";
import { addSigningOptions, type SigningFlags, signingKeyFrom } from "./signing-options.ts";

export interface ReportFlags extends SigningFlags {
  json?: boolean;
  expect?: string;
}

export interface CheckingFlags extends ReportFlags, Partial<Limits> {
  engine?: Engine;
  format?: CertificateFormat;
  threads?: number;
}

/** Reads an option's value. */
export function parserOf({ read, wanted }: Amount): (text: string) => number {
  return (text) => {
    const value = read(text);
    if (value === undefined) throw new InvalidArgumentError(`Give ${wanted}.`);
    return value;
  };
}

export const parseCount = parserOf(COUNT);

const IN_BYTES = { argument: "size", show: formatSize };
const COUNTED = { argument: "n", show: formatCount };
const LIMIT_OPTIONS: Record<keyof Limits, typeof IN_BYTES & { help: string }> = {
  maxMemory: { ...IN_BYTES, help: "memory for one check" },
  timeout: { argument: "seconds", show: String, help: "wall time for one check" },
  maxVariables: { ...COUNTED, help: "variables in use" },
  maxStepLength: { ...COUNTED, help: "literals and hints of one step, terms of one constraint" },
  maxDepth: { ...COUNTED, help: "nested subproofs" },
  maxDigits: { ...COUNTED, help: "digits of one number" },
  maxBytes: { ...IN_BYTES, help: "one input after decompression" },
  maxWork: { ...COUNTED, help: "counted work, about a nanosecond a unit" },
};
const LIMIT_NAMES = Object.keys(LIMIT_OPTIONS) as (keyof Limits)[];

/** What every command that ends in a verdict takes. */
export function addReportOptions(command: Command): Command {
  command
    .option("--json", "print the verdict as JSON, and nothing else")
    .option("--expect <what>", `pass only this conclusion: ${EXPECTATION_HELP}`);
  return addSigningOptions(command);
}

/** Those, and what every command that runs a checker takes. Limits end the list, under a heading of their own. */
export function addCheckingOptions(command: Command): Command {
  addReportOptions(command)
    .addOption(new Option("--engine <name>", "the tuned code, or the one proved sound in Coq").choices(ENGINES))
    .addOption(
      new Option("--format <name>", "the certificate's format, in place of detection").choices(CERTIFICATE_FORMATS),
    );
  return addLimitOptions(addThreadsOption(command));
}

export function addThreadsOption(command: Command): Command {
  return command.option("--threads <n>", "the most threads to use (default: one for each core)", parseCount);
}

export function addLimitOptions(command: Command): Command {
  for (const name of LIMIT_NAMES) {
    const { argument, help, show } = LIMIT_OPTIONS[name];
    const standard = DEFAULT_LIMITS[name] === Infinity ? "none" : show(DEFAULT_LIMITS[name]);
    const option = new Option(`${LIMIT_DESCRIPTIONS[name].option} <${argument}>`, `${help} (default: ${standard})`);
    command.addOption(
      option.argParser(parserOf(LIMIT_AMOUNTS[name])).helpGroup("Limits, past which the answer is undecided:"),
    );
  }
  return command;
}

export function limitsFrom(flags: Partial<Limits>): Partial<Limits> {
  return Object.fromEntries(LIMIT_NAMES.map((name) => [name, flags[name]]));
}

export async function settingsFrom(flags: CheckingFlags): Promise<Settings> {
  const { expect, engine, format, threads } = flags;
  if (expect !== undefined) assertExpectation(expect);
  // Extracted code keeps its constraints on the heap, which V8 would let grow to four times what is live, and makes so
  // many objects that the young generation would take another 100 MB.
  if (engine === "proved")
    builtIn("node:v8").setFlagsFromString("--heap-growing-percent=50 --semi-space-growth-factor=1");
  const limits = limitsFrom(flags);
  return { expect, engine, format, threads, limits, signingKey: await signingKeyFrom(flags) };
}
