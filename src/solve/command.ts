// Finds the solver's program. No shell ever sees a command.
import { accessSync, constants, statSync } from "node:fs";
import { basename, delimiter, isAbsolute, join, resolve } from "node:path";
import { UsageError } from "../trusted/failure.ts";
import { printable } from "../trusted/text.ts";

const IS_WINDOWS = process.platform === "win32";

export interface SolverCommand {
  /** The program's file name, for messages. */
  name: string;
  path: string;
  args: string[];
}

/** Splits at blanks. Quotes of either kind group; no other character is special, so Windows paths stay whole. */
function splitCommand(text: string): string[] {
  const word = /(?:"[^"]*"|'[^']*'|[^\s"'])+/g;
  if (/\S/.test(text.replace(word, "")))
    throw new UsageError(`the solver command has an open quote: ${printable(text)}`);
  return (text.match(word) ?? []).map((found) => found.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"));
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Relative entries of PATH are passed over: the folder being checked must not be able to supply a program. */
function locate(program: string): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter).filter(isAbsolute);
  const places = basename(program) === program ? folders.map((folder) => join(folder, program)) : [resolve(program)];
  return places.flatMap((path) => (IS_WINDOWS ? [`${path}.exe`, path] : path)).find(isProgram);
}

export function findProgram(program: string, args: string[] = []): SolverCommand | undefined {
  const path = locate(program);
  return path === undefined ? undefined : { name: basename(path).replace(/\.exe$/i, ""), path, args };
}

/** The command that a user gave. A program's path may hold blanks without quotes if nothing follows it. */
export function parseCommand(text: string): SolverCommand {
  if (text.trim() === "") throw new UsageError("the solver command is empty");
  const whole = findProgram(text);
  if (whole) return whole;
  const [program, ...args] = splitCommand(text);
  const command = findProgram(program, args);
  if (command) return command;
  const fault = basename(program) === program ? "it is not on PATH" : "it is not an executable file";
  throw new UsageError(`cannot run the solver ${printable(program)}: ${fault}`);
}
