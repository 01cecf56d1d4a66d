// The kinds of value that options and fields take. Front ends read these, and know no option by name.

import { UsageError } from "../trusted/failure.ts";
import { listed, quote } from "../trusted/text.ts";
import type { Amount } from "./amounts.ts";

export interface ValueType {
  kind: "text" | "integer" | "boolean";
  /** Ends the sentence "give ...". */
  wanted: string;
  /** From a flag, a query or an input of the Action; `undefined` for text that is no such value. */
  read(text: string): string | number | boolean | undefined;
  choices?: readonly string[];
  pattern?: RegExp;
  /** The most characters that the service takes. */
  longest?: number;
}

export function oneOf(choices: readonly string[]): ValueType {
  return { kind: "text", wanted: listed(choices), choices, read: (text) => choices.find((each) => each === text) };
}

export function textMatching(pattern: RegExp, wanted: string): ValueType {
  return { kind: "text", wanted, pattern, read: (text) => (pattern.test(text) ? text : undefined) };
}

export function anyText(longest: number): ValueType {
  return { kind: "text", wanted: "text", longest, read: (text) => text };
}

export function amountOf({ read, wanted }: Amount): ValueType {
  return { kind: "integer", wanted, read };
}

/** On the command line it is a flag with no argument. */
export const ON_OR_OFF: ValueType = {
  kind: "boolean",
  wanted: "true or false",
  read: (text) => (/^(?:true|false)$/i.test(text) ? /^t/i.test(text) : undefined),
};

const JAVASCRIPT_TYPES = { text: "string", integer: "number", boolean: "boolean" };

/** For a value that came from a program. Front ends that read text have found it fit already. */
export function assertValue(name: string, { kind, choices, wanted }: ValueType, value: unknown): void {
  if (choices && !choices.some((choice) => choice === value)) {
    throw new UsageError(`there is no ${name} ${quote(String(value))}: use ${wanted}`);
  }
  if (typeof value !== JAVASCRIPT_TYPES[kind]) throw new UsageError(`${name} must be ${wanted}`);
}
