// biome-ignore-all lint: js_of_ocaml reads only ES5, and calls these functions itself.
// Coq's positive, N and Z. An integer is a number if it fits 32 bits, and a BigInt if not. Arithmetic on two such numbers is exact
// whenever its result fits again, so each operation tries that first.

// The work since it was last taken, for the budget alone. Every walk over a tree of terms or constraints halves,
// compares, subtracts or multiplies at each node, so counting those counts the walks. A unit is one, on small numbers.
//Provides: integer_meter
var integer_meter = { work: 0 };

//Provides: integer_take_work
//Requires: integer_meter
function integer_take_work() {
  var work = integer_meter.work;
  integer_meter.work = 0;
  return work;
}

// For n from 0 to 15, the least and the greatest BigInt of 2^n words.
//Provides: integer_bounds
var integer_bounds = globalThis.Array.from({ length: 16 }, function (_, n) {
  var bound = globalThis.BigInt(1) << globalThis.BigInt(64 << n);
  return [-bound, bound];
});

// The 64-bit words of an integer, rounded up to a power of two, which takes no pass over it.
//Provides: integer_span const
//Requires: integer_bounds
function integer_span(a) {
  var n = 0;
  while (n < integer_bounds.length && (a < integer_bounds[n][0] || a > integer_bounds[n][1])) n++;
  return 1 << n;
}

// Long multiplication and division take less than the product of the lengths, by Karatsuba's method and its like.
//Provides: integer_count_product
//Requires: integer_meter, integer_span
function integer_count_product(a, b) {
  var lengths = [integer_span(a), integer_span(b)];
  var shorter = globalThis.Math.min(lengths[0], lengths[1]);
  integer_meter.work += globalThis.Math.max(lengths[0], lengths[1]) * (globalThis.Math.sqrt(shorter) | 0);
}

//Provides: integer_narrow const
//Requires: integer_meter, integer_span
function integer_narrow(big) {
  integer_meter.work += 20 + (integer_span(big) >> 1);
  return big >= -2147483648 && big <= 2147483647 ? Number(big) | 0 : big;
}

// Throws at anything but an integer.
//Provides: integer_of_js
//Requires: integer_narrow
function integer_of_js(a) {
  return typeof a === "number" && a === (a | 0) ? a | 0 : integer_narrow(globalThis.BigInt(a));
}

//Provides: integer_add const
//Requires: integer_narrow
function integer_add(a, b) {
  if (typeof a === "number" && typeof b === "number" && a + b === ((a + b) | 0)) return (a + b) | 0;
  return integer_narrow(globalThis.BigInt(a) + globalThis.BigInt(b));
}

//Provides: integer_sub const
//Requires: integer_narrow, integer_meter
function integer_sub(a, b) {
  integer_meter.work++;
  if (typeof a === "number" && typeof b === "number" && a - b === ((a - b) | 0)) return (a - b) | 0;
  return integer_narrow(globalThis.BigInt(a) - globalThis.BigInt(b));
}

//Provides: integer_mul const
//Requires: integer_narrow, integer_meter, integer_count_product
function integer_mul(a, b) {
  integer_meter.work += 4;
  if (typeof a === "number" && typeof b === "number" && a * b === ((a * b) | 0)) return (a * b) | 0;
  integer_count_product(a, b);
  return integer_narrow(globalThis.BigInt(a) * globalThis.BigInt(b));
}

// As in Coq, the remainder has the divisor's sign, a mod 0 is a, and a / 0 is 0.
//Provides: integer_modulo const
//Requires: integer_narrow, integer_add, integer_count_product
function integer_modulo(a, b) {
  if (b === 0) return a;
  var small = typeof a === "number" && typeof b === "number";
  if (!small) integer_count_product(a, b);
  var rest = small ? (a % b) | 0 : integer_narrow(globalThis.BigInt(a) % globalThis.BigInt(b));
  return (rest < 0 && b > 0) || (rest > 0 && b < 0) ? integer_add(rest, b) : rest;
}

//Provides: integer_div const
//Requires: integer_narrow, integer_sub, integer_modulo, integer_count_product
function integer_div(a, b) {
  if (b === 0) return 0;
  var multiple = integer_sub(a, integer_modulo(a, b));
  if (typeof multiple === "number" && typeof b === "number" && b > 0) return (multiple / b) | 0;
  integer_count_product(multiple, b);
  return integer_narrow(globalThis.BigInt(multiple) / globalThis.BigInt(b));
}

//Provides: integer_half const
//Requires: integer_div, integer_meter
function integer_half(a) {
  integer_meter.work++;
  return typeof a === "number" ? a >> 1 : integer_div(a, 2);
}

//Provides: integer_odd const
//Requires: integer_modulo
function integer_odd(a) {
  return typeof a === "number" ? a & 1 : integer_modulo(a, 2);
}

//Provides: integer_ltb const
//Requires: integer_meter
function integer_ltb(a, b) {
  integer_meter.work++;
  return a < b ? 1 : 0;
}

//Provides: integer_leb const
//Requires: integer_meter
function integer_leb(a, b) {
  integer_meter.work++;
  return a <= b ? 1 : 0;
}

//Provides: integer_eqb const
function integer_eqb(a, b) {
  return a === b ? 1 : 0;
}

// The 64-bit words that an integer takes. It serves the budget alone.
//Provides: integer_words const
function integer_words(a) {
  return typeof a === "number" ? 1 : 4 + (a.toString(16).length >> 4);
}
