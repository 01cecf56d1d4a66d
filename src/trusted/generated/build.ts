// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "4346b231ebaaa85f74a2c97402a161fc4291464af0bdccce47aae74038e0b3a2";
