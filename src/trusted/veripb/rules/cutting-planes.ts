// `pol`: reads a derivation in reverse Polish notation. plain/cutting-planes.ts states each operation, and why it is
// sound.

import { rejected } from "../../failure.ts";
import { PAUSE, type Pausable } from "../../pausable.ts";
import { plural } from "../../text.ts";
import { Calculation, type Operations } from "../algebra/calculation.ts";
import { variableOf } from "../algebra/inequality.ts";
import type { Integer } from "../algebra/integer.ts";
import type { ScalarOperator } from "../algebra/operators.ts";
import type { Context } from "../proof/context.ts";
import { AT, isDigit, isInName, MINUS, PLUS, STAR } from "../syntax/bytes.ts";
import type { Scanner } from "../syntax/scanner.ts";

const WORK_PER_OPERATION = 50;

type Operator = ScalarOperator | "+" | "s" | "w";

const OPERATORS = Array.from({ length: 256 }, (_, byte) => {
  const character = String.fromCharCode(byte);
  return "+*dcmn-sw".includes(character) ? (character as Operator) : undefined;
});

/** The operator that comes next, if one does: not the start of a name, nor a number's sign. */
function peekOperator(scanner: Scanner): Operator | undefined {
  const byte = scanner.peek();
  const operator = byte < 0 ? undefined : OPERATORS[byte];
  if (operator === undefined || byte === STAR) return operator;
  const next = scanner.bytes[scanner.at + 1];
  return (byte === PLUS || byte === MINUS ? isDigit(next) : isInName(next)) ? undefined : operator;
}

/** Reads the operator that comes next, which takes this many constraints. */
function takeOperator(scanner: Scanner, operator: Operator, operands: number, depth: number): void {
  if (depth < operands) {
    const message = `"${operator}" needs ${plural(operands, "constraint")}, but the stack has ${depth}`;
    throw scanner.fault("bad-operand", message);
  }
  scanner.at++;
}

function assertOperand(scanner: Scanner, operator: ScalarOperator, operand: Integer, start: number): void {
  const divides = operator !== "*" && operator !== "-";
  if (divides ? operand > 0 : operand >= 0) return;
  const demand = divides ? "a positive divisor" : "a number that is not negative";
  throw scanner.fault("bad-operand", `"${operator}" needs ${demand}`, start);
}

/**
 * A number is the operand of the operator after it, if that takes one, and else an id. Returns that operator, or
 * `undefined` for an id.
 */
function readOperatorOf(scanner: Scanner, number: Integer, start: number, depth: number): ScalarOperator | undefined {
  const operator = peekOperator(scanner);
  if (operator === undefined || operator === "+" || operator === "s" || operator === "w") return undefined;
  assertOperand(scanner, operator, number, start);
  takeOperator(scanner, operator, 1, depth);
  return operator;
}

/** Takes the number of constraints on the stack, and returns it as it is afterwards. */
function readLiteral({ scanner, expressions }: Context, stack: Operations, depth: number): number {
  const literal = expressions.literal();
  if (peekOperator(scanner) !== "w") {
    stack.pushAxiom(literal);
    return depth + 1;
  }
  takeOperator(scanner, "w", 1, depth);
  stack.weaken(variableOf(literal));
  return depth;
}

/** Reads the rest of a step, and carries its operations out on `stack`. */
function* readOperations(context: Context, stack: Operations): Pausable {
  const { scanner, run } = context;
  let depth = 0;
  for (;;) {
    run.spend(WORK_PER_OPERATION);
    if (run.isPauseDue) yield PAUSE;
    const operator = peekOperator(scanner);
    if (operator === "+") {
      takeOperator(scanner, operator, 2, depth--);
      stack.add();
    } else if (operator === "s") {
      takeOperator(scanner, operator, 1, depth);
      stack.saturate();
    } else if (operator !== undefined) {
      throw scanner.fault("bad-operand", `"${operator}" needs a ${operator === "w" ? "variable" : "number"} before it`);
    } else if (scanner.atInteger()) {
      const start = scanner.at;
      const number = scanner.integer("a constraint's id, a literal or an operator");
      const scalar = readOperatorOf(scanner, number, start, depth);
      if (scalar) {
        const rest = stack.apply(scalar, number);
        if (rest) yield* rest;
      } else {
        stack.push(context.store.id(context.find(context.absolute(number), start)));
        depth++;
      }
    } else if (scanner.peek() === AT) {
      stack.push(context.store.id(context.cite()));
      depth++;
    } else if (context.expressions.atLiteral()) {
      depth = readLiteral(context, stack, depth);
    } else {
      break;
    }
  }
  context.dialect.endStep();
  if (depth !== 1) throw rejected("bad-operand", `pol must leave one constraint on the stack, but leaves ${depth}`);
}

/**
 * The fast path calculates most steps. One that it declines is read here, and either calculated exactly or rejected.
 */
export function* pol(context: Context): Pausable<number> {
  const { scanner, database, observer } = context;
  const { at, line } = scanner;
  if (context.fastPath?.stage(context.coreOnly)) {
    context.dialect.endStep();
  } else {
    const calculation = new Calculation(context.terms, database);
    yield* readOperations(context, calculation);
    calculation.stage();
  }
  if (observer) {
    scanner.at = at;
    scanner.line = line;
    yield* readOperations(context, observer.calculation);
  }
  const id = context.deriveStaged();
  observer?.calculation.store(id);
  return id;
}
