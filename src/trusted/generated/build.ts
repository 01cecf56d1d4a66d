// Written by `npm run bundle`. Do not edit.

/** A digest of the checking code. */
export const BUILD: string = "0000000000000000000000000000000000000000000000000000000000000000";
