// DIMACS outside its clauses: the header, the count of clauses and SATLIB's trailer.
import {
  STEP_CLAUSE,
  SYNTAX_AFTER_TRAILER,
  SYNTAX_BAD_HEADER,
  SYNTAX_EXTRA_CLAUSE,
  SYNTAX_MISSING_CLAUSES,
  SYNTAX_NO_HEADER,
  SYNTAX_NOT_A_NUMBER,
  SYNTAX_SECOND_HEADER,
} from "../wasm-codes";
import { isSpace, numberRead, readNumber } from "./decimal";
import { beginStepAt, LARGEST_ID, Phase, scan, stop } from "./scan-state";

/** "cnf", as three bytes in a word. */
const CNF: u32 = 0x666e63;

/** Whether the token at `at` is just this one character. */
export function isLetter(at: usize, letter: u32): bool {
  return load<u8>(at) === letter && isSpace(load<u8>(at, 1));
}

export function inHeader(): bool {
  return scan.phase >= Phase.HeaderWord && scan.phase <= Phase.HeaderClauses;
}

function takeHeaderNumber(at: usize): usize {
  const next = readNumber(at);
  if (!next || u64(numberRead) > LARGEST_ID) return stop(SYNTAX_BAD_HEADER, at);
  if (scan.phase === Phase.HeaderVariables) scan.declaredVariables = numberRead;
  else scan.declaredClauses = numberRead;
  scan.phase++;
  return next;
}

function beginClause(at: usize): usize {
  if (isLetter(at, 0x70)) return stop(SYNTAX_SECOND_HEADER, at);
  const allRead = scan.clausesRead === scan.declaredClauses;
  if (isLetter(at, 0x25)) {
    if (!allRead) return stop(SYNTAX_MISSING_CLAUSES, at);
    scan.phase = Phase.Trailer;
    return at + 1;
  }
  if (allRead) return stop(readNumber(at) ? SYNTAX_EXTRA_CLAUSE : SYNTAX_NOT_A_NUMBER, at);
  scan.clausesRead++;
  beginStepAt(at, STEP_CLAUSE, 0, Phase.Literals);
  return at;
}

/** Takes the token at `at`, which is in no clause. Returns where scanning goes on. */
export function takeDimacsToken(at: usize): usize {
  switch (scan.phase) {
    case Phase.Between:
      return beginClause(at);
    case Phase.BeforeHeader:
      if (!isLetter(at, 0x70)) return stop(SYNTAX_NO_HEADER, at);
      scan.phase = Phase.HeaderWord;
      return at + 1;
    case Phase.HeaderWord:
      if ((load<u32>(at) & 0xffffff) !== CNF || !isSpace(load<u8>(at, 3))) return stop(SYNTAX_BAD_HEADER, at);
      scan.phase = Phase.HeaderVariables;
      return at + 3;
    case Phase.HeaderVariables:
    case Phase.HeaderClauses:
      return takeHeaderNumber(at);
    case Phase.Trailer:
      return isLetter(at, 0x30) ? at + 1 : stop(SYNTAX_AFTER_TRAILER, at);
    default:
      // More on the header's line could be a clause or an extension of the header.
      return stop(SYNTAX_BAD_HEADER, at);
  }
}
