// Adds to a manifest's text, and leaves every character that a person wrote where it is.
import { applyEdits, findNodeAtLocation, getNodeValue, type Node, parseTree } from "jsonc-parser";
import { literalLeaves, literalPattern } from "../manifest/pattern.ts";
import type { IgnoreEntry, ManifestEntry } from "../manifest/schema.ts";

export const EMPTY_MANIFEST = '{\n  "version": 2,\n  "checks": []\n}\n';

export interface Changes {
  checks: ManifestEntry[];
  ignore: IgnoreEntry[];
  /** Whether to remove this entry from `ignore`. */
  isOutdated(entry: IgnoreEntry): boolean;
}

const endOf = ({ offset, length }: Node): number => offset + length;
const syntaxOf = (text: string): Node => parseTree(text) as Node;
const listOf = (text: string, field: string): Node | undefined => findNodeAtLocation(syntaxOf(text), [field]);
const splice = (text: string, start: number, end: number, content = ""): string =>
  text.slice(0, start) + content + text.slice(end);

const formatValue = (value: unknown): string =>
  Array.isArray(value) ? `[${value.map(formatValue).join(", ")}]` : JSON.stringify(value);

/** An entry as JSON on one line. */
export function formatEntry(entry: object): string {
  const fields = Object.entries(entry).filter(([, value]) => value !== undefined);
  return `{ ${fields.map(([key, value]) => `"${key}": ${formatValue(value)}`).join(", ")} }`;
}

/** The line break and the indentation before a node, or `otherwise` if it does not start a line. */
function breakBefore(text: string, node: Node | undefined, otherwise: string): string {
  const lineStart = node ? text.lastIndexOf("\n", node.offset) : -1;
  const indentation = text.slice(lineStart + 1, node?.offset);
  return lineStart >= 0 && /^[ \t]*$/.test(indentation)
    ? `${text[lineStart - 1] === "\r" ? "\r" : ""}\n${indentation}`
    : otherwise;
}

function append(given: string, field: string, entries: object[]): string {
  if (entries.length === 0) return given;
  const lastField = syntaxOf(given).children?.at(-1) as Node;
  const outer = breakBefore(given, lastField, "\n  ");
  const text = listOf(given, field)
    ? given
    : splice(given, endOf(lastField), endOf(lastField), `,${outer}"${field}": []`);
  const list = listOf(text, field) as Node;
  const last = list.children?.at(-1);
  const inner = breakBefore(text, last, outer + outer.replace(/^\r?\n/, ""));
  const lines = entries.map((entry) => inner + formatEntry(entry)).join(",");
  return last
    ? splice(text, endOf(last), endOf(last), `,${lines}`)
    : splice(text, list.offset, endOf(list), `[${lines}${outer}]`);
}

function removeOutdated(text: string, isOutdated: Changes["isOutdated"]): string {
  const items = listOf(text, "ignore")?.children ?? [];
  const isKept = items.map((item) => !isOutdated(getNodeValue(item)));
  const lastKept = isKept.lastIndexOf(true);
  // An entry is removed together with the comma after it or, if no later entry stays, with the comma before it.
  const edits = items.flatMap((item, index) => {
    const [offset, end] =
      index < lastKept
        ? [item.offset, items[index + 1].offset]
        : [index > 0 ? endOf(items[index - 1]) : item.offset, endOf(item)];
    return isKept[index] ? [] : { offset, length: end - offset, content: "" };
  });
  return applyEdits(text, edits);
}

/** Version 2 gives braces a meaning, so those that stood for themselves are doubled. */
function withVersion(given: string): string {
  if (listOf(given, "version")) return given;
  const textsIn = (node: Node): Node[] => (node.type === "string" ? [node] : (node.children ?? []).flatMap(textsIn));
  const edits = textsIn(listOf(given, "checks") as Node).flatMap(({ offset, length, value, parent }) => {
    const isLeaves = parent?.children?.[0].value === "leaves";
    const escaped = isLeaves ? literalLeaves(value) : literalPattern(value);
    return escaped === value ? [] : { offset, length, content: JSON.stringify(escaped) };
  });
  const text = applyEdits(given, edits);
  const checks = listOf(text, "checks")?.parent as Node;
  return splice(text, checks.offset, checks.offset, `"version": 2,${breakBefore(text, checks, " ")}`);
}

/** `text` is a valid manifest of any version. */
export function editManifest(text: string, { checks, ignore, isOutdated }: Changes): string {
  return append(append(removeOutdated(withVersion(text), isOutdated), "checks", checks), "ignore", ignore);
}
