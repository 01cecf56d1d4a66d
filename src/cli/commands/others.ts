import type { Command } from "commander";
import { addEncodeCommand } from "./encode.ts";
import { addExportCommand } from "./export.ts";
import { addInitCommand } from "./init.ts";
import { addKeygenCommand } from "./keygen.ts";
import { addMergeCommand } from "./merge.ts";
import { addProveCommand } from "./prove.ts";
import { addSplitCommand } from "./split.ts";
import { addTrimCommand } from "./trim.ts";
import { addVerifyCommand } from "./verify.ts";

/** Every command but `check`, in the order of the help. */
export function addOtherCommands(program: Command): void {
  addInitCommand(program);
  addProveCommand(program);
  addTrimCommand(program);
  addEncodeCommand(program);
  addSplitCommand(program);
  addMergeCommand(program);
  addKeygenCommand(program);
  addVerifyCommand(program);
  addExportCommand(program);
}
