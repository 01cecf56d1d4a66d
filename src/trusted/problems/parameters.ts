import { UsageError } from "../failure.ts";
import { formatCount, quote } from "../text.ts";

/** One kind of value in a problem string. */
export interface Parameter<T> {
  /** Throws a `UsageError` that ends the sentence "NAME ...". */
  read(text: string): T;
  write(value: T): string;
  /** Makes the parameter optional. The canonical spelling leaves this value out. */
  fallback?: T;
}

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): Parameter<number> {
  return {
    read(text) {
      const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
      if (!(value >= least)) throw new UsageError(`must be a whole number of at least ${least}, not ${quote(text)}`);
      if (value > most) throw new UsageError(`must be at most ${formatCount(most)}, not ${quote(text)}`);
      return value;
    },
    write: String,
  };
}

export const flag: Parameter<boolean> = {
  read(text) {
    if (text !== "true" && text !== "false") throw new UsageError(`must be true or false, not ${quote(text)}`);
    return text === "true";
  },
  write: String,
  fallback: false,
};

/** `10+9+8`. A space does for a plus sign, since that is what the query of a URL makes of one. */
export const sizeList: Parameter<number[]> = {
  read(text) {
    const sizes = text.split(/ *\+ *| +/).map((size) => (/^\d+$/.test(size) ? Number(size) : 0));
    if (sizes.includes(0)) throw new UsageError(`must be whole numbers above 0 joined by "+", not ${quote(text)}`);
    if (!Number.isSafeInteger(sumOf(sizes))) throw new UsageError("must add up to less than 2^53");
    return sizes;
  },
  write: (sizes) => sizes.join("+"),
};

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0);
}
