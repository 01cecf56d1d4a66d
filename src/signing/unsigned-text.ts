// People read a file that has passed, and believe all of it. So it may hold nothing but what is signed.
import type { Unopened } from "../trusted/signatures/open.ts";
import { quote } from "../trusted/text.ts";

export interface UnsignedText {
  code: "bad-signature" | "unsigned-text";
  message: string;
}

type Members = Record<string, unknown>;

const ENVELOPE_MEMBERS = ["payloadType", "payload", "signatures"];
const SIGNATURE_MEMBERS = ["keyid", "sig"];
/** A brace, or a string with the colon that makes it a key. */
const JSON_TOKEN = /[{}]|("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g;

/** `JSON.parse` keeps the last of two equal keys, whereas a person, and some other parsers, take the first. */
function repeatedKeyIn(json: string): string | undefined {
  const open: Set<string>[] = [];
  for (const [token, text, colon] of json.matchAll(JSON_TOKEN)) {
    if (token === "{") open.push(new Set());
    else if (token === "}") open.pop();
    else if (colon) {
      const [key, known] = [JSON.parse(text) as string, open[open.length - 1]];
      if (known.has(key)) return key;
      known.add(key);
    }
  }
  return undefined;
}

function isEqual(copy: unknown, signed: unknown): boolean {
  if (typeof copy !== "object" || typeof signed !== "object" || !copy || !signed) return copy === signed;
  const keys = Object.keys(signed);
  const isAlike = Array.isArray(copy) === Array.isArray(signed) && Object.keys(copy).length === keys.length;
  return isAlike && keys.every((key) => isEqual((copy as Members)[key], (signed as Members)[key]));
}

function without(members: object, keys: readonly string[]): Members {
  return Object.fromEntries(Object.entries(members).filter(([key]) => !keys.includes(key)));
}

const isTrueCopy = (copy: unknown, signed: object): boolean =>
  isEqual(copy, signed) || isEqual(copy, without(signed, ["checkedAt"]));

/** The service's plot. It holds only numbers, which claim nothing. */
const isProfile = (value: unknown): boolean =>
  Array.isArray(value) && value.every((point) => Array.isArray(point) && point.every(Number.isFinite));

/** The members in and around a well-formed envelope that are no part of it. */
function strayMembers({ envelope, answer }: Unopened): [string, unknown][] {
  const { signatures } = envelope as { signatures: object[] };
  return [
    without(answer ?? {}, ["envelope"]),
    without(envelope as object, ENVELOPE_MEMBERS),
    ...signatures.map((signature) => without(signature, SIGNATURE_MEMBERS)),
  ].flatMap(Object.entries);
}

/** `signed` is the predicate that the envelope has been opened to. A whole and true copy of it may stand beside it. */
export function findUnsignedText(unopened: Unopened, signed: object): UnsignedText | undefined {
  const stray = strayMembers(unopened).filter(([key, value]) => !(key === "profile" && isProfile(value)));
  if (stray.some(([key, value]) => key === "verdict" && !isTrueCopy(value, signed))) {
    return { code: "bad-signature", message: "the verdict beside the envelope is not the one that is signed" };
  }
  const others = stray.filter(([key]) => key !== "verdict");
  const isCopy = others.length === new Map(others).size && isTrueCopy(Object.fromEntries(others), signed);
  if (others.length > 0 && !isCopy) {
    const code = others.some(([key]) => key === "conclusion") ? "bad-signature" : "unsigned-text";
    return { code, message: `${quote(others[0][0])} stands beside the envelope, and nobody has signed it: remove it` };
  }
  const key = unopened.json === undefined ? undefined : repeatedKeyIn(unopened.json);
  if (key === undefined) return undefined;
  return { code: "unsigned-text", message: `the key ${quote(key)} is there twice, and only the last one is verified` };
}
