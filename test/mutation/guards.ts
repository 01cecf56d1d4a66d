// Finds the guards in a source file: the conditions under which it refuses its input.
import { parseAst } from "rolldown/parseAst";

/** A stretch of source, and what it turns into: `true`, `false`, `skip` for a statement, or any expression. */
export interface Edit {
  start: number;
  end: number;
  into: string;
}

/** What a refusal throws, calls or returns. Limits, usage errors and "expected this word" are none. */
const THROWN =
  /^(?:rejected|undecided|malformed|mismatch|foreign|enginesDisagree|new (?:EnvelopeError|Refusal)|[\w.#]*\.fault)\(/;
/** Any error that is made on the spot. */
const ANY_THROWN = /^(?:new )?\w+\(/;
const WASM_REFUSAL = /^(?:fail\(|return stop\(|stop\()/;

/** `a || b` is two ways to refuse, and `a && b` two demands before accepting: each is switched off alone. */
function operands(node, operator: string) {
  if (node.type !== "LogicalExpression" || node.operator !== operator) return [node];
  return [node.left, node.right].flatMap((side) => operands(side, operator));
}

const never = (test): Edit[] => operands(test, "||").map(({ start, end }) => ({ start, end, into: "false" }));
const always = (test): Edit[] => operands(test, "&&").map(({ start, end }) => ({ start, end, into: "true" }));
const lastOf = (statement) => (statement.type === "BlockStatement" ? statement.body.at(-1) : statement);

export function findGuards(source: string, isStrict: boolean): Edit[] {
  const thrown = isStrict ? ANY_THROWN : THROWN;
  const textOf = ({ start, end }) => source.slice(start, end);
  const refuses = (node) =>
    node?.type === "ThrowStatement" ? thrown.test(textOf(node.argument)) : node && WASM_REFUSAL.test(textOf(node));
  const accepts = (statement) =>
    statement.type === "IfStatement" &&
    /^(?:Return|Continue)Statement$/.test(lastOf(statement.consequent)?.type) &&
    !refuses(lastOf(statement.consequent));

  function guardsAt(node): Edit[] {
    if (node.type === "IfStatement" || node.type === "ConditionalExpression") {
      if (refuses(lastOf(node.consequent))) return never(node.test);
      if (node.alternate && refuses(lastOf(node.alternate))) return always(node.test);
    }
    // A block that ends in a refusal is guarded by the last way out before that.
    const wayOut = node.type === "BlockStatement" && refuses(lastOf(node)) && node.body.findLast(accepts);
    return wayOut ? always(wayOut.test) : [];
  }

  const walk = (node): Edit[] =>
    typeof node === "object" && node !== null ? [...guardsAt(node), ...Object.values(node).flatMap(walk)] : [];
  return walk(parseAst(source, { lang: "ts" }));
}
