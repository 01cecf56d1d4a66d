// Users' names within sentences. A file can be given a name that reads as a theorem, so its extent must be plain.
import { printable } from "../text.ts";
import type { InputRecord } from "./types.ts";

/**
 * What could end the quotation, or look as if it did: many signs and modifier letters resemble a quotation mark, and a
 * run of spaces could push the rest onto a line of its own.
 */
const ESCAPED = /["\\]|(?<=['`])['`]|(?<= ) |[^\p{L}\p{N} -~]|\p{Lm}/gu;
const GRAPH_IN = "the graph in ";

function escaped(character: string): string {
  if (character === '"' || character === "\\") return `\\${character}`;
  const units = character.split("").map((unit) => unit.charCodeAt(0).toString(16).padStart(4, "0"));
  return units.map((digits) => `\\u${digits}`).join("");
}

/** The whole of a name, as a JSON string. */
function quoteName(name: string): string {
  return `"${name.replace(ESCAPED, escaped)}"`;
}

/** A plain path as it is, and any other name in quotation marks. */
export function asName(name: string): string {
  return /^[\w./{}*+-]+$/.test(name) ? name : quoteName(name);
}

export function titleOfGraphFile(name: string): string {
  return GRAPH_IN + quoteName(name);
}

/** A stored statement as this version words it. Versions up to 0.2.0 may have left a graph's name unquoted. */
export function withQuotedGraph(statement: string, inputs: readonly InputRecord[]): string {
  const name = inputs.find(({ role }) => role === "graph")?.name;
  if (name === undefined) return statement;
  const [at, unquoted] = [statement.indexOf(GRAPH_IN), `${GRAPH_IN}${printable(name)}`];
  if (!statement.startsWith(`${unquoted} `, at)) return statement;
  return statement.slice(0, at) + titleOfGraphFile(name) + statement.slice(at + unquoted.length);
}
