import { describeWitness } from "../library/front-end.ts";
import type { Witness } from "../library/node.ts";

const LINE_WIDTH = 100;
const MOST_LINES_A_GROUP = 4;
const MOST_GROUPS = 30;

/** A witness as comment lines, cut short where it would fill the screen. */
export function witnessLines(witness: Witness | undefined): string[] {
  const groups = witness ? describeWitness(witness) : [];
  let isCut = groups.length > MOST_GROUPS;
  const lines = groups.slice(0, MOST_GROUPS).flatMap((group) => {
    const wrapped = group.match(new RegExp(`\\S.{0,${LINE_WIDTH}}(?= |$)`, "g")) ?? [];
    const shown = wrapped.slice(0, MOST_LINES_A_GROUP).map((line, index) => `c   ${index > 0 ? "  " : ""}${line}`);
    if (wrapped.length <= MOST_LINES_A_GROUP) return shown;
    isCut = true;
    return [...shown, "c     ..."];
  });
  return isCut ? [...lines, "c   (--json gives the whole witness)"] : lines;
}
