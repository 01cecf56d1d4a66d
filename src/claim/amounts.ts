// Numbers as people write them, in an option or in an input of the Action.
import type { Limits } from "../trusted/limits.ts";

export interface Amount {
  /** `undefined` for text that is no such amount. */
  read(text: string): number | undefined;
  /** Ends the sentence "give ...". */
  wanted: string;
}

export const SIZE: Amount = {
  read(text) {
    const [, amount, prefix, binary] = /^(\d+(?:\.\d+)?)\s*(?:([kmgt])(i)?)?b?$/i.exec(text) ?? [];
    const size = Number(amount) * (binary ? 1024 : 1000) ** (prefix ? "kmgt".indexOf(prefix.toLowerCase()) + 1 : 0);
    return size >= 1 ? Math.floor(size) : undefined;
  },
  wanted: "a size such as 512M, 2GB or 1GiB",
};

export const SECONDS: Amount = {
  read: (text) => (/^\d*\.?\d+s?$/.test(text) && Number.parseFloat(text) > 0 ? Number.parseFloat(text) : undefined),
  wanted: "a number of seconds above 0",
};

export const COUNT: Amount = {
  read: (text) => (/^\d+(e\d+)?$/.test(text) && Number(text) > 0 ? Number(text) : undefined),
  wanted: "a whole number above 0",
};

export const LIMIT_AMOUNTS: Readonly<Record<keyof Limits, Amount>> = {
  maxMemory: SIZE,
  timeout: SECONDS,
  maxVariables: COUNT,
  maxStepLength: COUNT,
  maxDepth: COUNT,
  maxDigits: COUNT,
  maxBytes: SIZE,
  maxWork: COUNT,
};
