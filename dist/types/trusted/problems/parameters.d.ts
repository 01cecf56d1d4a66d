/** One kind of value in a problem string. */
export interface Parameter<T> {
    /** Throws a `UsageError` that ends the sentence "NAME ...". */
    read(text: string): T;
    write(value: T): string;
    /** Makes the parameter optional. The canonical spelling leaves this value out. */
    fallback?: T;
}
export declare function wholeNumber(least: number, most?: number): Parameter<number>;
export declare const flag: Parameter<boolean>;
/** `10+9+8`. A space does for a plus sign, since that is what the query of a URL makes of one. */
export declare const sizeList: Parameter<number[]>;
export declare function sumOf(numbers: readonly number[]): number;
