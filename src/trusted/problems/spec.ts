// Problem strings, such as `schur:colors=3,n=14`.
import { UsageError } from "../failure.ts";
import { quote } from "../text.ts";
import { CATALOG } from "./catalog/index.ts";
import type { Definition } from "./definition.ts";
import { type Graph, GraphFile } from "./graphs.ts";

const parsedSpecs = new WeakSet<ProblemSpec>();

/** A problem string that has been checked. Its graph file, if it names one, has not been read. */
export interface ProblemSpec {
  /** The canonical spelling. */
  text: string;
  definition: Definition;
  values: Readonly<Record<string, unknown>>;
  /** The path of the `.col` file, as written. */
  graphFile?: string;
}

/** Throws a `UsageError` that says how to mend the string. */
export function parseProblem(text: string): ProblemSpec {
  const { definition, given } = splitProblem(text);
  return specOf(definition, given);
}

export function splitProblem(text: string): { definition: Definition; given: Map<string, string> } {
  const colon = text.includes(":") ? text.indexOf(":") : text.length;
  const name = text.slice(0, colon).trim();
  const definition = CATALOG.find((known) => known.name === name);
  if (!definition) {
    const names = CATALOG.map((known) => known.name).join(", ");
    throw new UsageError(`there is no problem ${quote(name)}: use one of ${names}, as in ${CATALOG[0].example}`);
  }
  const given = new Map<string, string>();
  const list = text.slice(colon + 1).trim();
  // A comma ends a value only before the next name, so that a path may hold one.
  for (const setting of list === "" ? [] : list.split(/,(?= *[\w-]+ *=)/)) {
    const equals = setting.indexOf("=");
    if (equals < 0) throw misuse(definition, `expected NAME=VALUE, found ${quote(setting)}`);
    const key = setting.slice(0, equals).trim();
    if (!Object.hasOwn(definition.parameters, key)) {
      const known = Object.keys(definition.parameters).join(", ");
      throw misuse(definition, `there is no parameter ${quote(key)}, only ${known}`);
    }
    if (given.has(key)) throw misuse(definition, `${key} is given twice`);
    given.set(key, setting.slice(equals + 1).trim());
  }
  return { definition, given };
}

export function specOf(definition: Definition, given: ReadonlyMap<string, string>): ProblemSpec {
  const values: Record<string, unknown> = {};
  const settings: string[] = [];
  for (const [key, { read, write, fallback }] of Object.entries(definition.parameters)) {
    const text = given.get(key);
    if (text === undefined && fallback === undefined) throw misuse(definition, `${key} is missing`);
    try {
      values[key] = text === undefined ? fallback : read(text);
    } catch (error) {
      throw error instanceof UsageError ? misuse(definition, `${key} ${error.message}`) : error;
    }
    if (values[key] !== fallback) settings.push(`${key}=${write(values[key])}`);
  }
  const graphFile = Object.values(values).find((value) => value instanceof GraphFile)?.spelling;
  const text = `${definition.name}:${settings.join(",")}`;
  const spec = Object.freeze({ text, definition, values: Object.freeze(values), graphFile });
  parsedSpecs.add(spec);
  return spec;
}

/** The spec's values, with `graph` in the place of its graph file. */
export function valuesWith({ values, graphFile }: ProblemSpec, graph: Graph | undefined): Record<string, unknown> {
  if (graphFile === undefined) return values;
  if (!graph) throw new UsageError(`the problem names the graph file ${quote(graphFile)}, which was not given`);
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, value instanceof GraphFile ? graph : value]),
  );
}

function misuse({ name, example }: Definition, fault: string): UsageError {
  return new UsageError(`${name}: ${fault} (for example, ${example})`);
}

/** A verdict names a problem by its text, so a copy whose text and values might differ must prove nothing. */
export function assertParsed(spec: ProblemSpec): void {
  if (!parsedSpecs.has(spec)) throw new Error("this problem was not read from its text");
}
