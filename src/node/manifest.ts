import { readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import type * as z from "zod";
import { Failure } from "../core/failure.ts";
import { quote } from "../core/text.ts";
import { type Claim, faultyClaim } from "./claim.ts";
import { decodeText } from "./decode-text.ts";
import { FileError } from "./files.ts";
import { entrySchema, type ManifestEntry, manifestSchema } from "./manifest-schema.ts";
import { locateProblemFiles } from "./statements-manifest.ts";
import { displayPath, fromWorkspace } from "./workspace.ts";

interface Flaw {
  message: string;
  offset: number;
}

/** JSON lets the last of two equal keys win, which would silently drop a check or a pin. */
function repeatedKeys({ type, children = [] }: Node): Flaw[] {
  const seen = new Set<unknown>();
  const keys = type === "object" ? children.flatMap((property) => property.children?.[0] ?? []) : [];
  const repeats = keys.filter(({ value }) => seen.has(value) || !seen.add(value));
  const own = repeats.map(({ value, offset }) => ({ message: `the field ${quote(value)} is given twice`, offset }));
  return [...own, ...children.flatMap(repeatedKeys)];
}

function describeIssue(issue: z.core.$ZodIssue, tree: Node): Flaw {
  const path = issue.path as (string | number)[];
  const offsetOf = (at: (string | number)[]): number => (findNodeAtLocation(tree, at) ?? tree).offset;
  if (issue.code === "unrecognized_keys") {
    const known = Object.keys((path.length > 0 ? entrySchema : manifestSchema).shape).join(", ");
    const [key] = issue.keys;
    return { message: `there is no field ${quote(key)}; the fields are ${known}`, offset: offsetOf([...path, key]) };
  }
  const field = path.findLast((part) => typeof part === "string");
  if (field !== undefined && !findNodeAtLocation(tree, path)) {
    return { message: `the field "${field}" is missing`, offset: offsetOf(path.slice(0, -1)) };
  }
  return { message: field === undefined ? issue.message : `"${field}": ${issue.message}`, offset: offsetOf(path) };
}

function parse(text: string): { entries: ManifestEntry[]; tree: Node } | Flaw {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { disallowComments: true });
  if (!tree || errors.length > 0) {
    const cause = printParseErrorCode(errors[0].error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    return { message: `this is not JSON: ${cause}`, offset: errors[0].offset };
  }
  const [repeat] = repeatedKeys(tree);
  if (repeat) return repeat;
  const { data, error } = manifestSchema.safeParse(JSON.parse(text));
  if (data) return { entries: data.checks, tree };
  // A misspelt field is also a missing one, and its own message helps more.
  return describeIssue(error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0], tree);
}

function claimOf(entry: ManifestEntry, manifest: string): Claim {
  const locate = (path: string | undefined): string | undefined =>
    path === undefined ? undefined : displayPath(resolve(dirname(manifest), path.replaceAll("\\", "/")));
  return {
    ...entry,
    formula: locate(entry.formula),
    certificate: locate(entry.certificate),
    outputFormula: locate(entry.outputFormula),
    cubes: locate(entry.cubes),
    leaves: locate(entry.leaves),
    cover: locate(entry.cover),
    ...locateProblemFiles(entry, locate),
  };
}

/** A manifest's claims, or the one faulty claim that says what is wrong with it. */
export function readManifest(path: string, workspace: string): Claim[] {
  let text: string;
  let parsed: ReturnType<typeof parse>;
  try {
    fromWorkspace(workspace, path);
    text = decodeText(readFileSync(path));
    parsed = parse(text);
  } catch (error) {
    if (error instanceof Failure) return [{ fault: { status: error.status, error: error.detail } }];
    return [faultyClaim("unreadable-file", new FileError("read", path, error).message, path)];
  }
  let [line, counted] = [1, 0];
  const lineAt = (offset: number): number => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
  if ("offset" in parsed) return [faultyClaim("invalid-manifest", parsed.message, path, lineAt(parsed.offset))];
  const nodes = findNodeAtLocation(parsed.tree, ["checks"])?.children ?? [];
  return parsed.entries.map((entry, index) => ({
    ...claimOf(entry, path),
    listedAt: { input: path, line: lineAt(nodes[index].offset) },
  }));
}
