// The fast path of `pol`. It allocates nothing: src/core/pseudo-boolean/kernel lays its tables out, and keeps them large
// enough.
export { calculate, configure, placeTables } from "./pol";
export { placeSums } from "./sums";
