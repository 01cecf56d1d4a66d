// From a manifest's text to its data, or to the first flaw in it.
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type * as z from "zod";
import { quote } from "../../trusted/text.ts";
import { fieldsAt, type ManifestData, manifestV1, manifestV2 } from "./schema.ts";

export interface Flaw {
  message: string;
  offset: number;
}

export interface Parsed {
  data: ManifestData;
  /** Says where in the text each value stands. */
  syntax: Node;
}

/** JSON lets the last of two equal keys win, which would silently drop a check or a pin. */
function repeatedKeys({ type, children = [] }: Node): Flaw[] {
  const seen = new Set<unknown>();
  const keys = type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : [];
  const repeats = keys.filter(({ value }) => seen.has(value) || !seen.add(value));
  const own = repeats.map(({ value, offset }) => ({ message: `the field ${quote(value)} is given twice`, offset }));
  return [...own, ...children.flatMap(repeatedKeys)];
}

function describeIssue(issue: z.core.$ZodIssue, syntax: Node): Flaw {
  const path = issue.path as (string | number)[];
  const offsetOf = (at: (string | number)[]): number => (findNodeAtLocation(syntax, at) ?? syntax).offset;
  if (issue.code === "unrecognized_keys") {
    const [key] = issue.keys;
    const message = `there is no field ${quote(key)}; the fields are ${fieldsAt(path).join(", ")}`;
    return { message, offset: offsetOf([...path, key]) };
  }
  const field = path.findLast((part) => typeof part === "string");
  if (field !== undefined && !findNodeAtLocation(syntax, path)) {
    return { message: `the field "${field}" is missing`, offset: offsetOf(path.slice(0, -1)) };
  }
  return { message: field === undefined ? issue.message : `"${field}": ${issue.message}`, offset: offsetOf(path) };
}

export function parseManifest(text: string): Parsed | Flaw {
  const errors: ParseError[] = [];
  const syntax = parseTree(text, errors, { disallowComments: true });
  if (!syntax || errors.length > 0) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    return { message: `this is not JSON: ${cause}`, offset: errors[0].offset };
  }
  const [repeat] = repeatedKeys(syntax);
  if (repeat) return repeat;
  const value = JSON.parse(text);
  const hasVersion = findNodeAtLocation(syntax, ["version"]) !== undefined;
  const { data, error } = (hasVersion ? manifestV2 : manifestV1).safeParse(value);
  if (data) return { data: data as ManifestData, syntax };
  // Chooses the most helpful issue. A wrong version comes first, since it explains all others. An unknown field comes
  // next, since a misspelt field is also reported as missing.
  const issue =
    error.issues.find(({ path }) => path[0] === "version") ??
    error.issues.find(({ code }) => code === "unrecognized_keys") ??
    error.issues[0];
  const flaw = describeIssue(issue, syntax);
  const needsVersion = !hasVersion && manifestV2.safeParse({ ...value, version: 2 }).data?.checks.length;
  return needsVersion ? { ...flaw, message: 'this is possible only in a manifest with "version": 2' } : flaw;
}
