// Exact integers of any size, on machine numbers wherever those are exact.

/** A `number` if it is a safe integer, else a `bigint`. So `===` is equality, and `<` compares either kind exactly. */
export type Integer = number | bigint;

const SAFE = Number.MAX_SAFE_INTEGER;
const BIG_SAFE = BigInt(SAFE);

export function fromBigInt(value: bigint): Integer {
  return value <= BIG_SAFE && value >= -BIG_SAFE ? Number(value) : value;
}

// A result in the safe range is exact: a true result of 2^53 or more in size is never rounded to less than that.

export function add(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const sum = a + b;
    if (sum <= SAFE && sum >= -SAFE) return sum;
  }
  return fromBigInt(BigInt(a) + BigInt(b));
}

export function subtract(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    const difference = a - b;
    if (difference <= SAFE && difference >= -SAFE) return difference;
  }
  return fromBigInt(BigInt(a) - BigInt(b));
}

export function multiply(a: Integer, b: Integer): Integer {
  if (typeof a === "number" && typeof b === "number") {
    // Adding 0 turns -0 into 0.
    const product = a * b + 0;
    if (product <= SAFE && product >= -SAFE) return product;
  }
  return fromBigInt(BigInt(a) * BigInt(b));
}

export function negative(a: Integer): Integer {
  return typeof a === "number" ? 0 - a : -a;
}

/** Rounds down; `divisor` is positive. */
export function floorDivide(a: Integer, divisor: Integer): Integer {
  if (typeof a === "number" && typeof divisor === "number") {
    const rest = a % divisor;
    return (a - rest) / divisor - (rest < 0 ? 1 : 0);
  }
  const dividend = BigInt(a);
  const quotient = dividend / BigInt(divisor);
  return fromBigInt(quotient * BigInt(divisor) > dividend ? quotient - 1n : quotient);
}

/** Rounds up; `divisor` is positive. */
export function ceilDivide(a: Integer, divisor: Integer): Integer {
  return negative(floorDivide(negative(a), divisor));
}

/** From 0 to `divisor - 1`, whatever the sign of `a`. */
export function modulo(a: Integer, divisor: Integer): Integer {
  return subtract(a, multiply(floorDivide(a, divisor), divisor));
}

export function smaller(a: Integer, b: Integer): Integer {
  return a < b ? a : b;
}

export function larger(a: Integer, b: Integer): Integer {
  return a > b ? a : b;
}

const POWERS = [65_536n, 16_384n, 4096n, 1024n].map((bits) => ({ bits, power: 1n << bits }));

/** About the bytes that the value takes on the heap, which is also about the nanoseconds that adding it takes. */
export function bytesOf(value: Integer): number {
  if (typeof value === "number") return 16;
  let rest = value < 0n ? -value : value;
  let bytes = 32;
  // To write a long number out would take several times as long as to shift most of it away.
  for (const { bits, power } of rest < POWERS[POWERS.length - 1].power ? [] : POWERS) {
    for (; rest >= power; rest >>= bits) bytes += Number(bits) / 8;
  }
  return bytes + ((rest.toString(16).length + (value < 0n ? 1 : 0)) >> 1);
}
