import { readFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { findNodeAtLocation } from "jsonc-parser";
import type { Check } from "../../disk/check.ts";
import { faultyCheck } from "../../disk/check.ts";
import { decodeText } from "../../hosts/decode-text.ts";
import { FileError } from "../../hosts/node/files.ts";
import { displayPath, fromWorkspace } from "../../hosts/node/workspace.ts";
import { Failure } from "../../trusted/failure.ts";
import { Globs } from "../globs.ts";
import type { Tree } from "../tree.ts";
import { expandEntry, literalCheck } from "./entries.ts";
import { parseManifest } from "./parse.ts";
import type { IgnoreEntry } from "./schema.ts";

export interface Manifest {
  /** Absolute, with no link before its last name. */
  path: string;
  /** 1 where it names none; `undefined` where it cannot be read, and its one check says why. */
  version: 1 | 2 | undefined;
  checks: Check[];
  ignore: IgnoreList;
}

class IgnoreList {
  /** One for each glob. */
  readonly whys: string[];
  readonly #globs: Globs;

  constructor(entries: IgnoreEntry[], base: string) {
    const rules = entries.flatMap(({ files, why }) => [files].flat().map((glob) => ({ glob, why })));
    this.whys = rules.map(({ why }) => why);
    this.#globs = new Globs(
      rules.map(({ glob }) => glob.replaceAll("\\", "/")),
      base,
    );
  }

  whyOf(path: string): string | undefined {
    const index = this.#globs.covering(path);
    return index === undefined ? undefined : this.whys[index];
  }
}

/** Counts lines up to offsets that do not go down. */
function lineCounter(text: string): (offset: number) => number {
  let [line, counted] = [1, 0];
  return (offset) => {
    for (; counted < offset; counted++) if (text[counted] === "\n") line++;
    return line;
  };
}

export function readManifest(path: string, workspace: string, tree: Tree): Manifest {
  const input = displayPath(path);
  const unreadable = (check: Check): Manifest => ({
    path,
    version: undefined,
    checks: [check],
    ignore: new IgnoreList([], path),
  });
  let text: string;
  let parsed: ReturnType<typeof parseManifest>;
  try {
    fromWorkspace(workspace, input);
    text = decodeText(readFileSync(path));
    parsed = parseManifest(text);
  } catch (error) {
    if (error instanceof Failure) return unreadable({ fault: { status: error.status, error: error.detail } });
    return unreadable(faultyCheck("unreadable-file", new FileError("read", input, error).message, input));
  }
  const lineAt = lineCounter(text);
  if ("offset" in parsed)
    return unreadable(faultyCheck("invalid-manifest", parsed.message, input, lineAt(parsed.offset)));

  const { version = 1, checks: entries, ignore = [] } = parsed.data;
  // With no version, a manifest that is itself a link speaks of the folder that the link is in.
  const isLink = tree.list(dirname(path)).stored.get(basename(path));
  const base = dirname(version === 2 && isLink ? tree.identityOf(path) : path);
  const nodes = findNodeAtLocation(parsed.syntax, ["checks"])?.children ?? [];
  const checks = entries.flatMap((entry, index) => {
    const origin = { base, workspace, tree, listedAt: { input, line: lineAt(nodes[index].offset) } };
    return version === 2 ? expandEntry(entry, origin) : literalCheck(entry, origin);
  });
  return { path, version, checks, ignore: new IgnoreList(ignore, base) };
}
