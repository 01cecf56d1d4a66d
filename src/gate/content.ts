// What a file seems to be from how it starts. It decides which files are looked at, never what they prove.

import { openInput } from "../advice/open-input.ts";
import { clausalContentOf } from "../advice/systems/clausal-content.ts";
import { skipSolverLog } from "../advice/systems/solver-log.ts";
import { mentionsVeripbHeader } from "../advice/systems/veripb.ts";
import { joinParts } from "../hosts/node/files.ts";
import { fromWorkspace } from "../hosts/node/workspace.ts";
import { Failure } from "../trusted/failure.ts";
import { withRun } from "../trusted/run.ts";
import type { TreeFile } from "./tree.ts";

export interface Content {
  /**
   * `clauses` may be the lemmas of a proof, or any list of clauses. `unreadable` is also a stand-in for the file, such
   * as a Git LFS pointer.
   */
  kind: "steps" | "clauses" | "veripb" | "model" | "formula" | "settings" | "other" | "unreadable";
  /** How many clauses a CNF formula declares, or how many the first step of a text LRAT proof takes it to have. */
  clauses?: number;
}

function describe(start: string): Content {
  if (mentionsVeripbHeader(start)) return { kind: "veripb" };
  const header = /^\s*p\s+(?:cnf\s+\d+\s+(\d+)|[wkx]n?cnf\s|knf\s)/.exec(start);
  if (header) return { kind: "formula", clauses: header[1] === undefined ? undefined : Number(header[1]) };
  if (/^\* #variable=|^soft:/m.test(start)) return { kind: "formula" };
  const clausal = clausalContentOf(start);
  if (clausal) return { kind: clausal.kind, clauses: clausal.firstId === undefined ? undefined : clausal.firstId - 1 };
  if (/^v(?:[ \t]+[-~]?x?\d+)+[ \t\r]*$/m.test(start) || /^SAT\s+-?\d+\s/.test(start)) return { kind: "model" };
  // As in openssl.cnf and my.cnf.
  return { kind: /^[ \t]*\[[\w .-]+\][ \t\r]*(?:#.*)?$/m.test(start) ? "settings" : "other" };
}

export async function readContent(file: TreeFile, workspace: string): Promise<Content> {
  try {
    const parts = (file.parts ?? [file.path]).map((path) => fromWorkspace(workspace, path));
    const whole = joinParts(file.name, parts);
    return describe(await withRun({}, async (run) => skipSolverLog(await openInput(run.add("certificate", whole)))));
  } catch (error) {
    // Documentation has names such as Checker.LRAT.html.
    return { kind: error instanceof Failure && error.detail.code === "web-page" ? "other" : "unreadable" };
  }
}
