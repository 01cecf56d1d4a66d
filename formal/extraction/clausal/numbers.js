// biome-ignore-all lint: js_of_ocaml reads only ES5, and calls these functions itself.
// Natural numbers below 2^53, where doubles are exact. A larger result throws.

//Provides: number_exact
function number_exact(n) {
  if (n > 9007199254740991) throw new globalThis.RangeError("a number is too large");
  return n;
}

//Provides: number_positive
function number_positive(n) {
  if (!(n > 0 && n === (n | 0))) throw new globalThis.RangeError("a number is not a positive integer");
  return n;
}

//Provides: number_at_most
function number_at_most(a, b) {
  return a <= b ? 1 : 0;
}

//Provides: number_is_odd
function number_is_odd(n) {
  return n & 1;
}

//Provides: number_half
function number_half(n) {
  return n <= 0x7fffffff ? n >> 1 : (n - (n & 1)) / 2;
}

//Provides: number_twice
//Requires: number_exact
function number_twice(n) {
  return number_exact(n + n);
}

//Provides: number_twice_plus_one
//Requires: number_exact
function number_twice_plus_one(n) {
  return number_exact(n + n + 1);
}

//Provides: number_successor
//Requires: number_exact
function number_successor(n) {
  return number_exact(n + 1);
}

//Provides: number_sum
//Requires: number_exact
function number_sum(a, b) {
  return number_exact(a + b);
}

//Provides: number_product
//Requires: number_exact
function number_product(a, b) {
  return number_exact(a * b);
}
