// `pol`: a derivation in reverse Polish notation. algebra/operators.ts says why each operator is sound.
import { rejected } from "../../failure.ts";
import { plural } from "../../text.ts";
import { variableOf } from "../algebra/inequality.ts";
import type { Integer } from "../algebra/integer.ts";
import type { ScalarOperator } from "../algebra/operators.ts";
import type { Context } from "../proof/context.ts";
import { AT, isDigit, isInName, MINUS, PLUS, STAR } from "../syntax/bytes.ts";
import type { Scanner } from "../syntax/scanner.ts";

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
function takeOperator({ scanner, calculation: { depth } }: Context, operator: Operator, operands: number): void {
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

function push({ calculation, observer, store }: Context, ref: number): void {
  calculation.push(ref);
  observer?.calculation.push(store.id(ref));
}

/** A number is the operand of the operator after it, if that takes one, and else an id. */
function readNumber(context: Context): void {
  const { scanner, calculation } = context;
  const start = scanner.at;
  const number = scanner.integer("a constraint's id, a literal or an operator");
  const operator = peekOperator(scanner);
  if (operator === undefined || operator === "+" || operator === "s" || operator === "w") {
    push(context, context.find(context.absolute(number), start));
    return;
  }
  assertOperand(scanner, operator, number, start);
  takeOperator(context, operator, 1);
  calculation.apply(operator, number);
  context.observer?.calculation.apply(operator, number);
}

function readLiteral(context: Context): void {
  const literal = context.expressions.literal();
  if (peekOperator(context.scanner) === "w") {
    takeOperator(context, "w", 1);
    context.calculation.weaken(variableOf(literal));
    context.observer?.calculation.weaken(variableOf(literal));
  } else {
    context.calculation.pushAxiom(literal);
    context.observer?.calculation.pushAxiom(literal);
  }
}

export function pol(context: Context): number {
  const { scanner, calculation, observer } = context;
  calculation.fit(context.variables.count);
  for (;;) {
    const operator = peekOperator(scanner);
    if (operator === "+") {
      takeOperator(context, operator, 2);
      calculation.add();
      observer?.calculation.add();
    } else if (operator === "s") {
      takeOperator(context, operator, 1);
      calculation.saturate();
      observer?.calculation.saturate();
    } else if (operator !== undefined) {
      throw scanner.fault("bad-operand", `"${operator}" needs a ${operator === "w" ? "variable" : "number"} before it`);
    } else if (scanner.atInteger()) {
      readNumber(context);
    } else if (scanner.peek() === AT) {
      push(context, context.cite());
    } else if (context.expressions.atLiteral()) {
      readLiteral(context);
    } else {
      break;
    }
  }
  context.dialect.endStep();
  if (calculation.depth !== 1) {
    throw rejected("bad-operand", `pol must leave one constraint on the stack, but leaves ${calculation.depth}`);
  }
  const id = context.deriveCalculated();
  observer?.calculation.store(id);
  return id;
}
