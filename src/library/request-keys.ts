// JavaScript does not stop a misspelt key. One that was meant to narrow what passes, and is ignored, would let the
// wrong thing pass. So such keys are refused, and only those that resemble nothing of ours are let through.

import { LIMIT_NAMES } from "../claim/amounts.ts";
import { fieldEntries } from "../claim/fields.ts";
import { optionEntries } from "../claim/options.ts";
import { UsageError } from "../trusted/failure.ts";
import { quote } from "../trusted/text.ts";

/** What a key is called in the library, where another part of the product has another name for it. */
const LIBRARY_NAMES: Readonly<Record<string, string>> = {
  sha256: "formulaSha256",
  digest: "formulaSha256",
  expected: "expect",
  expectation: "expect",
  conclusion: "expect",
  statement: "problem",
  proof: "certificate",
  key: "keys",
  path: "paths",
  emitLrat: "onLrat",
  trace: "onTrace",
  signKey: "signingKey",
  ...Object.fromEntries(LIMIT_NAMES.map((name) => [name, "limits"])),
};

/** The other flags, Action inputs, HTTP parameters, manifest fields and keys of the library's functions. */
const OTHER_NAMES =
  "artifactName assetPrefix attest cache checks coq envelope envelopes exclude files githubToken ignore include " +
  "journal json keep keys limitAdvice limits memoryPool merge onLive onLrat onOutcome onProgress onSolver onTrace out " +
  "parts paths print profile readToEnd releaseTag remote shard shards signal signingKey solver token trustUnsigned " +
  "update uploadArtifact url verbose";

const simplified = (key: string): string => key.toLowerCase().replace(/[-_]/g, "");

/** Whether one letter added, dropped, changed or swapped with its neighbour turns the one into the other. */
function isOneEditApart(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const restIsEqual = (inA: number, inB: number): boolean => a.slice(same + inA) === b.slice(same + inB);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same] && restIsEqual(2, 2);
  return restIsEqual(1, 1) || restIsEqual(1, 0) || restIsEqual(0, 1) || isSwap;
}

/** Short words are one letter away from too many others. */
const SHORTEST_MISSPELT = 5;

function objectionTo(key: string, known: readonly string[]): string | undefined {
  const tabled = [...fieldEntries(), ...optionEntries()].map(([name]) => name);
  const names = [...known, ...Object.keys(LIBRARY_NAMES), ...tabled, ...OTHER_NAMES.split(" ")];
  const spelt = simplified(key);
  const meant =
    names.find((name) => simplified(name) === spelt) ??
    names.find((name) => name.length >= SHORTEST_MISSPELT && isOneEditApart(simplified(name), spelt));
  if (meant === undefined) return undefined;
  const here = [meant, LIBRARY_NAMES[meant]].find((name) => known.includes(name));
  return here ? `did you mean ${here}?` : `${meant} means something elsewhere in proofseal, but would be ignored here`;
}

/** Throws a `UsageError` for a key that must not be ignored. Returns a warning for each other that is not `known`. */
export function vetKeys(caller: string, request: object, known: readonly string[]): string[] {
  if (typeof request !== "object" || request === null) throw new UsageError(`${caller} takes one object`);
  return Object.entries(request).flatMap(([key, value]) => {
    if (value === undefined || known.includes(key)) return [];
    const objection = objectionTo(key, known);
    if (objection) throw new UsageError(`${caller} has no key ${quote(key)}: ${objection}`);
    return `${caller} has no key ${quote(key)}, and has ignored it`;
  });
}

/** Only these keys of a request, read as properties so that a class's getters count. */
export function pick<Request extends object>(request: Request, keys: readonly string[]): Partial<Request> {
  const values = request as Record<string, unknown>;
  return Object.fromEntries(
    keys.flatMap((key) => (values[key] === undefined ? [] : [[key, values[key]]])),
  ) as Partial<Request>;
}
