// The operations of Binaryen's Asyncify pass, which scripts/pauses.ts runs. It replaces them by code of its own.
// biome-ignore-all lint/style/useNamingConvention: the pass knows them by these names.

export declare function start_unwind(stack: usize): void;
export declare function stop_unwind(): void;
export declare function start_rewind(stack: usize): void;
export declare function stop_rewind(): void;
