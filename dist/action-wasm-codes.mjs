// src/trusted/clausal/wasm-codes.ts
const BLOCK_SIZE = 65536;
export { BLOCK_SIZE as t };
