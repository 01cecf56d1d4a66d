// biome-ignore-all lint: js_of_ocaml reads only ES5, and calls these functions itself.
// Coq's positive, N and Z. An integer is a number if it fits 32 bits, and a BigInt if not. Arithmetic on two such numbers is exact
// whenever its result fits again, so each operation tries that first.

//Provides: integer_narrow const
function integer_narrow(big) {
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
//Requires: integer_narrow
function integer_sub(a, b) {
  if (typeof a === "number" && typeof b === "number" && a - b === ((a - b) | 0)) return (a - b) | 0;
  return integer_narrow(globalThis.BigInt(a) - globalThis.BigInt(b));
}

//Provides: integer_mul const
//Requires: integer_narrow
function integer_mul(a, b) {
  if (typeof a === "number" && typeof b === "number" && a * b === ((a * b) | 0)) return (a * b) | 0;
  return integer_narrow(globalThis.BigInt(a) * globalThis.BigInt(b));
}

// As in Coq, the remainder has the divisor's sign, a mod 0 is a, and a / 0 is 0.
//Provides: integer_modulo const
//Requires: integer_narrow, integer_add
function integer_modulo(a, b) {
  if (b === 0) return a;
  var small = typeof a === "number" && typeof b === "number";
  var rest = small ? (a % b) | 0 : integer_narrow(globalThis.BigInt(a) % globalThis.BigInt(b));
  return (rest < 0 && b > 0) || (rest > 0 && b < 0) ? integer_add(rest, b) : rest;
}

//Provides: integer_div const
//Requires: integer_narrow, integer_sub, integer_modulo
function integer_div(a, b) {
  if (b === 0) return 0;
  var multiple = integer_sub(a, integer_modulo(a, b));
  if (typeof multiple === "number" && typeof b === "number" && b > 0) return (multiple / b) | 0;
  return integer_narrow(globalThis.BigInt(multiple) / globalThis.BigInt(b));
}

//Provides: integer_half const
//Requires: integer_div
function integer_half(a) {
  return typeof a === "number" ? a >> 1 : integer_div(a, 2);
}

//Provides: integer_odd const
//Requires: integer_modulo
function integer_odd(a) {
  return typeof a === "number" ? a & 1 : integer_modulo(a, 2);
}

//Provides: integer_ltb const
function integer_ltb(a, b) {
  return a < b ? 1 : 0;
}

//Provides: integer_leb const
function integer_leb(a, b) {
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
