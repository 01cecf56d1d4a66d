// What a file seems to be from how it starts. It decides which files are looked at, never what they prove.
import { pastChatter } from "../advice/systems/clausal.ts";
import { joinParts } from "../hosts/node/files.ts";
import { fromWorkspace } from "../hosts/node/workspace.ts";
import { Failure } from "../trusted/failure.ts";
import { Input } from "../trusted/input/input.ts";
import { Run } from "../trusted/run.ts";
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

const STEPS_SAMPLED = 20;
const NUMBERS = String.raw`(?:-?[1-9]\d* )*`;
/** A line of DRAT, LRAT, FRAT or one of their kin. */
const STEP = new RegExp(String.raw`^(?:[1-9]\d* )?(?:[adofr] )?${NUMBERS}0(?: l)?(?: ${NUMBERS}0)?$`);
/** Solvers' comments and answers, and what Glucose and PicoSAT put before a proof. */
const FRAMING = /^(?:c|s |o proof|%|$)/;

function kindOfLines(text: string): "steps" | "clauses" | undefined {
  const lines = text.split("\n", 50 * STEPS_SAMPLED).map((line) => line.trim().replace(/\s+/g, " "));
  // The sample may end inside a line.
  if (lines.length > 1 && !STEP.test(lines[lines.length - 1])) lines.pop();
  const steps = lines.filter((line) => !FRAMING.test(line)).slice(0, STEPS_SAMPLED);
  // With none but "a" lines, these are cubes.
  if (!steps.every((line) => STEP.test(line)) || steps.every((line) => line.startsWith("a"))) return undefined;
  // Only a proof has deletions, hints, FRAT's originals, or the empty clause after others.
  const isMarked = steps.some((line) => /[do]|(?:^| )0 /.test(line)) || /\n(?:d |0[ \r]*$)/m.test(text);
  return isMarked ? "steps" : "clauses";
}

/** Each step is a tag and a list that ends in a zero byte, and an addition may have a second list. */
function areBinarySteps(text: string): boolean {
  const lists = text.split("\0", STEPS_SAMPLED + 1).slice(0, -1);
  const isTagged = (list: string): boolean => /^[adof]/.test(list);
  return lists.length > 1 && lists.every((list, index) => isTagged(list) || lists[index - 1]?.startsWith("a"));
}

function describe(start: string): Content {
  if (/^[ \t]*pseudo-Boolean\s+proof\s/im.test(start)) return { kind: "veripb" };
  const header = /^\s*p\s+(?:cnf\s+\d+\s+(\d+)|[wkx]n?cnf\s|knf\s)/.exec(start);
  if (header) return { kind: "formula", clauses: header[1] === undefined ? undefined : Number(header[1]) };
  if (/^\* #variable=|^soft:/m.test(start)) return { kind: "formula" };
  if (areBinarySteps(start) || /^p\s+l?idrup\s/.test(start)) return { kind: "steps" };
  const kind = kindOfLines(start);
  if (kind) {
    const firstId = /^[ \t]*(\d+) (?:-?[1-9]\d* )*0 -?[1-9]/m.exec(start)?.[1];
    return { kind, clauses: firstId === undefined ? undefined : Number(firstId) - 1 };
  }
  if (/^v(?:[ \t]+[-~]?x?\d+)+[ \t\r]*$/m.test(start) || /^SAT\s+-?\d+\s/.test(start)) return { kind: "model" };
  // As in openssl.cnf and my.cnf.
  return { kind: /^[ \t]*\[[\w .-]+\][ \t\r]*(?:#.*)?$/m.test(start) ? "settings" : "other" };
}

export async function readContent(file: TreeFile, workspace: string): Promise<Content> {
  const run = new Run({});
  try {
    const parts = (file.parts ?? [file.path]).map((path) => fromWorkspace(workspace, path));
    return describe(await pastChatter(await Input.open(run.add("certificate", joinParts(file.name, parts)))));
  } catch (error) {
    // Documentation has names such as Checker.LRAT.html.
    return { kind: error instanceof Failure && error.detail.code === "web-page" ? "other" : "unreadable" };
  } finally {
    run.close();
  }
}
