// What versions 2.0 and 3.0 of the proof format spell differently. The rules behind them are the same.
import { rejected, undecided } from "../../failure.ts";
import { latin1, quote } from "../../text.ts";
import { COLON, HASH, SEMICOLON, startsName } from "./bytes.ts";
import type { Scanner } from "./scanner.ts";
import { BY_SEMICOLON } from "./statement-buffer.ts";

export interface Dialect {
  readonly version: 2 | 3;
  /** The word that opens a subproof. */
  readonly opener: string;
  /** Reads the word that starts a statement, and returns it as version 3.0 spells it; or "". */
  keyword(): string;
  /** Reads the mark between a step's parts, if it comes next. */
  acceptSeparator(): boolean;
  endStep(): void;
  /** Ends the words that open a block. */
  endHeading(): void;
}

function version3(scanner: Scanner): Dialect {
  scanner.changeLayout(BY_SEMICOLON);
  return {
    version: 3,
    opener: "subproof",
    keyword: () => (startsName(scanner.peek()) ? scanner.word("a rule") : ""),
    acceptSeparator: () => scanner.accept(COLON),
    endStep: () => scanner.expectTerminator(),
    endHeading: () => {},
  };
}

const OLDER_KEYWORDS = new Map([
  ["p", "pol"],
  ["u", "rup"],
  ["w", "wiplvl"],
  ["pre_order", "def_order"],
]);

function version2(scanner: Scanner): Dialect {
  const endLine = (): void => {
    scanner.accept(SEMICOLON);
    scanner.expectTerminator();
  };
  return {
    version: 2,
    opener: "begin",
    keyword: () => {
      if (scanner.accept(HASH)) return "setlvl";
      const word = startsName(scanner.peek()) ? scanner.word("a rule") : "";
      return OLDER_KEYWORDS.get(word) ?? word;
    },
    acceptSeparator: () => scanner.accept(SEMICOLON),
    endStep: endLine,
    endHeading: endLine,
  };
}

/** Reads a proof's first line, from a scanner that goes by lines. */
export function readHeader(scanner: Scanner): Dialect {
  const start = scanner.at;
  scanner.skipLine();
  const header = latin1(scanner.bytes.subarray(start, Math.min(scanner.at, start + 200)));
  const version = /^pseudo-Boolean\s+proof\s+version\s+(\d+(?:\.\d+)?)\s*;?\s*(?:%|$)/i.exec(header)?.[1];
  if (version === undefined) {
    throw rejected("bad-header", `expected "pseudo-Boolean proof version 3.0", but found ${quote(header.trim())}`);
  }
  if (Number(version) === 3) return version3(scanner);
  if (Number(version) === 2) return version2(scanner);
  throw undecided("unsupported", `version ${version} of the VeriPB format is not supported: write version 2.0 or 3.0`);
}
